namespace ModelLang;

/// <summary>A language that ModelLang reads.</summary>
public enum Dialect
{
    /// <summary>ModelLang's own language, <c>.mdl</c>.</summary>
    Mdl,

    /// <summary>GAMS, <c>.gms</c>.</summary>
    Gams,

    /// <summary>AMPL and GNU MathProg: <c>.mod</c>, <c>.dat</c> and <c>.run</c>.</summary>
    Ampl,

    /// <summary>LINGO and LINDO: <c>.lng</c>, <c>.lg4</c> and <c>.ltx</c>.</summary>
    Lingo,

    /// <summary>GNU MathProg, for a listing that does not show whether it is that or AMPL: <c>.mathprog</c> and <c>.gmpl</c>.</summary>
    MathProg,
}
