using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates numeric, symbolic and logical expressions.</summary>
sealed class TermPort(Translation translation)
{
    readonly FunctionPort functions = new(translation);
    readonly List<(Span At, HashSet<Symbol> Sources)> labelComparisons = [];

    PortNames Names => translation.Names;

    SetPort Sets => translation.Sets;

    public static Operator Comparison(string sign) => sign switch
    {
        "<" => Operator.Less,
        "<=" => Operator.LessOrEqual,
        "=" => Operator.Equal,
        "<>" => Operator.NotEqual,
        ">=" => Operator.GreaterOrEqual,
        _ => Operator.Greater,
    };

    public Expression Value(Term term, Scope scope)
    {
        using var level = translation.Nesting.Enter(term.Span);
        return term switch
        {
            NumberTerm number => Number(number.Value, term.Span),
            TextTerm text => new TextLiteral(scope.AsText ? text.Value : translation.Labels.Quoted(text.Value, term.Span), term.Span),
            NameTerm name => translation.References.Value(name, scope),
            CallTerm call => functions.Call(call, scope),
            TupleTerm tuple => new TupleExpression([.. tuple.Members.Select(member => Value(member, scope))], term.Span),
            PrefixTerm { Operator: "-" } minus => new Negation(Value(minus.Operand, scope), term.Span),
            PrefixTerm not => new Not(translation.Logic.Truth(not.Operand, scope), term.Span),
            PiecewiseTerm pieces => new PiecewiseLinear(translation, scope).Translate(pieces),
            InfixTerm { Operators: ["+" or "-" or "less" or "*" or "/" or "div" or "mod", ..] } sum => Arithmetic(sum, scope.Plain),
            _ when Sets.IsSet(term, scope) =>
                throw new DiagnosticException(PortingMessages.WrongKind(term.Span, "a set", "a single value")),
            InfixTerm infix => Infix(infix, scope),
            ConditionalTerm { Then: { } then } choice => Choice(choice, then, scope),
            IteratedTerm { Operator: not "" } iterated => Iterated(iterated, scope),
            _ => throw new DiagnosticException(PortingMessages.WrongKind(term.Span, "a list", "a single value")),
        };
    }

    /// <summary>Whether a value lies in a set, which may be an interval or a union that holds one.</summary>
    public Expression IsIn(Expression element, Term set, Scope scope)
    {
        if (set is InfixTerm union && union.Operators.All(sign => sign == "union")
            && union.Operands.Any(part => Sets.AsInterval(part) is not null))
            return Join(Operator.Or, union.Operands.Select(part => IsIn(element, part, scope)))!;
        if (Sets.AsInterval(set) is not { } interval)
            return new Membership(element, Sets.Ranged(set, scope).Expression, element.Span.To(set.Span));
        var between = new Chain([Value(interval.Lower, scope), element, Value(interval.Upper, scope)],
            [interval.LowerOpen ? Operator.Less : Operator.LessOrEqual, interval.UpperOpen ? Operator.Less : Operator.LessOrEqual],
                set.Span);
        return And(between, interval.Whole
            ? Binary(Names.Call(Function.Frac, set.Span, element), Operator.Equal, Number(0, set.Span))
            : null)!;
    }

    /// <summary>Notes, now that the data is known, which comparisons of labels meet words, which AMPL puts in alphabetical order.</summary>
    public void Finish()
    {
        foreach (var (at, _) in labelComparisons.Where(comparison => Symbol.Closure(comparison.Sources).Any(symbol => symbol.HasWords)))
            Names.Learn(new Alphabetical(at));
    }

    Expression Choice(ConditionalTerm choice, Term then, Scope scope)
    {
        if (translation.Logic.IsUnknown(choice.Condition, scope))
            return translation.Logic.Choice(choice, then, scope.Plain);
        var (condition, value) = (Value(choice.Condition, scope.Plain), Value(then, scope));
        return choice.Else is null && value is not TextLiteral
            ? Binary(value, Operator.Dollar, condition) with { Span = choice.Span }
            : Names.Call(Function.IfThen, choice.Span, condition, value,
                choice.Else is null ? Number(0, choice.Span) : Value(choice.Else, scope));
    }

    Expression Iterated(IteratedTerm term, Scope scope)
    {
        var over = Sets.Bind(term.Over, scope.Plain);
        if (term.Operator == "count")
            return translation.Logic.Count(over, term.Body);
        var body = term.Operator is "forall" or "exists" ? translation.Logic.Truth(term.Body, over.Inner) : Value(term.Body, over.Inner);
        return term.Operator == "sum" ? SumOver(over.List, body) with { Span = term.Span } : Names.Reduce(term.Operator switch
        {
            "prod" => ReductionKind.Product,
            "min" => ReductionKind.Min,
            "max" => ReductionKind.Max,
            "forall" => ReductionKind.ForAll,
            "exists" => ReductionKind.Exists,
            _ => ReductionKind.AllDifferent,
        }, over.List, body, term.Span);
    }

    Expression Infix(InfixTerm term, Scope scope)
    {
        var inner = term.Operators[0] == "&" ? scope with { AsText = true } : scope.Plain;
        return term.Operators[0] switch
        {
            "&" => Names.Call(Function.Concat, term.Span, [.. term.Operands.Select(operand => Value(operand, inner))]),
            "and" or "or" => Join(
                term.Operators[0] == "and"
                    ? Operator.And
                    : Operator.Or, term.Operands.Select(operand => translation.Logic.Truth(operand, inner)))!,
            "<" or "<=" or "=" or "<>" or ">=" or ">" => Compare(term, inner),
            "in" or "not in" or "within" or "not within" when term.Operands is [var left, var right] =>
                Test(term.Operators[0], left, right, inner),
            "==>" or "<==" or "<==>" => translation.Logic.Implication(term, inner),
            "^" => Power(term, inner),
            _ => throw new DiagnosticException(AmplMessages.Logic(term.Span, $"this use of '{term.Operators[^1]}'")),
        };
    }

