using System.Collections.Frozen;
using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates calls of AMPL's and MathProg's functions.</summary>
sealed class FunctionPort(Translation translation)
{
    static readonly FrozenDictionary<string, Function> Alike = new Dictionary<string, Function>
    {
        ["abs"] = Function.Abs,
        ["ceil"] = Function.Ceil,
        ["floor"] = Function.Floor,
        ["exp"] = Function.Exp,
        ["log"] = Function.Log,
        ["log10"] = Function.Log10,
        ["sqrt"] = Function.Sqrt,
        ["sin"] = Function.Sin,
        ["cos"] = Function.Cos,
        ["tan"] = Function.Tan,
        ["asin"] = Function.Arcsin,
        ["acos"] = Function.Arccos,
        ["atan"] = Function.Arctan,
        ["atan2"] = Function.Arctan2,
        ["sinh"] = Function.Sinh,
        ["cosh"] = Function.Cosh,
        ["tanh"] = Function.Tanh,
        ["round"] = Function.Round,
        ["trunc"] = Function.Trunc,
        ["precision"] = Function.Precision,
        ["min"] = Function.Min,
        ["max"] = Function.Max,
        ["length"] = Function.Length,
        ["substr"] = Function.Substr,
        ["num"] = Function.Number,
    }.ToFrozenDictionary();

    PortNames Names => translation.Names;

    public Expression Call(CallTerm call, Scope scope) => call.Function switch
    {
        "card" or "first" or "last" => Names.Call(Enum.Parse<Function>(call.Function, ignoreCase: true), call.Span,
            translation.Sets.Ranged(Only(call, 1, 1)[0], scope).Expression),
        "arity" => Number(translation.Sets.Ranged(Only(call, 1, 1)[0], scope).Dimension, call.Span),
        "member" => Names.Call(Function.Member, call.Span,
            translation.Terms.Value(Only(call, 2, 2)[0], scope.Plain), translation.Sets.Value(call.Arguments[1], scope).Expression),
        "ord" or "ord0" or "next" or "prev" or "nextw" or "prevw" => Ordered(call, scope.Plain),
        "sprintf" => Names.Call(Function.Format, call.Span, [OutputPort.Format(Only(call, 1, int.MaxValue)[0], scope, translation),
            .. call.Arguments.Skip(1).Select(argument => translation.Terms.Value(argument, scope with { AsText = true }))]),
        "alias" when call.Arguments is [NameTerm name] => new TextLiteral(translation.Find(name.Name).Source.Alias ?? "", call.Span),
        "alldiff" => translation.Logic.AllDifferent(call, scope.Plain),
        "numberof" => translation.Logic.NumberOf(Only(call, 2, 2)[0], call.Arguments[1], scope.Plain),
        "gmtime" or "time" => Names.Call(Function.Now, call.Span),
        "ctime" => Names.Call(Function.TimeText, call.Span,
            call.Arguments is [var moment] ? translation.Terms.Value(moment, scope) : Names.Call(Function.Now, call.Span),
            new TextLiteral("%a %b %e %T %Y", call.Span)),
        "str2time" or "time2str" => Names.Call(call.Function == "str2time" ? Function.TimeOf : Function.TimeText, call.Span,
            [.. Only(call, 2, 2).Select(argument => translation.Terms.Value(argument, scope with { AsText = true }))]),
        "Uniform" or "Uniform01" or "Normal" or "Normal01" or "Irand224" => Draw(call, scope),
        _ => Numeric(call, scope),
    };

    static ImmutableArray<Term> Only(CallTerm call, int least, int most) => call.Arguments.Length >= least && call.Arguments.Length <= most
        ? call.Arguments
        : throw new DiagnosticException(PortingMessages.Arguments(call.Span, call.Function, call.Arguments.Length));

