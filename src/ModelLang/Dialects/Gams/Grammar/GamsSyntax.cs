using System.Collections.Immutable;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Grammar;

// The statements that only GAMS has. Its front end turns them all into those of .mdl.

/// <summary><c>file name text / path /</c>.</summary>
sealed record FileDeclaration(Name Name, string? Path, Span Span) : Declaration(Name, Span);

/// <summary><c>variable x(i) / a.lo 1 /</c>: a declaration whose data has a suffix as each key's last label.</summary>
sealed record AttributeData(Declaration Symbol, ImmutableArray<DataItem> Data) : Declaration(Symbol.Name, Symbol.Span);

/// <summary>The <c>i&lt;</c> in a domain: the set takes its members from this symbol's data.</summary>
sealed record ImplicitSet(Name Set, Span Span) : Expression(Span);

/// <summary><c>option target &lt; source</c>, or with <c>&lt;=</c>, which matches the sets from the left.</summary>
sealed record Projection(Name Target, Name Source, bool FromLeft, Span Span) : Statement(Span);

/// <summary>A statement that does nothing here.</summary>
sealed record SkippedStatement(Span Span) : Statement(Span);

sealed record PutStatement(ImmutableArray<PutItem> Items, bool Closes, Span Span) : Statement(Span);

/// <summary><c>put_utility file 'command' / items</c>.</summary>
sealed record PutUtility(Name? File, string Command, ImmutableArray<PutItem> Items, Span Span) : Statement(Span);

/// <summary><c>function name / library.entry /</c>, from <c>$funcLibIn</c>. Only a call of it is refused.</summary>
sealed record LibraryFunction(Name Name, Span Span) : Declaration(Name, Span);

/// <summary><c>name.suffix=nameInFile.suffixInFile</c>, of which only the first is needed.</summary>
sealed record GdxItem(Name Name, string? Suffix, string? NameInFile, string? SuffixInFile)
{
    public string InFile => NameInFile ?? Name.Text;
}

/// <summary>With no path, the file is the one that <c>put_utility</c> named. With no items, it is every symbol.</summary>
sealed record GdxLoad(string? Path, ImmutableArray<GdxItem> Items, Span Span) : Statement(Span)
{
    public bool ChecksDomain { get; init; }

    public bool IsPoint { get; init; }
}

sealed record GdxUnload(string? Path, ImmutableArray<GdxItem> Items, Span Span) : Statement(Span);

sealed record ExecuteStatement(string Command, Span Span) : Statement(Span);

enum PutKind { Value, NewLine, Column, Row }

/// <summary><c>value:&gt;width:decimals</c>, <c>/</c>, <c>@column</c> or <c>#row</c>.</summary>
sealed record PutItem(PutKind Kind, Expression Value)
{
    /// <summary><c>&lt;</c>, <c>&gt;</c> or <c>&lt;&gt;</c>.</summary>
    public string? Justification { get; init; }

    public Expression? Width { get; init; }

    public Expression? Decimals { get; init; }
}
