using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates logic and counting, of data and of variables alike.</summary>
sealed class LogicPort(Translation translation)
{
    TermPort Terms => translation.Terms;

    /// <summary>Whether the solver decides a term's value.</summary>
    public bool IsUnknown(Term term, Scope scope) => scope.InModel && translation.HasVariables(term);

    /// <summary>A term where AMPL wants true or false. There a number with variables in it is true unless it is zero.</summary>
    public Expression Truth(Term term, Scope scope)
    {
        var value = Terms.Value(term, scope);
        if (!IsUnknown(term, scope) || IsLogical(term))
            return value;
        bool isBinary = term is NameTerm name && translation.TryFind(name.Name.Text)?.Source.Has("binary") == true;
        return isBinary ? Binary(value, Operator.Equal, Number(1, term.Span)) : Binary(value, Operator.NotEqual, Number(0, term.Span));
    }

    /// <summary><c>==&gt;</c>, <c>&lt;==</c> and <c>&lt;==&gt;</c>.</summary>
    public Expression Implication(InfixTerm term, Scope scope)
    {
        if (term is not { Operators: [var sign], Operands: [var left, var right] })
            throw new DiagnosticException(AmplMessages.ChainedImplication(term.Span));
        (left, right) = sign == "<==" ? (right, left) : (left, right);
        var (premise, consequence) = (Truth(left, scope), Truth(right, scope));
        return sign == "<==>" ? new Not(Binary(premise, Operator.Xor, consequence), term.Span)
            : IsUnknown(left, scope) && !IsWhole(left) ? Binary(Opposite(premise), Operator.Or, consequence)
            : Binary(premise, Operator.Implies, consequence);
    }

    /// <summary>The comparison that holds when this one does not, or else its negation.</summary>
    public static Expression Opposite(Expression test) => test is Chain { Operators: [var sign] } comparison && sign switch
    {
        Operator.Less => Operator.GreaterOrEqual,
        Operator.LessOrEqual => Operator.Greater,
        Operator.Equal => Operator.NotEqual,
        Operator.NotEqual => Operator.Equal,
        Operator.GreaterOrEqual => Operator.Less,
        Operator.Greater => Operator.LessOrEqual,
        _ => (Operator?)null,
    } is { } opposite
        ? comparison with { Operators = [opposite] }
        : new Not(test, test.Span);

    /// <summary>How many times a condition holds over an indexing.</summary>
    public Expression Count(Indexing over, Term condition)
    {
        var test = Truth(condition, over.Inner);
        return IsUnknown(condition, over.Inner)
            ? SumOver(over.List, test)
            : SumOver(over.List with { Condition = And(over.List.Condition, test) }, Number(1, condition.Span));
    }

    /// <summary><c>numberof value in (list)</c>.</summary>
    public Expression NumberOf(Term value, Term list, Scope scope) => list switch
    {
        TupleTerm items => Sum(items.Members.Select(item => NumberOf(value, item, scope)), list.Span),
        IteratedTerm { Operator: "" } iterated when translation.Sets.Bind(iterated.Over, scope) is var over =>
            SumOver(over.List, NumberOf(value, iterated.Body, over.Inner)),
        _ => Binary(Terms.Value(list, scope), Operator.Equal, Terms.Value(value, scope)),
    };

    /// <summary><c>alldiff(a, b, c)</c>, or <c>alldiff({i in S} x[i])</c>.</summary>
    public Expression AllDifferent(CallTerm call, Scope scope)
    {
        if (call.Arguments is [IteratedTerm { Operator: "" } only])
            return Terms.Value(only with { Operator = "alldiff" }, scope);
        Expression[] values = [.. call.Arguments.Select(argument => Terms.Value(argument, scope))];
        return And(values.SelectMany((one, place) => values.Skip(place + 1).Select(other => Binary(one, Operator.NotEqual, other))))
            ?? throw new DiagnosticException(PortingMessages.Arguments(call.Span, call.Function, values.Length));
    }

    /// <summary><c>(x, y) in S</c> of variables: they equal the parts of some member.</summary>
    public Expression InTable(Term element, Term set, Scope scope)
    {
        var over = translation.Sets.Bind(new([set], null, set.Span), scope);
        var parts = element is TupleTerm tuple ? tuple.Members : [element];
        if (parts.Length != over.Positions.Count)
            throw new DiagnosticException(PortingMessages.Positions(element.Span, over.Positions.Count, parts.Length));
        var equal = And(parts.Zip(over.Positions, (part, member) => Binary(Terms.Value(part, over.Inner), Operator.Equal, member)))!;
        return translation.Names.Reduce(ReductionKind.Exists, over.List, equal, element.Span.To(set.Span));
    }

    /// <summary>
    /// <c>if c then a else b</c>, where the solver decides c, is <c>b + (a - b) * c</c>. With variables in a or b that needs c to be exact
    /// both ways, which a comparison of continuous values cannot be, so there it is <c>ifThen</c>, with its margin.
    /// </summary>
    public Expression Choice(ConditionalTerm choice, Term then, Scope scope)
    {
        var test = Truth(choice.Condition, scope);
        if (IsLogical(then))
        {
            var holds = Binary(Opposite(test), Operator.Or, Truth(then, scope));
            return choice.Else is null ? holds : Binary(holds, Operator.And, Binary(test, Operator.Or, Truth(choice.Else, scope)));
        }

        var otherwise = choice.Else is null ? Number(0, choice.Span) : Terms.Value(choice.Else, scope);
        bool choosesVariables = IsUnknown(then, scope) || (choice.Else is not null && IsUnknown(choice.Else, scope));
        if (choosesVariables && !IsWhole(choice.Condition))
            return translation.Names.Call(Function.IfThen, choice.Span, test, Terms.Value(then, scope), otherwise);
        return Sum([otherwise, Times(Minus(Terms.Value(then, scope), otherwise), test)], choice.Span);
    }

    static bool IsLogical(Term? term) => term switch
    {
        InfixTerm infix => infix.Operators[0] is "and" or "or" or "==>" or "<==" or "<==>" or "<" or "<=" or "=" or "<>" or ">=" or ">"
            or "in" or "not in" or "within" or "not within",
        PrefixTerm prefix => prefix.Operator == "not",
        IteratedTerm iterated => iterated.Operator is "forall" or "exists" or "alldiff",
        CallTerm call => call.Function == "alldiff",
        ConditionalTerm choice => IsLogical(choice.Then),
        _ => false,
    };

    bool IsWhole(Term term) => term.Walk().OfType<NameTerm>().Select(name => translation.TryFind(name.Name.Text))
        .All(symbol =>
            symbol?.Kind != SymbolKind.Variable || symbol.Source.Phrases.Any(phrase => phrase.Key is "integer" or "binary" or "in" or "="));
}
