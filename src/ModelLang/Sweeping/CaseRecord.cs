using System.Text.Json;
using System.Text.Json.Serialization;

namespace ModelLang.Sweeping;

/// <summary>What a case was run with and what came of it, as kept in its folder. It is the last thing to be written there.</summary>
sealed record CaseRecord
{
    public required string Scenario { get; init; }

    /// <summary>Null while the folder is being replaced, and after a failure that another attempt may not meet.</summary>
    public SortedDictionary<string, string>? Settings { get; init; }

    /// <summary>The digest of each file that it read.</summary>
    public SortedDictionary<string, string> Inputs { get; init; } = [];

    /// <summary>The files that it wrote. Only these are removed when it is run again.</summary>
    public string[] Files { get; init; } = [];

    public SolveStatus Status { get; init; }

    public double? Objective { get; init; }

    public double? Bound { get; init; }

    public double? Gap { get; init; }

    public double Seconds { get; init; }

    public string Reason { get; init; } = "";

    /// <summary>Null if the file is missing or damaged.</summary>
    public static CaseRecord? Read(string path)
    {
        try
        {
            return File.Exists(path) ? JsonSerializer.Deserialize(File.ReadAllBytes(path), CaseJson.Default.CaseRecord) : null;
        }
        catch (Exception failure) when (failure is JsonException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(this, CaseJson.Default.CaseRecord);
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    RespectNullableAnnotations = true,
    UseStringEnumConverter = true,
    WriteIndented = true
)]
[JsonSerializable(typeof(CaseRecord))]
sealed partial class CaseJson : JsonSerializerContext;
