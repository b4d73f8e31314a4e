using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.DollarControl;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>Restates GAMS's attributes of sets, variables and models, and the functions that <c>.mdl</c> lacks.</summary>
sealed class ExpressionLowering(Listing listing)
{
    /// <summary>A model's attribute under its name in <c>.mdl</c>, or null if it has none.</summary>
    public static string? ModelAttributeFor(string lowerCase) => lowerCase switch
    {
        "modelstat" => "modelStat",
        "solvestat" => "solveStat",
        "tmodstat" or "tsolstat" => "status",
        "objval" => "objective",
        "objest" => "bound",
        "resusd" or "etsolve" or "etsolver" or "etalg" => "seconds",
        "numequ" => "rows",
        "numvar" => "columns",
        "numnz" => "nonzeros",
        "numdvar" => "integers",
        "reslim" => "timeLimit",
        "optcr" => "gapLimit",
        "optca" => "absoluteGapLimit",
        _ => null,
    };

    /// <summary>Lowers one expression whose parts are already lowered.</summary>
    public Expression Lower(Expression expression, bool inEquation)
    {
        if (expression is not Reference reference)
            return expression is Reduction reduction
                ? reduction with { Over = new ControllingSets(listing).Lower(reduction.Over) }
                : expression;
        string name = reference.Name.Text;
        if (reference.Suffix is not { Text: var written })
        {
            return !listing.Declares(name) ? Function(reference)
                : listing.Find(name) is LibraryFunction ? Refused(reference, GamsMessages.Library(reference.Span, name))
                : !inEquation && listing.Find(name) is VariableDeclaration && ExpandedText.IsOn(Switches.DotL, reference.Span)
                    ? With(reference, "l")
                : reference;
        }
        string suffix = written.ToLowerInvariant();
        return listing.Find(name) switch
        {
            _ when suffix == "ts" =>
                new TextLiteral(listing.DeclarationsOf(name).FindLast(symbol => symbol.Description is not null)?.Description ?? "",
                    reference.Span),
            _ when suffix == "tn" => new TextLiteral(name, reference.Span),
            _ when listing.IsSet(name) => OfSet(reference, suffix),
            VariableDeclaration or EquationDeclaration => OfVariable(reference, suffix),
            ModelDeclaration => OfModel(reference, suffix),
            FileDeclaration => Zero(reference),
            null when name.Equals("file", StringComparison.OrdinalIgnoreCase) => Zero(reference),
            null when name.Equals("system", StringComparison.OrdinalIgnoreCase) =>
                new TextLiteral(SystemValues.OfSystem(suffix, reference.Span.Locate().File), reference.Span),
            _ => reference,
        };
    }

    static Reference With(Reference reference, string suffix) =>
        reference with { Suffix = new(suffix, reference.Suffix?.Span ?? reference.Span) };

    Expression Zero(Reference reference)
    {
        listing.Report(GamsMessages.ReadsAsZero(reference.Span));
        return Number(0, reference.Span);
    }

    Expression OfSet(Reference reference, string suffix)
    {
        var at = reference.Span;
        var index = new Reference(reference.Name, null, [], at);
        Expression Call(string function) => listing.Call(function, at, index);

        return suffix switch
        {
            "val" => Call("number"),
            "ord" or "pos" => Call("ord"),
            "off" => Binary(Call("ord"), Operator.Minus, Number(1, at)),
            "rev" => Binary(Call("card"), Operator.Minus, Call("ord")),
            "first" => Binary(Call("ord"), Operator.Equal, Number(1, at)),
            "last" => Binary(Call("ord"), Operator.Equal, Call("card")),
            "len" => Call("length"),
            "tlen" => listing.Call("length", at, Call("describe")),
            "tl" => index,
            "te" when reference.Arguments is [Reference own] && own.Name.Text.Equals(index.Name.Text, StringComparison.OrdinalIgnoreCase) =>
                Call("describe"),
            "te" when !reference.Arguments.IsEmpty => listing.Call("describe", at, Tuple(reference.Arguments, at), index),
            _ => Refused(reference,
                GamsMessages.Unsupported(at, $"the attribute .{suffix} of a set", "Use .val, .ord, .first, .last, .tl or .te.")),
        };
    }

    Expression OfVariable(Reference reference, string suffix)
    {
        var at = reference.Span;
        Expression Gap(string above, string below) => Binary(With(reference, above), Operator.Minus, With(reference, below));

        return suffix switch
        {
            "range" => Gap("up", "lo"),
            "slacklo" => listing.Call("max", at, Number(0, at), Gap("l", "lo")),
            "slackup" => listing.Call("max", at, Number(0, at), Gap("up", "l")),
            "infeas" => listing.Call("max", at, Number(0, at), Gap("lo", "l"), Gap("l", "up")),
            "scale" or "prior" or "stage" => Ignored(reference, 1),
            "lower" => With(reference, "lo"),
            "upper" => With(reference, "up"),
            _ => reference,
        };
    }

    Expression Ignored(Reference reference, double value)
    {
        listing.Report(GamsMessages.Ignored(reference.Span, $"Any value given to .{reference.Suffix?.Text}"));
        return Number(value, reference.Span);
    }

    Expression OfModel(Reference reference, string suffix) => suffix switch
    {
        "numinfes" or "suminfes" or "maxinfes" or "meaninfes" => new Not(With(reference, "solved"), reference.Span),
        "marginals" => With(reference, "solved"),
        "domusd" or "numnlnz" or "numnlins" or "numredef" or "numdepnd" or "optfile" or "solprint" or "solvelink" =>
            Number(0, reference.Span),
        _ => ModelAttributeFor(suffix) is { } attribute ? With(reference, attribute) : Zero(reference),
    };

