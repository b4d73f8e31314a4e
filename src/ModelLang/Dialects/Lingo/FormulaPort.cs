using System.Collections.Frozen;
using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Lingo;

/// <summary>Translates LINGO's expressions.</summary>
sealed class FormulaPort(Porter porter)
{
    static readonly FrozenDictionary<string, Function> Alike = new[]
        {
            Function.Abs, Function.Sqrt, Function.Sqr, Function.Exp, Function.Log, Function.Log10, Function.Sign, Function.Mod,
                Function.Round,
            Function.Sin, Function.Cos, Function.Tan, Function.Sinh, Function.Cosh, Function.Tanh, Function.Pi,
        }
        .Select(function => (Name: $"@{function.ToString().ToUpperInvariant()}", Function: function))
        .Concat([("@FLOOR", Function.Trunc), ("@INT", Function.Floor), ("@SMAX", Function.Max), ("@SMIN", Function.Min),
            ("@IF", Function.IfThen),
            ("@PSN", Function.Errorf), ("@ASIN", Function.Arcsin), ("@ACOS", Function.Arccos), ("@ATAN", Function.Arctan),
                ("@ATAN2", Function.Arctan2),
            ("@STRLEN", Function.Length)])
        .ToFrozenDictionary(pair => pair.Item1, pair => pair.Item2);

    static readonly FrozenDictionary<string, Operator> Operators = new (string Sign, Operator Operator)[]
    {
        ("+", Operator.Plus), ("-", Operator.Minus), ("*", Operator.Times), ("/", Operator.Divide), ("^", Operator.Power),
        ("=", Operator.Equal), ("<=", Operator.LessOrEqual), (">=", Operator.GreaterOrEqual), ("#AND#", Operator.And),
            ("#OR#", Operator.Or),
        ("#EQ#", Operator.Equal), ("#NE#", Operator.NotEqual), ("#GT#", Operator.Greater), ("#GE#", Operator.GreaterOrEqual),
        ("#LT#", Operator.Less), ("#LE#", Operator.LessOrEqual),
    }.ToFrozenDictionary(pair => pair.Sign, pair => pair.Operator);

    /// <summary>The values of <c>@STATUS()</c>. Anything else is 3, undetermined.</summary>
    static readonly (string Status, int Code)[] Statuses = [("feasible", 4), ("unbounded", 2), ("infeasible", 1), ("optimal", 0)];

    PortNames Names => porter.Names;

    Catalogue Catalogue => porter.Catalogue;

    public Expression Value(Term term, Frame frame)
    {
        using var level = porter.Nesting.Enter(term.Span);
        return term switch
        {
            NumberTerm number => Number(number.Value, term.Span),
            TextTerm text => new TextLiteral(text.Value, term.Span),
            NameTerm name => Name(name, frame),
            PrefixTerm { Operator: "-" } minus => new Negation(Value(minus.Operand, frame), term.Span),
            PrefixTerm not => new Not(Value(not.Operand, frame), term.Span),
            InfixTerm infix => Infix(infix, frame),
            LoopTerm loop => Loop(loop, frame),
            _ => Call((CallTerm)term, frame),
        };
    }

    /// <summary>An entry of a quantity, with no suffix.</summary>
    public Reference Entry(NameTerm name, Frame frame, out Quantity quantity)
    {
        quantity = name.IsBare || Catalogue.Find(name.Name.Text) is not null
            ? Catalogue.Quantity(name.Name)
            : throw new DiagnosticException(
            PortingMessages.Undeclared(name.Name.Span, name.Name.Text, "attribute", Catalogue.Entities.Select(entity => entity.Name.Text)));
        return porter.Declarations.Refer(quantity, name.Span, porter.Indices.Key(quantity.Set, name, frame));
    }

    Expression Name(NameTerm name, Frame frame)
    {
        if (frame.Find(name) is { } index)
            return porter.Indices.Ordinal(index, name.Span);
        if (name.Name.Text[0] == '&')
            throw new DiagnosticException(PortingMessages.WrongKind(name.Span, "a position that no set's filter has here", "a value"));
        if (!frame.InModel && RowEntry(name, frame) is var (row, entry))
            return entry.With(row.Line.Maximize is null ? Suffix.Slack : Suffix.L);
        var value = Entry(name, frame, out var quantity);
        return quantity.IsKnown || frame.InModel ? value : value.With(Suffix.L);
    }

    /// <summary>The row that a name stands for in a calculation or a report, if it does.</summary>
    (Row Row, Reference Entry)? RowEntry(NameTerm name, Frame frame)
    {
        if (Catalogue.NamedRows.GetValueOrDefault(name.Name.Text) is not { } row || Catalogue.Find(name.Name.Text) is { IsDeclared: true })
            return null;
        var set = row.Loops.IsEmpty ? null : row.Loops is [var only]
            ? Catalogue.Set(only.Set)
            : new LingoSet(new(name.Name, [], null, null, []), [.. row.Loops.Select(loop => Catalogue.Set(loop.Set))]);
        return (row, Refer(porter.NameOf(row.Line), name.Span, porter.Indices.Key(set, name, frame)));
    }

    /// <summary>Logical operators group to the left at one level, so a change from <c>#AND#</c> to <c>#OR#</c> closes a bracket.</summary>
    Expression Infix(InfixTerm term, Frame frame)
    {
        ImmutableArray<Operator> signs = ImmutableArray.CreateRange(term.Operators, sign => Operators[sign]);
        bool flat = term.Operators[0][0] is not ('#' or '^') || (signs[0] is Operator.And or Operator.Or && signs.Distinct().Count() == 1);
        using var levels = porter.Nesting.Enter(term.Span, flat ? 0 : signs.Length - 1);
        ImmutableArray<Expression> operands = ImmutableArray.CreateRange(term.Operands, Value, frame);
        return !flat ? Leftwards(operands, signs)
            : signs[0] is Operator.Times or Operator.Divide ? Product(operands, signs, term.Span)
            : new Chain(operands, signs, term.Span);
    }

