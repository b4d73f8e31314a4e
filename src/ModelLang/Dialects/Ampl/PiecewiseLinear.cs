using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// Writes a piecewise-linear term with <c>max</c>. With breakpoints b, slopes s and the value 0 at z, it is
/// s(1) * (x - z) + sum over k of (s(k + 1) - s(k)) * (max(x - b(k), 0) - max(z - b(k), 0)).
/// </summary>
sealed class PiecewiseLinear(Translation translation, Scope scope)
{
    PortNames Names => translation.Names;

    public Expression Translate(PiecewiseTerm term)
    {
        var at = term.Span;
        if (term.Walk().Skip(1).Any(inner => inner is PiecewiseTerm))
            throw new DiagnosticException(AmplMessages.PieceList(at));
        var (x, zero) = term.Argument is TupleTerm { Members: [var argument, var origin] }
            ? (translation.Terms.Value(argument, scope), translation.Terms.Value(origin, scope))
            : (translation.Terms.Value(term.Argument, scope), Number(0, at));
        var (breakpoints, slopes) = (Count(term.Breakpoints), Count(term.Slopes));
        if (ValueOf(slopes) - ValueOf(breakpoints) is not (null or 1))
            throw new DiagnosticException(AmplMessages.Slopes(at));
        var first = Times(Nth(term.Slopes, Number(1, at), scope), Minus(x, zero));
        if (!term.Breakpoints.Any(item => item is IteratedTerm { Operator: "" }))
            return Sum([first, .. term.Breakpoints.Select((_, place) => Kink(Number(place + 1, at), scope))], at);
        var k = Refer(Names.Index("k", scope.Encloses), at);
        var over = new IndexList([new Membership(k, new RangeExpression(Number(1, at), breakpoints, null, at), at)], null, at);
        return Sum([first, SumOver(over, Kink(k, scope.With(new(null, k))))], at);

        Expression Kink(Expression place, Scope inner)
        {
            var breakpoint = Nth(term.Breakpoints, place, inner);
            var rise = Minus(Nth(term.Slopes, Plus(place, Number(1, at)), inner), Nth(term.Slopes, place, inner));
            return Times(rise, Minus(Beyond(x, breakpoint), Beyond(zero, breakpoint)));
        }

        Expression Beyond(Expression value, Expression breakpoint) => Minus(value, breakpoint) is var excess && ValueOf(excess) is { } known
            ? Number(Math.Max(known, 0), at)
            : Names.Call(Function.Max, at, excess, Number(0, at));
    }

    Expression Count(ImmutableArray<Term> list) => list.Select(Count).Aggregate(Number(0, default), Plus);

    Expression Count(Term item) =>
        item is not IteratedTerm { Operator: "" } iterated ? Number(1, item.Span) : Members(iterated, scope).Expression switch
        {
            RangeExpression { Step: null } range => Plus(range.Last, Minus(Number(1, item.Span), range.First)),
            var set => Names.Call(Function.Card, item.Span, set),
        };

    PortedSet Members(IteratedTerm item, Scope inner) =>
        translation.Sets.Value(item.Over is { Items: [InfixTerm { Operators: ["in"], Operands: [NameTerm, var set] }], Condition: null }
            ? set
            : item.Over, inner)
            is { Dimension: 1 } members && item.Body is not IteratedTerm { Operator: "" }
            ? members
            : throw new DiagnosticException(AmplMessages.PieceList(item.Span));

    /// <summary>The item at a place in a list, counted from 1, where an indexed item stands for many.</summary>
    Expression Nth(ReadOnlySpan<Term> list, Expression place, Scope inner)
    {
        while (list.Length > 1 && Count(list[0]) is var size && ValueOf(place) > ValueOf(size))
        {
            place = Minus(place, size);
            list = list[1..];
        }
        using var level = translation.Nesting.Enter(list[0].Span);
        var (count, here) = (Count(list[0]), Item(list[0], place, inner));
        return list.Length == 1 || ValueOf(place) <= ValueOf(count)
            ? here
            : Names.Call(Function.IfThen, here.Span, Binary(place, Operator.LessOrEqual, count), here,
                Nth(list[1..], Minus(place, count), inner));
    }

    Expression Nth(ImmutableArray<Term> list, Expression place, Scope inner) => Nth(list.AsSpan(), place, inner);

    Expression Item(Term item, Expression place, Scope inner)
    {
        if (item is not IteratedTerm { Operator: "" } iterated)
            return translation.Terms.Value(item, inner);
        var set = Members(iterated, inner);
        var member = set.Expression is RangeExpression { Step: null } range
            ? Plus(place, Minus(range.First, Number(1, item.Span)))
            : Names.Call(Function.Member, item.Span, place, set.Expression);
        string? name = translation.Sets.Bind(iterated.Over, inner).Inner.Dummies[^1].Name;
        return translation.Terms.Value(iterated.Body, inner.With(new(name, member) { Set = set, Substituted = true }));
    }
}
