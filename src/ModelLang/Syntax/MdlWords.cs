namespace ModelLang.Syntax;

/// <summary>The words of <c>.mdl</c>, for its parser, its printer, and front ends that must rename. All tests ignore case.</summary>
static class MdlWords
{
    /// <summary>No symbol may have this name. Every other keyword is one only in its place.</summary>
    public static bool IsReserved(string name) => name.ToLowerInvariant() is
        "not" or "inf" or "eps" or "na" or "yes" or "no" or "sum" or "if" or "else" or "elseif" or "loop" or "while" or "for" or "repeat"
        or "until" or "each" or "alias" or "solve" or "display" or "printf" or "assert" or "abort" or "break" or "continue";

    /// <summary>A port must not use this name: it is no name at all, is reserved, or would be misread in some place.</summary>
    public static bool NeedsRenaming(string name) =>
        !IsName(name) || IsReserved(name)
        || name.ToLowerInvariant() is "in" or "where" or "and" or "or" or "xor" or "implies" or "all" or "using" or "minimizing"
        or "maximizing";

    /// <summary>A function or a kin of <c>sum</c>. A symbol may have this name, but then hides it: rename if the port calls it.</summary>
    public static bool IsBuiltIn(string name) =>
        ReductionNamed(name.ToLowerInvariant()) is not null || (IsName(name) && Enum.TryParse<Function>(name, ignoreCase: true, out _));

    /// <summary>
    /// The nearest name that needs no renaming and is not taken: <c>no</c> gives <c>no_</c>, and <c>a.b</c> gives <c>a_b</c>.
    /// </summary>
    public static string FreshName(string wanted, Func<string, bool> isTaken)
    {
        string stem = string.Concat(wanted.Select(c => Characters.ContinuesName(c) ? c : '_'));
        stem = IsName(stem) ? stem : "_" + stem;
        string name = stem;
        for (int attempt = 1; NeedsRenaming(name) || isTaken(name); attempt++)
            name = attempt == 1 ? stem + "_" : FormattableString.Invariant($"{stem}_{attempt}");
        return name;
    }

    public static bool IsName(string text) => text.Length > 0 && Characters.StartsName(text[0]) && text.All(Characters.ContinuesName);

    /// <summary>A label that data can hold without quotes.</summary>
    public static bool IsPlainLabel(string text) =>
        text.Length > 0 && Characters.ContinuesName(text[0]) && text.All(Characters.ContinuesLabel) && Characters.Plain(text) == text;

    public static ReductionKind? ReductionNamed(string lowerCase) => lowerCase switch
    {
        "sum" => ReductionKind.Sum,
        "prod" => ReductionKind.Product,
        "smin" => ReductionKind.Min,
        "smax" => ReductionKind.Max,
        "forall" => ReductionKind.ForAll,
        "exists" => ReductionKind.Exists,
        "setof" => ReductionKind.SetOf,
        "unionof" => ReductionKind.UnionOf,
        "interof" => ReductionKind.InterOf,
        "circuit" => ReductionKind.Circuit,
        "alldifferent" => ReductionKind.AllDifferent,
        "piecewise" => ReductionKind.Piecewise,
        _ => null,
    };

    public static string Spelling(ReductionKind kind) => kind switch
    {
        ReductionKind.Product => "prod",
        ReductionKind.Min => "smin",
        ReductionKind.Max => "smax",
        ReductionKind.AllDifferent => "allDifferent",
        _ => kind.ToString().ToLowerInvariant(),
    };

    public static string Spelling(Operator op) => op switch
    {
        Operator.Less => "<",
        Operator.LessOrEqual => "<=",
        Operator.Equal => "=",
        Operator.NotEqual => "<>",
        Operator.GreaterOrEqual => ">=",
        Operator.Greater => ">",
        Operator.Unrelated => "=n=",
        Operator.Plus => "+",
        Operator.Minus => "-",
        Operator.CircularPlus => "++",
        Operator.CircularMinus => "--",
        Operator.Times => "*",
        Operator.Divide => "/",
        Operator.Power => "**",
        Operator.Dollar => "$",
        _ => op.ToString().ToLowerInvariant(),
    };

    /// <summary>The comparison that holds where this one does not.</summary>
    public static Operator Opposite(Operator relation) => relation switch
    {
        Operator.Less => Operator.GreaterOrEqual,
        Operator.LessOrEqual => Operator.Greater,
        Operator.Equal => Operator.NotEqual,
        Operator.NotEqual => Operator.Equal,
        Operator.GreaterOrEqual => Operator.Less,
        _ => Operator.LessOrEqual,
    };

    public static Precedence PrecedenceOf(Operator op) => op switch
    {
        Operator.Implies => Precedence.Implies,
        <= Operator.Xor => Precedence.Or,
        Operator.And => Precedence.And,
        <= Operator.Within => Precedence.Comparison,
        <= Operator.SymDiff => Precedence.Union,
        Operator.Inter => Precedence.Inter,
        Operator.Cross => Precedence.Cross,
        <= Operator.CircularMinus => Precedence.Sum,
        <= Operator.Divide => Precedence.Product,
        Operator.Power => Precedence.Power,
        _ => Precedence.Dollar,
    };
}

/// <summary>How tightly an expression holds together, loosest first. <see cref="None"/> is for a token that is no operator.</summary>
enum Precedence { None, Implies, Or, And, Not, Comparison, In, Union, Inter, Cross, Range, Sum, Product, Power, Dollar, Primary }
