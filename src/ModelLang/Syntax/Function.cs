namespace ModelLang.Syntax;

/// <summary>The built-in functions. Names ignore case, and a declared symbol of the same name hides one.</summary>
enum Function
{
    Abs, Ceil, Floor, Trunc, Frac, Sign, Sqrt, Sqr, Exp, Log, Log2, Log10, Fact, Errorf,
    Sin, Cos, Tan, Arcsin, Arccos, Arctan, Sinh, Cosh, Tanh,
    Arctan2, Power, Binomial, Pi,

    /// <summary><c>round(x)</c> or <c>round(x, decimals)</c>, halves away from zero.</summary>
    Round,

    /// <summary><c>precision(x, significantDigits)</c>.</summary>
    Precision,

    /// <summary>The remainder with the sign of the dividend.</summary>
    Mod,

    /// <summary>The remainder with the sign of the divisor.</summary>
    FloorMod,

    /// <summary>The quotient, rounded towards zero.</summary>
    Div,

    Min, Max,

    /// <summary>
    /// <c>ifThen(condition, a, b)</c>, of numbers, labels, text, sets, linear expressions or whole constraints. Only the chosen side is
    /// evaluated.
    /// </summary>
    IfThen,

    /// <summary>Seeded draws; <c>uniform</c> and <c>uniformInt</c> follow GAMS's sequence.</summary>
    Uniform, UniformInt, Normal,

    /// <summary><c>ord(i)</c> or <c>ord(label, set)</c>, from 1.</summary>
    Ord,

    /// <summary><c>position(label, set)</c>: as <c>ord</c>, but 0 for a label that is not a member.</summary>
    Position,

    /// <summary>The members of a set, or the nonzero entries of a parameter.</summary>
    Card,

    SameAs, Diag,

    /// <summary><c>next(i)</c>, <c>next(label, set)</c> or <c>next(label, set, steps)</c>; the circular forms wrap around.</summary>
    Next, Prev, CircularNext, CircularPrev,

    First, Last,

    /// <summary><c>member(position, set)</c>: the label at that position.</summary>
    Member,

    /// <summary>
    /// <c>describe(i)</c> or <c>describe(label, set)</c>: a member's description, else the label. <c>describe(symbol)</c>: the symbol's.
    /// </summary>
    Describe,

    /// <summary>
    /// Text: <c>concat(a, b, ...)</c>, <c>format("%d", n)</c>, <c>substr(text, from[, count])</c>, <c>length(text)</c>,
    /// <c>number(text)</c>.
    /// </summary>
    Concat, Format, Substr, Length, Number,

    /// <summary>
    /// Seconds since 1970 in UTC: <c>now()</c>, <c>timeOf(text, format)</c>, and back with <c>timeText(seconds, format)</c>.
    /// </summary>
    Now, TimeOf, TimeText,
}
