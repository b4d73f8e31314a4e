using ModelLang.Diagnostics;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>
/// Rounding down or up to a whole number magnifies the last digit of its argument, and there GAMS's arithmetic differs from ours in two
/// ways. Both show in matrices that GAMS wrote: <c>floor(2**3)</c> is 7, and <c>floor(0.3/0.1)</c> is 3.
/// </summary>
sealed class LastDigits(Listing listing)
{
    const int SureDigits = 15;

    /// <summary>
    /// A call of <c>floor</c>, <c>ceil</c> or <c>trunc</c> that rounds as in GAMS, and warns where that changes its value.
    /// </summary>
    public Reference Of(Reference call, Expression argument)
    {
        bool isQuotient = call.Name.Text.Equals("floor", StringComparison.OrdinalIgnoreCase)
            && argument is Chain { Operators: [.., Operator.Divide], Operands: [.., var divisor] } && MayBeFraction(divisor);
        var restated = isQuotient
            ? listing.Call("precision", argument.Span, argument, Number(SureDigits, argument.Span))
            : new TreeRewriter { OnExpression = ThroughLogarithm }.Of(argument);
        return ReferenceEquals(restated, argument) ? call : call with
        {
            Arguments = [restated],
            Doubt = new(call, (taken, plain) => GamsMessages.RoundingRule(call.Span, call.Name.Text, taken, plain, isQuotient)),
        };
    }

    Expression ThroughLogarithm(Expression expression) =>
        expression is Chain { Operands: [NumberLiteral { Value: > 0 } root, var power], Operators: [Operator.Power] }
            ? listing.Call("exp", expression.Span, Binary(power, Operator.Times, listing.Call("log", root.Span, root)))
            : expression;

    bool MayBeFraction(Expression divisor) => divisor switch
    {
        NumberLiteral number => !double.IsInteger(number.Value),
        Reference { Name.Text: var name } when listing.Find(name) is ParameterDeclaration parameter =>
            listing.Uses.Assigned.Contains(name) || parameter.Data is not [DataRows rows] || !rows.Values.All(double.IsInteger),
        _ => false,
    };
}
