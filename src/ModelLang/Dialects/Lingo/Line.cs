using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>A LINGO statement as written.</summary>
abstract record Line(Span Span)
{
    public Layout Layout { get; init; } = Layout.None;

    public virtual IEnumerable<Line> Body => [];

    public IEnumerable<Line> Walk() => Body.SelectMany(inner => inner.Walk()).Prepend(this);
}

/// <summary>An item of a member list or data list. A blank has no text, and a word has no number.</summary>
readonly record struct Datum(Span Span, double Number)
{
    public bool IsBlank => Span.Length == 0;
}

/// <summary><c>SET(I, J) | condition</c> in a looping function.</summary>
sealed record LoopHead(Name Set, ImmutableArray<Name> Indices, Term? Condition);

/// <summary><c>@SUM(head: body)</c> and its kin. Only <c>@WRITEFOR</c> has several bodies.</summary>
sealed record LoopTerm(string Function, LoopHead Head, ImmutableArray<Term> Bodies, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => [Head.Condition, .. Bodies];
}

/// <summary>A keyword that opens or closes a section, or only the comments at that place.</summary>
sealed record MarkerLine(string Keyword, Name? Name, Span Span) : Line(Span);

/// <summary>A <c>CALC</c> section, submodel or procedure.</summary>
sealed record SectionLine(string Keyword, Name? Name, ImmutableArray<Line> Lines, Span Span) : Line(Span)
{
    public override IEnumerable<Line> Body => Lines;
}

sealed record SetLine(Name Name, ImmutableArray<Name> Parents, List<Datum>? Members, Term? Filter, ImmutableArray<Name> Attributes)
    : Line(Name.Span);

sealed record DataLine(ImmutableArray<Name> Names, List<Datum> Values, bool IsStart, Span Span) : Line(Span)
{
    /// <summary>The workbook that has the values, in place of a list.</summary>
    public OleCall? Ole { get; init; }
}

/// <summary><c>@OLE('workbook', 'range', ...)</c>, of which any part may be left out.</summary>
sealed record OleCall(string Path, ImmutableArray<string> Ranges, Span Span);

/// <summary>The file that <c>@FILE</c>, <c>@TEXT</c> or <c>@DIVERT</c> names. An empty path is the ordinary output.</summary>
sealed record FileArgument(string Path = "", bool Appends = false);

/// <summary><c>@TEXT(file) = items;</c></summary>
sealed record ExportLine(FileArgument File, ImmutableArray<Term> Items, Span Span) : Line(Span)
{
    /// <summary>The workbook that takes the items, in place of a text file.</summary>
    public OleCall? Ole { get; init; }
}

/// <summary>A constraint, an assignment, or a call such as <c>@BIN(x)</c>. With <paramref name="Maximize"/> it is an objective.</summary>
sealed record RowLine(Name? Name, bool? Maximize, Term Term, Span Span) : Line(Span);

sealed record ForLine(LoopHead Head, ImmutableArray<Line> Lines, Span Span) : Line(Span)
{
    public override IEnumerable<Line> Body => Lines;
}

/// <summary><c>@IFC</c>, or with <paramref name="Repeats"/>, <c>@WHILE</c>.</summary>
sealed record TestLine(bool Repeats, Term Condition, ImmutableArray<Line> Lines, ImmutableArray<Line> Else, Span Span) : Line(Span)
{
    public override IEnumerable<Line> Body => [.. Lines, .. Else];
}
