using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// Which system a listing was written for. An <see cref="Unsaid"/> one is read as AMPL, with a warning where that matters.
/// </summary>
enum Flavour { Ampl, MathProg, Unsaid }

/// <summary>The operators to which AMPL and MathProg give different values.</summary>
sealed class Flavours(Translation translation, Flavour flavour)
{
    PortNames Names => translation.Names;

    /// <summary>Warns of a difference that needs no data to be seen, unless the listing has said which system it is for.</summary>
    public void WarnIfUnsaid(Span at, string what, string inAmpl, string inMathProg)
    {
        if (flavour == Flavour.Unsaid)
            translation.Diagnostics.Add(AmplMessages.WhichSystem(at, what, inAmpl, inMathProg));
    }

    /// <summary>MathProg's remainder has the sign of the divisor, and is the dividend if that is zero.</summary>
    public Expression Mod(Expression dividend, Expression divisor, Term written, Span at)
    {
        var floored = Names.Call(Function.FloorMod, at, dividend, divisor);
        if (flavour != Flavour.MathProg)
            return Doubted(Names.Call(Function.Mod, at, dividend, divisor), floored, "mod");
        return IsNonzero(written)
            ? floored
            : Names.Call(Function.IfThen, at, Binary(divisor, Operator.Equal, Number(0, at)), dividend, floored);
    }

    /// <summary>MathProg sends halves up. Both round the binary number, in which 1.005 is a little less than it looks.</summary>
    public Expression Round(Expression value, Expression? decimals, Span at)
    {
        var scale = decimals is null ? null : ValueOf(decimals) is >= 0 and <= 15 and var places
            ? Number(Math.Pow(10, places), at)
            : Binary(Number(10, at), Operator.Power, decimals);
        Expression upwards =
            Names.Call(Function.Floor, at, Plus(scale is null ? value : Binary(value, Operator.Times, scale), Number(0.5, at)));
        upwards = scale is null ? upwards : Binary(upwards, Operator.Divide, scale);
        if (flavour == Flavour.MathProg)
            return upwards;

        var own = decimals is null ? Names.Call(Function.Round, at, value)
            : ValueOf(decimals) > 0
                ? Names.Call(Function.Number, at, Names.Call(Function.Format, at, new TextLiteral("%.*f", at), decimals, value))
            : Names.Call(Function.Round, at, value, decimals);
        return Doubted(own, upwards, "round");
    }

    /// <summary>MathProg counts a range's members with no allowance for rounding, so <c>0..0.3 by 0.1</c> stops at 0.2.</summary>
    public RangeExpression Range(InfixTerm written, Expression first, Expression last, Expression? step)
    {
        var range = new RangeExpression(first, last, step, written.Span);
        if (step is null || IsWhole(written.Operands[2]))
            return range;
        if ((ValueOf(last) - ValueOf(first)) / ValueOf(step) is { } steps)
        {
            if (Math.Floor(steps) == Math.Floor(steps + 1e-9))
                return range;
            WarnIfUnsaid(written.Span, "This range", "reaches its end", "stops one step short");
        }

        if (flavour != Flavour.MathProg)
            return range;
        var count = Names.Call(Function.Floor, written.Span, Binary(Minus(last, first), Operator.Divide, step));
        return range with { Last = Plus(first, Binary(count, Operator.Times, step)) };
    }

    Expression Doubted(Expression call, Expression inMathProg, string what) => flavour != Flavour.Unsaid ? call : (Reference)call with
    {
        Doubt = new(inMathProg, (taken, other) =>
            AmplMessages.WhichSystem(call.Span, $"This {what}", $"gives {Numbers.Readable(taken)}", $"gives {Numbers.Readable(other)}")),
    };

    Declare? DeclarationOf(Term term) => term is NameTerm name ? translation.TryFind(name.Name.Text)?.Source : null;

    bool IsNonzero(Term term) => term is NumberTerm { Value: not 0 }
        || DeclarationOf(term)?.Phrases.Any(phrase => phrase is { Key: ">" or ">=" or ":=", Value: NumberTerm { Value: > 0 } }
            or { Key: ">", Value: NumberTerm }) == true;

    bool IsWhole(Term term) => term switch
    {
        NumberTerm number => double.IsInteger(number.Value),
        PrefixTerm negative => IsWhole(negative.Operand),
        _ => DeclarationOf(term)?.Has("integer") == true,
    };
}
