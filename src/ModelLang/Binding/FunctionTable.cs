using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>The names of the built-in functions and suffixes, and how many arguments each function takes.</summary>
static class FunctionTable
{
    public static IEnumerable<string> Names => Enum.GetNames<Function>().Select(Spelt);

    /// <summary>The member of an enumeration that a user's word names.</summary>
    public static T? Find<T>(string name) where T : struct, Enum =>
        char.IsLetter(name[0]) && Enum.TryParse(name, ignoreCase: true, out T found) ? found : null;

    /// <summary>A member's name as the manual writes it.</summary>
    public static string Spelt(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    /// <summary>Whether the argument at a place may have variables.</summary>
    public static bool TakesVariables(Function function, int place) => function switch
    {
        Function.Mod or Function.FloorMod or Function.Div => place == 0,
        Function.Fact => false,
        _ => function is >= Function.Abs and <= Function.Power or Function.Min or Function.Max,
    };

    public static (int Least, int Most) Arguments(Function function) => function switch
    {
        Function.Pi or Function.Now => (0, 0),
        Function.TimeOf or Function.TimeText => (2, 2),
        Function.Round or Function.Ord or Function.Describe => (1, 2),
        Function.Next or Function.Prev or Function.CircularNext or Function.CircularPrev => (1, 3),
        Function.Min or Function.Max or Function.Concat or Function.Format => (1, int.MaxValue),
        Function.Arctan2 or Function.Power or Function.Binomial or Function.Precision or Function.Mod or Function.FloorMod or Function.Div
            or Function.Uniform or Function.UniformInt or Function.Normal or Function.Position or Function.SameAs or Function.Diag
            or Function.Member => (2, 2),
        Function.Substr => (2, 3),
        Function.IfThen => (3, 3),
        _ => (1, 1),
    };
}