    Expression Function(Reference call)
    {
        var at = call.Span;
        string name = call.Name.Text.ToLowerInvariant();
        Expression Call(string function, params Expression[] arguments) => listing.Call(function, at, [.. arguments]);

        return (name, call.Arguments) switch
        {
            ("floor" or "ceil" or "trunc", [var x]) => new LastDigits(listing).Of(call, x),
            ("div", [var a, var b]) => Binary(a, Operator.Divide, b),
            ("div0", [var a, var b]) => Call("ifThen", b, Binary(a, Operator.Divide, b), Number(1e299, at)),
            ("rpower" or "vcpower" or "cvpower", [var a, var b]) => Binary(a, Operator.Power, b),
            ("signpower", [var a, NumberLiteral { Value: > 1 } b]) =>
                Binary(a, Operator.Times, Binary(Call("abs", a), Operator.Power, b with { Value = b.Value - 1 })),
            ("signpower", [var a, var b]) => Binary(Call("sign", a), Operator.Times, Binary(Call("abs", a), Operator.Power, b)),
            ("edist", [_, ..]) => Call("sqrt", Sum(call.Arguments.Select(part => Call("sqr", part)), at)),
            ("poly", [var x, _, ..]) =>
                Sum(call.Arguments.Skip(1).Select((factor, power) => Binary(factor, Operator.Times, Call("power", x, Number(power, at)))),
                    at),
            ("sigmoid", [var x]) => Binary(Number(1, at), Operator.Divide, Binary(Number(1, at), Operator.Plus, Call("exp", Negate(x)))),
            ("logit", [var x]) => Call("log", Binary(x, Operator.Divide, Binary(Number(1, at), Operator.Minus, x))),
            ("entropy", [var x]) => Binary(Negate(Binary(x, Operator.Times, Call("log", x))), Operator.Dollar, x),
            ("centropy", [var x, var y]) => CrossEntropy(x, y, Number(1e-20, at)),
            ("centropy", [var x, var y, var offset]) => CrossEntropy(x, y, offset),
            ("bool_not", [var x]) => new Not(x, at),
            ("bool_imp", [var a, var b]) => Binary(new Not(a, at), Operator.Or, b),
            ("bool_eqv", [var a, var b]) => new Not(Binary(a, Operator.Xor, b), at),
            (_, [var a, var b]) when OperatorNamed(name) is { } op => Binary(a, op, b),
            ("card", [TextLiteral text]) => Number(text.Value.Length, at),
            ("card", [Reference label]) when label.Span.Text.EndsWith(".tl", StringComparison.OrdinalIgnoreCase) => Call("length", label),
            ("mapval", [var x]) => Call("ifThen", Binary(x, Operator.Equal, new NumberLiteral(Text.Numbers.Na, at)), Number(5, at), Sum(
                [
                    Binary(Number(6, at), Operator.Dollar, Binary(x, Operator.Equal, Number(double.PositiveInfinity, at))),
                    Binary(Number(7, at), Operator.Dollar, Binary(x, Operator.Equal, Number(double.NegativeInfinity, at))),
                    Binary(Number(8, at), Operator.Dollar, Binary(x, Operator.And, Binary(x, Operator.Equal, Number(0, at)))),
                ], at)),
            ("gamma" or "loggamma" or "gammareg" or "beta" or "logbeta" or "betareg", [_, ..]) =>
                Refused(call, GamsMessages.Unsupported(call.Name.Span, $"GAMS's function {call.Name.Text}", "Give its values as data.")),
            ("ord", [TextLiteral, ..] or [_, _]) =>
                Refused(call, GamsMessages.Unsupported(at, "character codes from ord", "Use .val, or give the codes as data.")),
            ("undf", []) => new NumberLiteral(Text.Numbers.Na, at),
            ("execerror" or "errorlevel" or "sleep", _) => Number(0, at),
            ("jnow" or "jstart" or "timeelapsed" or "timeexec" or "timecomp" or "timestart" or "timeclose" or "heapsize", _) => Zero(call),
            ("randbinomial" or "randlinear" or "randtriangle", [_, ..]) => Refused(call, GamsMessages.RandomDraws(call.Name.Span)),
            ("handlecollect" or "handlestatus" or "handledelete" or "handlesubmit" or "readycollect", _) =>
                Refused(call, GamsMessages.Unsupported(at, "grid and asynchronous solves", "Read each result straight after its solve.")),
            _ => new Dates(listing, at).Lower(name, call.Arguments) ?? call,
        };

        Expression CrossEntropy(Expression x, Expression y, Expression offset)
        {
            var ratio = Binary(Binary(x, Operator.Plus, offset), Operator.Divide, Binary(y, Operator.Plus, offset));
            return Binary(x, Operator.Times, Call("log", ratio));
        }
    }

    static Operator? OperatorNamed(string function) => function switch
    {
        "bool_and" => Operator.And,
        "bool_or" => Operator.Or,
        "bool_xor" => Operator.Xor,
        "rel_eq" => Operator.Equal,
        "rel_ne" => Operator.NotEqual,
        "rel_lt" => Operator.Less,
        "rel_le" => Operator.LessOrEqual,
        "rel_gt" => Operator.Greater,
        "rel_ge" => Operator.GreaterOrEqual,
        _ => null,
    };

    Expression Refused(Reference reference, Diagnostic reason)
    {
        listing.Report(reason);
        return Number(1, reference.Span);
    }
}