    Expression Test(string sign, Term left, Term right, Scope scope)
    {
        var test = sign.EndsWith("within", StringComparison.Ordinal)
            ? Binary(Sets.Value(left, scope).Expression, Operator.Within, Sets.Value(right, scope).Expression)
            : translation.Logic.IsUnknown(left, scope) && Sets.AsInterval(right) is null ? translation.Logic.InTable(left, right, scope)
            : IsIn(Value(left, scope), right, scope);
        return sign.StartsWith("not", StringComparison.Ordinal) ? new Not(test, test.Span) : test;
    }

    Expression Compare(InfixTerm term, Scope scope)
    {
        if (translation.References.CompareResult(term, scope) is { } result)
            return result;

        // Text is never a number, even if it spells one.
        if (term is { Operators: ["=" or "<>"], Operands: [var left, var right] }
            && ((IsText(left) && IsNumber(right, scope)) || (IsText(right) && IsNumber(left, scope))))
            return new TruthLiteral(term.Operators[0] == "<>", term.Span);
        Expression[] sides = [.. term.Operands.Select(side => Value(side, scope))];
        if (term.Operators.Any(sign => sign is not ("=" or "<>")) && term.Operands.All(side => IsLabel(side, scope))
            && IsAlphabetical(term, scope))
            sides = [.. sides.Select((side, place) => place % 2 == 0 ? Names.Call(Function.Concat, side.Span, side) : side)];
        return new Chain([.. sides], [.. term.Operators.Select(Comparison)], term.Span);
    }

    public bool IsLabel(Term term, Scope scope) =>
        term is NameTerm name && (scope.Find(name.Name.Text) is not null || translation.TryFind(name.Name.Text)?.IsSymbolic == true);

    /// <summary>Whether a term is sure to be a number, and no label or text.</summary>
    public bool IsNumber(Term term, Scope scope) => term switch
    {
        NumberTerm or PrefixTerm or IteratedTerm { Operator: "sum" or "prod" or "count" } => true,
        InfixTerm infix => infix.Operators[0] is "+" or "-" or "less" or "*" or "/" or "div" or "mod" or "^",
        CallTerm call => call.Function is "card" or "abs" or "floor" or "ceil" or "round" or "sqrt" or "exp" or "log" or "length" or "ord",
        NameTerm name when scope.Find(name.Name.Text) is { } dummy => dummy.Set?.Expression is RangeExpression,
        NameTerm name => translation.TryFind(name.Name.Text) is { IsSymbolic: false, Kind: not SymbolKind.Problem }
            && name.Suffix?.Text is not ("sstatus" or "result" or "status"),
        _ => false,
    };

    public static bool IsText(Term term) =>
        term is InfixTerm { Operators: ["&", ..] } or CallTerm { Function: "substr" or "sprintf" or "time2str" };

    bool IsAlphabetical(InfixTerm term, Scope scope)
    {
        string name = ((NameTerm)term.Operands[0]).Name.Text;
        if ((scope.Find(name) is { } dummy ? dummy.Sources : [translation.TryFind(name)!]) is not { } sources)
            return true;
        labelComparisons.Add((term.Span, sources));
        return Names.HasLearnt(new Alphabetical(term.Span));
    }

    /// <summary><c>^</c> groups to the right.</summary>
    Expression Power(InfixTerm term, Scope scope)
    {
        using var levels = translation.Nesting.Enter(term.Span, term.Operators.Length - 1);
        return term.Operands.Select(operand => Value(operand, scope)).Reverse()
            .Aggregate((power, under) => Binary(under, Operator.Power, power));
    }

    /// <summary>A flat chain, broken only where an operator has to become a function of all that stands before it.</summary>
    Expression Arithmetic(InfixTerm term, Scope scope)
    {
        using var levels = translation.Nesting.Enter(term.Span, term.Operators.Count(sign => sign.Length > 1));
        var operands = ImmutableArray.CreateBuilder<Expression>(term.Operands.Length);
        var signs = ImmutableArray.CreateBuilder<Operator>(term.Operators.Length);
        operands.Add(Value(term.Operands[0], scope));
        for (int place = 0; place < term.Operators.Length; place++)
        {
            var (sign, right, at) = (term.Operators[place], Value(term.Operands[place + 1], scope), term.Span);
            if (sign.Length == 1)
                signs.Add(sign[0] switch { '+' => Operator.Plus, '-' => Operator.Minus, '*' => Operator.Times, _ => Operator.Divide });
            operands.Add(sign switch
            {
                "less" => Names.Call(Function.Max, at, Binary(Drain(), Operator.Minus, right), Number(0, at)),
                "div" => Names.Call(Function.Div, at, Drain(), right),
                "mod" => translation.Flavours.Mod(Drain(), right, term.Operands[place + 1], at),
                _ => right,
            });
        }
        return Drain();

        Expression Drain() => signs.Count == 0 ? operands.DrainToImmutable()[0]
            : signs[0] is Operator.Times or Operator.Divide ? Product(operands.DrainToImmutable(), signs.DrainToImmutable(), term.Span)
            : new Chain(operands.DrainToImmutable(), signs.DrainToImmutable(), term.Span);
    }

    sealed record Alphabetical(Span At);
}
