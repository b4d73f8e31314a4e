using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Lingo;

/// <summary>What the parts of one translation from LINGO share.</summary>
sealed class Porter
{
    readonly Dictionary<RowLine, string> rowNames = new(ReferenceEqualityComparer.Instance);

    public Porter(PortNames names, DiagnosticBag diagnostics, ParseContext context)
    {
        (Names, Diagnostics, Nesting, Constants) = (names, diagnostics, new(2 * context.Limits.Nesting), new(Catalogue, context));
        (Context, Indices, Terms, Declarations) = (context, new(this), new(this), new(this));
    }

    public ParseContext Context { get; }

    /// <summary>What has to run ahead of each solve, once all calculations before it are done.</summary>
    public List<Statement> BeforeSolve { get; } = [];

    public PortNames Names { get; }

    public DiagnosticBag Diagnostics { get; }

    public Nesting Nesting { get; }

    public Catalogue Catalogue { get; } = new();

    public Constants Constants { get; }

    public IndexPort Indices { get; }

    public FormulaPort Terms { get; }

    public EntityPort Declarations { get; }

    /// <summary>The top level of the port so far. A declaration joins it while the statement that needs it is being translated.</summary>
    public List<Statement> Output { get; } = [];

    /// <summary>A row's own name, or else one from its number.</summary>
    public string NameOf(RowLine row, int number = 0) => rowNames.TryGetValue(row, out string? name) ? name : rowNames[row] = Names.Claim(
        row.Name?.Text is { } own ? (char.IsAsciiDigit(own[0]) ? $"row{own}" : own) : row.Maximize is null
            ? FormattableString.Invariant($"row{number}") : "objective",
        "row");
}