    static Expression Leftwards(ImmutableArray<Expression> operands, ImmutableArray<Operator> signs) =>
        signs.Index().Aggregate(operands[0], (left, sign) => Binary(left, sign.Item, operands[sign.Index + 1]));

    Expression Loop(LoopTerm loop, Frame frame)
    {
        if (loop.Function == "@WRITEFOR")
            throw new DiagnosticException(LingoMessages.Function(loop.Span, loop.Function, []));
        var over = porter.Indices.Bind([loop.Head], frame);
        var body = loop.Bodies is [var only]
            ? Value(only, over.Inner)
            : throw new DiagnosticException(PortingMessages.Arguments(loop.Span, loop.Function, loop.Bodies.Length));
        var kind = loop.Function switch
        {
            "@SUM" => ReductionKind.Sum,
            "@MIN" => ReductionKind.Min,
            "@MAX" => ReductionKind.Max,
            _ =>
            ReductionKind.Product
        };
        if (kind == ReductionKind.Sum)
            return SumOver(over.List, body) with { Span = loop.Span };
        var once = new Membership(Refer(Names.Invent("", over.Inner.Encloses), loop.Span),
            new SetLiteral([Number(1, loop.Span)], loop.Span), loop.Span);
        return Names.Reduce(kind, over.List.Items.IsEmpty ? over.List with { Items = [once] } : over.List, body, loop.Span);
    }

    Expression Call(CallTerm call, Frame frame)
    {
        var at = call.Span;
        switch (call)
        {
            case { Function: "@SIZE", Arguments: [NameTerm set] }:
                return Names.Call(Function.Card, at, porter.Declarations.Refer(Catalogue.Set(set.Name), at));
            case { Function: "@IN", Arguments: [NameTerm set, .. var key] }:
                return porter.Indices.Contains(Catalogue.Set(set.Name), key, frame, at);
            case { Function: "@INDEX" }:
                return Number(porter.Constants.Index(call), at);
            case { Function: "@DUAL", Arguments: [NameTerm name] } when !frame.InModel:
                return Dual(name, frame);
            case { Function: "@STATUS" } when !frame.InModel:
                return Statuses.Aggregate(Number(3, at), (otherwise, status) => Names.Call(Function.IfThen, at,
                    Binary(LastSolve(ModelAttribute.Status, at), Operator.Equal, new TextLiteral(status.Status, at)),
                        Number(status.Code, at), otherwise));
            case { Function: "@OBJBND" } when !frame.InModel:
                return LastSolve(ModelAttribute.Bound, at);
            default:
                return Alike.ContainsKey(call.Function) || call.Function is "@WRAP" or "@POW" or "@LOGB" or "@FPA" or "@FPL"
                    ? Formula(call, [.. call.Arguments.Select(argument => Value(argument, frame))], at)
                    : throw new DiagnosticException(
                        LingoMessages.Function(at, call.Function, Alike.Keys.Concat(["@SUM", "@FOR", "@SIZE", "@WRAP"])));
        }
    }

    Expression Formula(CallTerm call, ImmutableArray<Expression> arguments, Span at)
    {
        var one = Number(1, at);
        return (call.Function, arguments) switch
        {
            ("@WRAP", [var index, var limit]) => Plus(Names.Call(Function.FloorMod, at, Minus(index, one), limit), one),
            ("@POW", [var under, var power]) => Binary(under, Operator.Power, power),
            ("@LOGB", [var x, var under]) => Binary(Names.Call(Function.Log, at, x), Operator.Divide, Names.Call(Function.Log, at, under)),
            ("@FPL", [var rate, var periods]) => Discount(rate, periods),
            ("@FPA", [var rate, var periods]) => Binary(Minus(one, Discount(rate, periods)), Operator.Divide, rate),
            _ when Alike.TryGetValue(call.Function, out var function) => Names.Call(function, at, arguments),
            _ => throw new DiagnosticException(PortingMessages.Arguments(at, call.Function, arguments.Length)),
        };

        Expression Discount(Expression rate, Expression periods) => Binary(Plus(one, rate), Operator.Power, Negate(periods));
    }

    /// <summary>
    /// LINGO's dual price is how much the objective improves, and its reduced cost how much it worsens. A marginal is the plain change.
    /// </summary>
    Expression Dual(NameTerm name, Frame frame)
    {
        var found = RowEntry(name, frame);
        Quantity? quantity = null;
        var entry = found?.Entry ?? Entry(name, frame, out quantity);
        var solves = Catalogue.Solves.Where(solve => found is { Row: var row }
            ? solve.Includes(row)
            : Catalogue.Mentions(Catalogue.Rows.Where(solve.Includes)).Contains(quantity!));
        var senses = solves.SelectMany(solve => Catalogue.Rows.Where(solve.Includes)).Select(row => row.Line.Maximize).OfType<bool>()
            .Distinct().ToList();
        return senses is not [var maximize] || quantity is { IsKnown: true } ? throw new DiagnosticException(LingoMessages.Dual(name.Span))
            : maximize == found.HasValue ? entry.With(Suffix.M)
            : Negate(entry.With(Suffix.M));
    }
}
