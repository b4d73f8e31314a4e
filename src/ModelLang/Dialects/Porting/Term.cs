using System.Collections.Immutable;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Porting;

/// <summary>An expression as a listing wrote it. Its meaning depends on the declarations, so it is translated in a second step.</summary>
abstract record Term(Span Span)
{
    public virtual IEnumerable<Term?> Parts => [];

    /// <summary>This term and all that it holds, outermost first.</summary>
    public IEnumerable<Term> Walk()
    {
        var waiting = new Queue<Term>([this]);
        while (waiting.TryDequeue(out var term))
        {
            yield return term;
            foreach (var part in term.Parts)
            {
                if (part is not null)
                    waiting.Enqueue(part);
            }
        }
    }
}

sealed record NumberTerm(double Value, Span Span) : Term(Span);

sealed record TextTerm(string Value, Span Span) : Term(Span);

/// <summary>A symbol or an index, with any subscripts and suffix.</summary>
sealed record NameTerm(Name Name, ImmutableArray<Term> Subscripts, Name? Suffix, Span Span) : Term(Span)
{
    public bool IsBare => Subscripts.IsEmpty && Suffix is null;

    public override IEnumerable<Term?> Parts => Subscripts;
}

sealed record CallTerm(string Function, ImmutableArray<Term> Arguments, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => Arguments;
}

sealed record PrefixTerm(string Operator, Term Operand, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => [Operand];
}

/// <summary>Operands joined by operators of one precedence.</summary>
sealed record InfixTerm(ImmutableArray<Term> Operands, ImmutableArray<string> Operators, Span Span) : Term(Span)
{
    public override IEnumerable<Term?> Parts => Operands;
}
