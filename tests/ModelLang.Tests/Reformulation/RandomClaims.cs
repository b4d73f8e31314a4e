namespace ModelLang.Tests.Reformulation;

/// <summary>
/// A random model of logic over three small integers and a binary, made three times over: as text, in code, and as closures that brute
/// force evaluates.
/// </summary>
sealed class RandomClaims
{
    static readonly (int Lower, int Upper)[] Bounds = [(0, 3), (-1, 2), (0, 3), (0, 1)];
    readonly Random random;
    readonly Linear[] variables =
        [.. Bounds.Select((range, k) => Linear.Variable($"x{k + 1}", VariableKind.Whole, range.Lower, range.Upper))];
    readonly List<Rule> rules = [];
    readonly Value[] goals;

    public RandomClaims(int seed)
    {
        random = new Random(seed);
        for (int count = random.Next(1, 3); count > 0; count--)
            rules.Add(Logic(random.Next(1, 4)));
        goals = [Add(Term(2), Plain()), Add(Term(1), Plain())];
    }

    public string Text(bool inOrder) =>
        "set s = 1..4, n = 1..3; parameter least(s) / 2 -1 /, most(s) / 1 3, 2 2, 3 3, 4 1 /;\n"
        + "integer variable x(k in s) >= least(k), <= most(k);\n"
        + string.Concat(rules.Select((rule, k) => $"equation e{k}.. {rule.Text};\n"))
        + $"maximize gain.. {goals[0].Text};\nminimize loss.. {goals[1].Text};\n"
        + (inOrder ? "solve maximizing gain within 1 then minimizing loss;" : "solve maximizing gain;");

    public Model InCode()
    {
        var builder = new ModelBuilder("random").Maximize("gain", goals[0].Code);
        foreach (var (k, rule) in rules.Index())
            builder.Equation($"e{k}", rule.Code);
        return builder.Build();
    }

    public Linear Gain => goals[0].Code;

    /// <summary>The best gain, and the least loss among solutions within 1 of that; or null.</summary>
    public (double Gain, double Loss)? Best()
    {
        var points = Bounds.Aggregate(
            (IEnumerable<int[]>)[[]],
            (partial, range) =>
                partial.SelectMany(_ => Enumerable.Range(range.Lower, range.Upper - range.Lower + 1), int[] (x, v) => [.. x, v]));
        var feasible = points.Where(x => rules.All(rule => rule.Holds(x))).ToList();
        if (feasible.Count == 0)
            return null;
        double gain = feasible.Max(goals[0].At);
        return (gain, feasible.Where(x => goals[0].At(x) >= gain - 1 - 1e-9).Min(goals[1].At));
    }

    sealed record Value(string Text, Linear Code, Func<int[], double> At);

    sealed record Rule(string Text, Constraint Code, Func<int[], bool> Holds);

    static Value Add(Value a, Value b) => new($"{a.Text} + {b.Text}", a.Code + b.Code, x => a.At(x) + b.At(x));

    static Value Times(int factor, Value a) =>
        new(FormattableString.Invariant($"({factor}) * ({a.Text})"), factor * a.Code, x => factor * a.At(x));

    Value Single(int k) => new($"x({k + 1})", variables[k], x => x[k]);

    static Value Number(int value) => new(FormattableString.Invariant($"({value})"), value, _ => value);

    Value Plain() =>
        random.Next(3) == 0 ? Single(random.Next(4)) : Add(Single(random.Next(4)), Times(random.Next(-2, 3), Single(random.Next(4))));

    Value Term(int depth)
    {
        switch (random.Next(depth > 0 ? 6 : 1))
        {
            case 1 or 2:
                var counted = Logic(depth - 1);
                return Times(random.Next(-3, 4), new($"({counted.Text})", Linear.Indicator(counted.Code), x => counted.Holds(x) ? 1 : 0));
            case 3:
                var inner = Term(depth - 1);
                return new($"abs({inner.Text})", Linear.Abs(inner.Code), x => Math.Abs(inner.At(x)));
            case 4:
                return Add(Term(depth - 1), Term(depth - 1));
            default:
                return Plain();
        }
    }

    Rule Compare(Value a, Value b) => random.Next(6) switch
    {
        0 => new($"{a.Text} < {b.Text}", !(a.Code >= b.Code), x => a.At(x) < b.At(x)),
        1 => new($"{a.Text} <= {b.Text}", a.Code <= b.Code, x => a.At(x) <= b.At(x)),
        2 => new($"{a.Text} = {b.Text}", a.Code == b.Code, x => a.At(x) == b.At(x)),
        3 => new($"{a.Text} <> {b.Text}", a.Code != b.Code, x => a.At(x) != b.At(x)),
        4 => new($"{a.Text} >= {b.Text}", a.Code >= b.Code, x => a.At(x) >= b.At(x)),
        _ => new($"{a.Text} > {b.Text}", !(a.Code <= b.Code), x => a.At(x) > b.At(x)),
    };

    Rule Logic(int depth)
    {
        if (depth == 0)
            return Compare(Plain(), Number(random.Next(4)));
        var (a, b) = (Logic(depth - 1), Logic(random.Next(depth)));
        Value[] values = [Plain(), Add(Plain(), Number(random.Next(2))), Plain()];
        int limit = random.Next(4);
        int[] firstThree = [0, 1, 2];
        return random.Next(12) switch
        {
            0 or 1 => new($"({a.Text}) or ({b.Text})", a.Code | b.Code, x => a.Holds(x) || b.Holds(x)),
            2 => new($"({a.Text}) and ({b.Text})", a.Code & b.Code, x => a.Holds(x) && b.Holds(x)),
            3 => new($"not ({a.Text})", !a.Code, x => !a.Holds(x)),
            4 or 5 => new($"({a.Text}) implies ({b.Text})", a.Code.Implies(b.Code), x => !a.Holds(x) || b.Holds(x)),
            6 => new($"({a.Text}) xor ({b.Text})", Linear.Indicator(a.Code) != Linear.Indicator(b.Code), x => a.Holds(x) != b.Holds(x)),
            7 => new($"exists(k in n, x(k) = {limit})", Constraint.Any(firstThree.Select(k => variables[k] == limit)),
                x => x.AsSpan(0, 3).Contains(limit)),
            8 => new(
                $"forall(k in n, k = 2 or x(k) + k > {limit} + 1)",
                (variables[0] >= limit + 1) & (variables[2] + 1 >= limit),
                x => x[0] >= limit + 1 && x[2] + 1 >= limit),
            9 => new(
                $"allDifferent({string.Join(", ", values.Select(value => value.Text))})",
                Constraint.AllDifferent(values.Select(value => value.Code)),
                x => values.Select(value => value.At(x)).Distinct().Count() == 3),
            10 => new(
                $"{values[0].Text} <= {values[1].Text} <= {values[2].Text}",
                Constraint.Between(values[0].Code, values[1].Code, values[2].Code),
                x => values[0].At(x) <= values[1].At(x) && values[1].At(x) <= values[2].At(x)),
            _ => Compare(Term(depth), Number(limit)),
        };
    }
}
