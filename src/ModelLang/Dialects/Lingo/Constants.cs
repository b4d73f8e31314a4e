using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>
/// Works out the members of sets. LINGO's data goes by position and a port's by label, so a set that has data must be listed here,
/// even if its size is a scalar or a filter picks its members.
/// </summary>
sealed class Constants(Catalogue catalogue, ParseContext context)
{
    readonly Nesting nesting = new(2 * context.Limits.Nesting);
    readonly Dictionary<LingoSet, List<int[]>> filtered = [];
    readonly Dictionary<LingoSet, Dictionary<string, int>> places = [];
    readonly Dictionary<Quantity, double> calculated = [];

    /// <summary>The one assignment of each scalar that is calculated once, outside any loop, so far.</summary>
    public Dictionary<Quantity, Term?> Formulas { get; } = [];

    public long Size(LingoSet set, Span at)
    {
        double size = set switch
        {
            { Labels: { } labels } => labels.Count,
            { Last: { } last } => Math.Max(0, Math.Floor(Value(last, []))),
            { IsPrimitive: true } => throw new DiagnosticException(LingoMessages.NoMembers(at, set.Name.Text)),
            { Listed: null, Filter: null } => set.Parents.Aggregate(1.0, (product, parent) => product * Size(parent, at)),
            _ => Members(set, at).Count(),
        };
        return size <= context.Limits.Elements
            ? (long)size
            : throw new DiagnosticException(LingoMessages.TooLarge(at, context.Limits.Elements));
    }

    /// <summary>The members in LINGO's order, in which the last position varies fastest.</summary>
    public IEnumerable<int[]> Members(LingoSet set, Span at)
    {
        if (set.IsPrimitive)
            return Enumerable.Range(1, (int)Size(set, at)).Select(position => new[] { position });
        if ((set.Listed ?? filtered.GetValueOrDefault(set)) is { } known)
            return known;
        if (set.Parents.Aggregate(1.0, (product, parent) => product * Size(parent, at)) > context.Limits.Elements)
            throw new DiagnosticException(LingoMessages.TooLarge(at, context.Limits.Elements));
        var all = set.Parents.Skip(1).Aggregate(Members(set.Parents[0], at), (heads, parent) => Cross(heads, [.. Members(parent, at)]));
        return set.Filter is null ? all : filtered[set] = [.. all.Where(member => Value(set.Filter, member) != 0)];
    }

    /// <summary>The value of <c>@INDEX</c>. With no set, the first primitive set that has the member counts.</summary>
    public int Index(CallTerm call)
    {
        string[] names = [.. call.Arguments.Select(argument => argument is TextTerm text ? text.Value : argument.Span.Text)];
        if (names is [var member])
        {
            return catalogue.Entities.OfType<LingoSet>().Where(set => set.IsPrimitive).Select(set => set.Position(member))
                .FirstOrDefault(place => place > 0)
                is > 0 and var found
                    ? found
                    : throw new DiagnosticException(PortingMessages.Undeclared(call.Span, member, "set member", []));
        }
        var owner = call.Arguments is [NameTerm name, ..] && catalogue.Set(name.Name) is var named
            && named.Primitives.Count == names.Length - 1
            ? named
            : throw new DiagnosticException(PortingMessages.Arguments(call.Span, call.Function, names.Length));
        return Place(owner, [.. owner.Primitives.Select((primitive, place) => primitive.Position(names[place + 1]))],
            call.Span) is > 0 and var index
            ? index
            : throw owner.NotAMember(string.Join(", ", names[1..]), call.Span);
    }

    static IEnumerable<int[]> Cross(IEnumerable<int[]> heads, List<int[]> tails) =>
        heads.SelectMany(_ => tails, int[] (head, tail) => [.. head, .. tail]);

    int Place(LingoSet set, int[] member, Span at)
    {
        if (set.IsPrimitive)
            return member is [var only] && only >= 1 && only <= Size(set, at) ? only : 0;
        if (!places.TryGetValue(set, out var known))
        {
            known = [];
            foreach (var (place, each) in Members(set, at).Index())
                known.TryAdd(string.Join(',', each), place + 1);
            places[set] = known;
        }
        return known.GetValueOrDefault(string.Join(',', member));
    }

