using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>An AMPL statement as written. Its span is that of its first word.</summary>
abstract record Command(Span Span)
{
    public Layout Layout { get; init; } = Layout.None;

    /// <summary>The statements directly inside this one.</summary>
    public virtual IEnumerable<Command> Body => [];

    public IEnumerable<Command> Walk() => this is Declare ? [this] : Body.SelectMany(inner => inner.Walk()).Prepend(this);
}

/// <summary>In the order in which symbols get to keep their names when two differ only in case.</summary>
enum SymbolKind { Variable, Parameter, Set, Objective, Constraint, Problem }

/// <summary>A phrase of a declaration: <c>&gt;= 0</c>, <c>integer</c>, <c>default 5</c>, or <c>from {if c} Node[i] 0.9</c>.</summary>
sealed record Phrase(string Key, Term? Value, Span Span)
{
    public BracesTerm? Over { get; init; }

    public NameTerm? Target { get; init; }
}

/// <summary>Declares a symbol. <paramref name="Keyword"/> tells a <c>node</c> from a constraint, and the sense of an objective.</summary>
sealed record Declare(SymbolKind Kind, string Keyword, Name Name, string? Alias, BracesTerm? Domain, Span Span) : Command(Span)
{
    public ImmutableArray<Phrase> Phrases { get; init; } = [];

    /// <summary>The body of a constraint or objective.</summary>
    public Term? Term { get; init; }

    /// <summary>What holds when the left side of <c>==&gt;</c> does not.</summary>
    public Term? Otherwise { get; init; }

    /// <summary>The members of a problem.</summary>
    public ImmutableArray<Term> Members { get; init; } = [];

    public bool Replaces { get; init; }

    public bool Has(string key)
    {
        foreach (var phrase in Phrases)
        {
            if (phrase.Key == key)
                return true;
        }
        return false;
    }

    public Term[] Values(params ReadOnlySpan<string> keys)
    {
        Term[] values = [];
        foreach (var phrase in Phrases)
            values = keys.Contains(phrase.Key) ? [.. values, phrase.Value!] : values;
        return values;
    }
}

/// <summary>A statement of data mode, whose text is read once the symbols that it names are known.</summary>
sealed record DataCommand(string Keyword, Span Text, Span Span) : Command(Span);

/// <summary><c>model</c>, <c>data</c>, <c>include</c> or <c>commands</c>. With no path it only changes the mode.</summary>
sealed record FileCommand(string Keyword, Term? Path, Span Span) : Command(Span);

/// <summary>Stands for the case in which a computed name is that of none of the files that were found for it.</summary>
sealed record MissingFile(Term Name, Span Span) : Command(Span);

/// <summary>A keyword, perhaps an indexing, and a list: <c>display</c>, <c>solve</c>, <c>drop</c>, <c>check</c> and the like.</summary>
sealed record ListCommand(string Keyword, BracesTerm? Over, ImmutableArray<Term> Items, Span Span) : Command(Span)
{
    /// <summary>What follows <c>:=</c> in <c>let</c>, <c>fix</c> and <c>unfix</c>.</summary>
    public Term? Value { get; init; }

    /// <summary>Where <c>&gt;</c> or <c>&gt;&gt;</c> sends the output.</summary>
    public Term? File { get; init; }

    public bool Appends { get; init; }
}

/// <summary>A statement that is judged by its keyword and raw text: <c>option</c>, <c>shell</c>, <c>expand</c> and the like.</summary>
sealed record VerbatimCommand(string Keyword, Span Text, Span Span) : Command(Span);

/// <summary>A field of a table: the expression or parameter, and the column's name.</summary>
sealed record TableField(Term Term, string? Column)
{
    /// <summary><c>IN</c>, <c>OUT</c> or <c>INOUT</c>, if it has its own.</summary>
    public string? Direction { get; init; }

    /// <summary><c>{j in S} &lt; p[i,j] ~ (j) &gt;</c>: a column for each member.</summary>
    public BracesTerm? Across { get; init; }
}

/// <summary><c>table name direction "driver" "file" ...: Set &lt;- [keys], fields;</c> in AMPL's form or MathProg's.</summary>
sealed record TableCommand(Name Name, BracesTerm? Over, string? Direction, ImmutableArray<Term> Arguments, Span Span) : Command(Span)
{
    /// <summary>The set or indexing before the arrow.</summary>
    public Term? Rows { get; init; }

    /// <summary>
    /// Whether reading the table gives the members of a set: the one before the arrow, or else the one named like the key.
    /// </summary>
    public bool ReadsSet { get; init; }

    /// <summary>Each is a column's name, or an index and after <c>~</c> the column's name.</summary>
    public ImmutableArray<TableField> Keys { get; init; } = [];

    public ImmutableArray<TableField> Fields { get; init; } = [];

    /// <summary>MathProg reads or writes a table where it stands. AMPL waits for <c>read table</c> or <c>write table</c>.</summary>
    public bool IsImmediate => Arguments is [TextTerm { Value: "CSV" }, _, ..];
}

sealed record TableUse(bool Reads, Name Table, Span Span) : Command(Span);

sealed record ForCommand(Name? Label, BracesTerm Over, ImmutableArray<Command> Commands, Span Span) : Command(Span)
{
    public override IEnumerable<Command> Body => Commands;
}

sealed record LoopTest(bool Until, Term Condition);

sealed record RepeatCommand(Name? Label, LoopTest? Before, ImmutableArray<Command> Commands, LoopTest? After, Span Span) : Command(Span)
{
    public override IEnumerable<Command> Body => Commands;
}

sealed record IfCommand(Term Condition, ImmutableArray<Command> Then, ImmutableArray<Command> Else, Span Span) : Command(Span)
{
    public override IEnumerable<Command> Body => [.. Then, .. Else];
}

/// <summary>Does nothing but hold comments.</summary>
sealed record EmptyCommand(Span Span) : Command(Span);
