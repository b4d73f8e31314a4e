using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>The words for routes that were recognised.</summary>
static class RouteWords
{
    public const string Capacity = "a capacity";
    public const string Compartments = "compartments";
    public const string Windows = "time windows";
    public const string RunningTotal = "a running total";
    public const string Optional = "optional stops";
    public const string NoReturn = "no return";
    public const string Unread = "other rows or costs";

    public static string Tour(int stops) => $"one tour of {Count(stops, "stop")}";

    public static string Routes(int customers, int? vehicles) =>
        $"routes to {Count(customers, "customer")}{(vehicles is { } most ? $" by up to {Count(most, "vehicle")}" : "")}";

    public static string Sentence(string variable, string shape, string[] features) => features switch
    {
        [] => $"Recognised in {variable}: {shape}.",
        [var only] => $"Recognised in {variable}: {shape}, with {only}.",
        _ => $"Recognised in {variable}: {shape}, with {string.Join(", ", features[..^1])} and {features[^1]}.",
    };
}
