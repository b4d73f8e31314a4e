using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

sealed record TupleTerm(ImmutableArray<Term> Members, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => Members;
}

/// <summary><c>{i in S, T: condition}</c>, or a list of members. <c>{if condition}</c> has no items.</summary>
sealed record BracesTerm(ImmutableArray<Term> Items, Term? Condition, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => [.. Items, Condition];
}

/// <summary><c>sum {i in S} body</c> and its kin. In a list, such as that of <c>display</c>, the operator is empty.</summary>
sealed record IteratedTerm(string Operator, BracesTerm Over, Term Body, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => [Over, Body];
}

sealed record ConditionalTerm(Term Condition, Term? Then, Term? Else, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => [Condition, Then, Else];
}

/// <summary><c>&lt;&lt;breakpoints; slopes&gt;&gt; argument</c>.</summary>
sealed record PiecewiseTerm(ImmutableArray<Term> Breakpoints, ImmutableArray<Term> Slopes, Term Argument, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => [.. Breakpoints, .. Slopes, Argument];
}

/// <summary><c>interval [a, b)</c> or <c>integer [a, b]</c>: a set that can be tested but not walked.</summary>
sealed record IntervalTerm(bool Whole, Term Lower, bool LowerOpen, Term Upper, bool UpperOpen, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => [Lower, Upper];
}