    Expression Numeric(CallTerm call, Scope scope)
    {
        var at = call.Span;
        if (!Alike.TryGetValue(call.Function, out var function))
            throw new DiagnosticException(AmplMessages.UnknownFunction(at, call.Function, Alike.Keys));
        scope = scope with { AsText = function is Function.Length or Function.Substr or Function.Number };
        ImmutableArray<Expression> arguments = [.. call.Arguments.Select(argument => translation.Terms.Value(
            argument is IteratedTerm { Operator: "" } list && function is Function.Min or Function.Max
                ? list with { Operator = call.Function }
                : argument, scope))];
        return (function, arguments) switch
        {
            (Function.Min or Function.Max, [var only]) => only,
            (Function.Arctan, [_, _]) => Names.Call(Function.Arctan2, at, arguments),
            (Function.Round, [_] or [_, _]) => translation.Flavours.Round(arguments[0], arguments.ElementAtOrDefault(1), at),
            (Function.Trunc, [var value, var digits]) when Binary(Number(10, at), Operator.Power, digits) is var scale =>
                Binary(Names.Call(function, at, Binary(value, Operator.Times, scale)), Operator.Divide, scale),
            _ => Names.Call(function, at, arguments),
        };
    }

    Expression Draw(CallTerm call, Scope scope)
    {
        translation.Diagnostics.Add(PortingMessages.OtherDraws(call.Span));
        var function = call.Function[0] switch { 'U' => Function.Uniform, 'N' => Function.Normal, _ => Function.UniformInt };
        ImmutableArray<Expression> range = char.IsDigit(call.Function[^1])
            ? [Number(0, call.Span), Number(function == Function.UniformInt ? (1 << 24) - 1 : 1, call.Span)]
            : [.. Only(call, 2, 2).Select(argument => translation.Terms.Value(argument, scope))];

        // AMPL's second argument is the variance, and MathProg's the standard deviation.
        if (call.Function == "Normal" && !translation.IsMathProg)
            range = [range[0], Names.Call(Function.Sqrt, call.Span, range[1])];
        return Names.Call(function, call.Span, range);
    }

    /// <summary>
    /// <c>next(member, set, steps)</c> and its kin. Without a set, the member is an index and the set is the one it ranges over.
    /// </summary>
    Expression Ordered(CallTerm call, Scope scope)
    {
        var arguments = Only(call, 1, call.Function.StartsWith("ord", StringComparison.Ordinal) ? 2 : 3);
        bool named = arguments.Length > 1 && translation.Sets.IsSet(arguments[1], scope);
        var set = named ? translation.Sets.Ranged(arguments[1], scope) : SetOf(arguments[0], scope)
            ?? throw new DiagnosticException(PortingMessages.WrongKind(arguments[0].Span, "not the index of one set",
                "a set as the second argument"));
        var function = call.Function switch
        {
            "ord" => Function.Ord,
            "ord0" => Function.Position,
            "next" when !set.IsCircular => Function.Next,
            "prev" when !set.IsCircular => Function.Prev,
            _ => call.Function[0] == 'n' ? Function.CircularNext : Function.CircularPrev,
        };
        var member = translation.Terms.Value(arguments[0], scope);
        Expression[] steps = [.. arguments.Skip(named ? 2 : 1).Select(step => translation.Terms.Value(step, scope))];
        bool implied = arguments is [NameTerm index] && scope.Find(index.Name.Text) is { Substituted: false }
            && function != Function.Position;
        return Names.Call(function, call.Span, implied ? [member] : [member, translation.Sets.Expose(set, scope).Expression, .. steps]);
    }

    PortedSet? SetOf(Term member, Scope scope) => member switch
    {
        NameTerm name => scope.Find(name.Name.Text)?.Set,
        CallTerm { Function: "first" or "last" or "member" or "next" or "prev" or "nextw" or "prevw", Arguments: [var first, ..] } call =>
            call.Arguments.FirstOrDefault(argument => translation.Sets.IsSet(argument, scope)) is { } set
                ? translation.Sets.Ranged(set, scope)
                : SetOf(first, scope),
        _ => null,
    };
}