    /// <summary>The value of a term in which <c>&amp;1</c>, <c>&amp;2</c> and so on are the positions of a member.</summary>
    double Value(Term term, int[] member)
    {
        using var level = nesting.Enter(term.Span);
        context.Cancellation.ThrowIfCancellationRequested();
        return term switch
        {
            NumberTerm number => number.Value,
            NameTerm { Name.Text: ['&', .. var digits] } when Numerals.Read(digits) is { } place && place >= 1 && place <= member.Length =>
                member[(int)place - 1],
            NameTerm name when catalogue.Find(name.Name.Text) is Quantity quantity => Entry(quantity, name, member),
            PrefixTerm prefix => prefix.Operator == "-" ? -Value(prefix.Operand, member) : Truth(Value(prefix.Operand, member) == 0),
            InfixTerm infix => infix.Operators.Index().Aggregate(Value(infix.Operands[0], member),
                (left, sign) => Apply(left, sign.Item, Value(infix.Operands[sign.Index + 1], member))),
            CallTerm { Function: "@INDEX" } call => Index(call),
            CallTerm { Function: "@SIZE", Arguments: [NameTerm set] } => Size(catalogue.Set(set.Name), term.Span),
            CallTerm { Function: "@IN", Arguments: [NameTerm set, .. var key] } =>
                Truth(Place(catalogue.Set(set.Name), Key(key, member), term.Span) > 0),
            CallTerm call => Call(call, [.. call.Arguments.Select(argument => Value(argument, member))]),
            _ => throw NotConstant(term),
        };
    }

    static DiagnosticException NotConstant(Term term) => new(LingoMessages.NotConstant(term.Span));

    static double Truth(bool holds) => holds ? 1 : 0;

    int[] Key(ImmutableArray<Term> subscripts, int[] member) => [.. subscripts.Select(subscript => (int)Value(subscript, member))];

    double Entry(Quantity quantity, NameTerm name, int[] member)
    {
        if (Formulas.TryGetValue(quantity, out var formula))
        {
            return formula is null ? throw NotConstant(name)
                : calculated.TryGetValue(quantity, out double known) ? known
                : calculated[quantity] = Value(formula, []);
        }
        if (quantity.Set is null && context.Settings.TryGetValue(quantity.Name.Text, out string? setting)
            && Numerals.Read(setting) is { } given)
            return given;
        int place = quantity is { Set: { } set, Values.Length: > 1 }
            ? Place(set, name.IsBare ? member : Key(name.Subscripts, member), name.Span)
            : 1;
        return place > 0 && quantity.Values is { } values && place <= values.Length && !double.IsNaN(values[place - 1])
            ? values[place - 1]
            : throw NotConstant(name);
    }

    static double Apply(double left, string sign, double right) => sign switch
    {
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "/" => left / right,
        "^" => Math.Pow(left, right),
        "#AND#" => Truth(left != 0 && right != 0),
        "#OR#" => Truth(left != 0 || right != 0),
        "#EQ#" => Truth(left == right),
        "#NE#" => Truth(left != right),
        "#GT#" => Truth(left > right),
        "#GE#" => Truth(left >= right),
        "#LT#" => Truth(left < right),
        _ => Truth(left <= right),
    };

    static double Call(CallTerm call, double[] arguments) => (call.Function, arguments) switch
    {
        ("@ABS", [var x]) => Math.Abs(x),
        ("@FLOOR", [var x]) => Math.Truncate(x),
        ("@SQRT", [var x]) => Math.Sqrt(x),
        ("@SQR", [var x]) => x * x,
        ("@MOD", [var x, var y]) => x % y,
        ("@WRAP", [var x, var y]) => x - y * Math.Floor((x - 1) / y),
        ("@IF", [var test, var then, var otherwise]) => test != 0 ? then : otherwise,
        ("@SMAX", [_, ..]) => arguments.Max(),
        ("@SMIN", [_, ..]) => arguments.Min(),
        _ => throw NotConstant(call),
    };
}
