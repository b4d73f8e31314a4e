using System.Collections.Immutable;
using System.Globalization;
using ModelLang.Text;

namespace ModelLang.Syntax;

/// <summary>
/// <c>from "path"</c> or <c>to "path"</c> and its clauses, in any order; docs/data.md says what each means. <see cref="IsGrid"/> is set
/// under the keyword <c>table</c>. The span is that of the path.
/// </summary>
sealed record DataFile(string Path, bool IsGrid, Span Span) : DataItem(Span)
{
    /// <summary><c>from (expression)</c>: the path is worked out when the statement runs.</summary>
    public Expression? Computed { get; init; }

    /// <summary>A place in a listing's main file, from whose folder the path starts. A port needs none, being that file.</summary>
    public Span? Beside { get; init; }

    public string? Sheet { get; init; }

    public string? Range { get; init; }

    public ImmutableArray<string> Keys { get; init; } = [];

    public string? Column { get; init; }

    public bool NoHeader { get; init; }

    public string? Decimal { get; init; }

    public string? Delimiter { get; init; }

    public string? Encoding { get; init; }

    /// <summary>The name in a GDX file.</summary>
    public string? Symbol { get; init; }

    /// <summary>Entries outside the domain are left out, and are no error.</summary>
    public bool Filtered { get; init; }

    /// <summary>A set takes the labels in this position of the entries, counted from 1.</summary>
    public int? Index { get; init; }

    /// <summary>The cells hold no labels: they follow the order of the domain.</summary>
    public bool InOrder { get; init; }

    /// <summary>Values are saved under the labels that the sheet already has.</summary>
    public bool InPlace { get; init; }

    public int? Down { get; init; }

    public int? Across { get; init; }

    public int? Gap { get; init; }

    public ImmutableArray<string> Columns { get; init; } = [];

    public ImmutableArray<string> Headings { get; init; } = [];

    public ImmutableArray<string> Without { get; init; } = [];

    public string? Members { get; init; }

    /// <summary>Cells with exactly one spelling, and the labels that they stand for.</summary>
    public ImmutableArray<(string Cell, string Label)> Renames { get; init; } = [];

    public bool IsBlock => Down is not null || Across is not null;

    /// <summary>The clauses that are given, each with what follows its word in <c>.mdl</c>.</summary>
    public IEnumerable<(string Word, string Text)> Clauses
    {
        get
        {
            string? renames = Renames.IsEmpty
                ? null
                : string.Join(", ", Renames.Select(pair => $"{Text(pair.Cell)} as {Text(pair.Label)}"));
            (string Word, string? Text)[] all =
            [
                ("symbol", Text(Symbol)), ("sheet", Text(Sheet)), ("range", Text(Range)), ("down", Whole(Down)), ("across", Whole(Across)),
                ("gap", Whole(Gap)), ("keys", Texts(Keys)), ("column", Text(Column)), ("columns", Texts(Columns)),
                ("headings", Texts(Headings)), ("without", Texts(Without)), ("members", Text(Members)), ("index", Whole(Index)),
                ("no header", Flag(NoHeader)), ("ordered", Flag(InOrder)), ("matching", Flag(InPlace)), ("rename", renames),
                ("decimal", Text(Decimal)), ("delimiter", Text(Delimiter)), ("encoding", Text(Encoding)), ("filtered", Flag(Filtered)),
            ];
            return all.Where(clause => clause.Text is not null).Select(clause => (clause.Word, clause.Text ?? ""));
        }
    }

    static string? Text(string? text) => text is null ? null : Escapes.Quote(text);

    static string? Texts(ImmutableArray<string> texts) => texts.IsEmpty ? null : string.Join(", ", texts.Select(Text));

    static string? Whole(int? number) => number?.ToString(CultureInfo.InvariantCulture);

    static string? Flag(bool isSet) => isSet ? "" : null;
}

/// <summary>
/// <c>save p, x as "plan" to "file" clauses;</c> writes whole symbols, or with no items all of them. With <see cref="Each"/> the items
/// are the columns of one table.
/// </summary>
sealed record SaveStatement(ImmutableArray<SaveItem> Items, DataFile File, Span Span) : Statement(Span)
{
    public IndexList? Each { get; init; }
}

sealed record SaveItem(Expression Value, string? Title);
