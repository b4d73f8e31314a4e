using System.Collections.Immutable;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>GAMS's calendar functions by <c>timeOf</c> and <c>timeText</c>. Its dates count days, and 1 January 1900 is day 1.</summary>
sealed class Dates(Listing listing, Span at)
{
    const double FirstDayOf1970 = 25568, SecondsInADay = 86400;

    /// <summary>Null if it is no calendar function.</summary>
    public Expression? Lower(string function, ImmutableArray<Expression> arguments) => (function, arguments) switch
    {
        ("jdate", [var year, var month, var day]) => Date(year, month, day),
        ("jtime", [var hour, var minute, var second]) => Over(Sum([Times(hour, 3600), Times(minute, 60), second], at), SecondsInADay),
        ("gyear", [var date]) => Part(date, "%Y"),
        ("gmonth", [var date]) => Part(date, "%m"),
        ("gday", [var date]) => Part(date, "%d"),
        ("gdow", [var date]) => Part(date, "%u"),
        ("ghour", [var date]) => Part(date, "%H"),
        ("gminute", [var date]) => Part(date, "%M"),
        ("gsecond", [var date]) => Part(date, "%S"),
        ("gleap", [var date]) => IsLeap(Part(date, "%Y")),
        _ => null,
    };

    /// <summary>A month past 12, or a day past the month's end, runs on into the next.</summary>
    Expression Date(Expression year, Expression month, Expression day)
    {
        var months = Plus(month, -1);
        var wholeYear = Binary(year, Operator.Plus, Call("floor", Over(months, 12)));
        var text = Call("format", Text("%04d-%02d"), wholeYear, Plus(Call("floorMod", months, Number(12, at)), 1));
        var first = Over(Call("timeOf", text, Text("%Y-%m")), SecondsInADay);
        return Plus(Binary(first, Operator.Plus, day), FirstDayOf1970 - 1);
    }

    Reference Part(Expression date, string format)
    {
        var seconds = Call("round", Times(Plus(date, -FirstDayOf1970), SecondsInADay));
        return Call("number", Call("timeText", seconds, Text(format)));
    }

    /// <summary>1 if February has 29 days, and else 0.</summary>
    Expression IsLeap(Expression year)
    {
        var one = Number(1, at);
        return Plus(Binary(Date(year, Number(3, at), one), Operator.Minus, Date(year, Number(2, at), one)), -28);
    }

    Reference Call(string function, params Expression[] arguments) => listing.Call(function, at, [.. arguments]);

    TextLiteral Text(string text) => new(text, at);

    Expression Plus(Expression value, double amount) =>
        Binary(value, amount < 0 ? Operator.Minus : Operator.Plus, Number(Math.Abs(amount), at));

    Expression Times(Expression value, double factor) => Binary(value, Operator.Times, Number(factor, at));

    Expression Over(Expression value, double divisor) => Binary(value, Operator.Divide, Number(divisor, at));
}
