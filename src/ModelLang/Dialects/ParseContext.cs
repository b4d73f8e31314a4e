using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Text;

namespace ModelLang.Dialects;

/// <summary>What a front end needs beside the text.</summary>
sealed class ParseContext
{
    /// <summary>Files that each include the next one twice stay shallow, yet would take for ever.</summary>
    public const int MostIncludes = 20_000;

    public DiagnosticBag Diagnostics { get; init; } = new();

    public FileGate Files { get; init; } = new();

    public Limits Limits { get; init; } = new();

    /// <summary>The <c>--set</c> values. Names ignore case.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>The settings that the front end used up, as GAMS's <c>%name%</c> does. The rest must name scalars.</summary>
    public HashSet<string> UsedSettings { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the host named the dialect, so that it is no guess.</summary>
    public bool DialectIsStated { get; init; }

    /// <summary>If set, takes the place of each data list and table, which are not made of tokens.</summary>
    public List<Span>? DataPlaces { get; set; }

    public CancellationToken Cancellation { get; init; }

    public DataPreview Preview
    {
        get => field ??= new(this);
        init;
    }
}
