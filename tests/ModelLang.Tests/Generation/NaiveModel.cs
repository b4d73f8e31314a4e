using System.Collections.Immutable;
using System.Text;
using static System.Globalization.CultureInfo;
using Values = System.Collections.Immutable.ImmutableDictionary<string, string>;

namespace ModelLang.Tests.Generation;

/// <summary>
/// A random model, made twice over: as text, and as closures that evaluate it by walking the full product of every sum.
/// It shares no code with the product, and mixes both index styles. A missing <c>required</c> entry and <c>na</c> are both NaN here, which
/// zero annihilates; where one reaches a row, the product must report an error.
/// </summary>
sealed class NaiveModel
{
    const int Aliases = 14;
    readonly Random random;
    readonly StringBuilder text = new();
    readonly Dictionary<char, string[]> sets = [];
    readonly Dictionary<string, List<string[]>> relations = [];
    readonly Dictionary<string, Dictionary<string, double>> parameters = [];
    readonly ModelLang.Evaluation.RandomDraws draws = new(ModelLang.Evaluation.RandomDraws.DefaultSeed);
    int names;

    /// <summary>The parameters that coefficients may read besides the sparse ones, with the value of a missing entry.</summary>
    readonly Dictionary<string, double> defaults = [];

    public NaiveModel(int seed)
    {
        random = new Random(seed);
        foreach (char set in "ABC")
            AddSet(set);
        foreach (string relation in new[] { "rA", "rAB", "rBC", "rAA", "rABC" })
            AddRelation(relation);
        foreach (string parameter in new[] { "pA", "pAB", "pBC", "pAA", "pABC", "pCB" })
            AddParameter(parameter);
        text.Append("variable xAB(A, B), xB(B), xABC(A, B, C), xCA(C, A);\n");
        AddAssignment("pAB");
        AddAssignment("rBC");
        AddAssignment("pAA");
        AddParameter("dAB", " default 2", 2);
        AddDraws();
        if (random.Next(2) == 0)
        {
            AddParameter("qAB", " required", double.NaN);
            AddParameter("nBC", " default na", double.NaN);
        }
        for (int k = 0; k < 3; k++)
            AddEquation($"e{k}");
        text.Append("solve;\n");
    }

    public string Text => text.ToString();

    public List<string> Rows { get; } = [];

    /// <summary>Some row needs a value that is missing.</summary>
    public bool Fails { get; private set; }

    /// <summary>A missing value multiplies something that turns out to have no terms, which may count as an error or not.</summary>
    public bool MayFail { get; private set; }

    public static string Row(string name, IEnumerable<(string Column, double Value)> terms, double limit) =>
        FormattableString.Invariant(
            $"{name}: {string.Join(' ', terms.Select(term => FormattableString.Invariant($"{term.Value} {term.Column}")))} <= {limit + 0.0}"
        );

    sealed record Index(string Name, char Set, bool Positional);

    sealed record Number(string Text, Func<Values, double> At);

    sealed record Linear(string Text, Action<Values, double, List<(string Column, double Value)>> Emit);

    sealed record Space(string Text, ImmutableList<Index> Scope, Index[] Own, Func<Values, IEnumerable<Values>> Tuples);

    T Pick<T>(IEnumerable<T> choices) => choices.ToList() is var list ? list[random.Next(list.Count)] : default;

    IEnumerable<string[]> Product(string over) =>
        over.Aggregate(
            (IEnumerable<string[]>)
                [
                    [],
                ],
            (tuples, set) => tuples.SelectMany(_ => sets[set], (tuple, label) => (string[])[.. tuple, label])
        );

    List<string[]> Sample(string over)
    {
        double share = Pick([0, 0.02, 0.05, 0.1, 0.3, 1]) * (over.Length == 1 ? 4 : 1);
        return [.. Product(over).Where(_ => random.NextDouble() < share).OrderBy(_ => random.Next())];
    }

    void AddSet(char set)
    {
        sets[set] =
        [
            .. Enumerable.Range(1, 12).OrderBy(_ => random.Next()).Take(random.Next(5, 10)).Select(k => set == 'B' ? $"b{k}" : $"{k}"),
        ];
        text.Append(
            InvariantCulture,
            $"set {set} / {string.Join(", ", sets[set])} /;\nalias ({set}, {string.Join(", ", Enumerable.Range(0, Aliases).Select(k => $"{set}{k}"))});\n"
        );
    }

    void AddRelation(string name)
    {
        relations[name] = Sample(name[1..]);
        text.Append(
            InvariantCulture,
            $"set {name}({string.Join(", ", name[1..].ToCharArray())}) / {string.Join(", ", relations[name].Select(tuple => string.Join('.', tuple)))} /;\n"
        );
    }

    void AddParameter(string name, string clause = "", double? missing = null)
    {
        // Entries that are needed are mostly there, or nearly every model would fail.
        var keys = missing is double.NaN ? [.. Product(name[1..]).Where(_ => random.Next(12) > 0)] : Sample(name[1..]);
        parameters[name] = keys.ToDictionary(tuple => string.Join('.', tuple), _ => (double)random.Next(-2, 5));
        if (missing is { } value)
            defaults[name] = value;
        string entries = string.Join(", ", parameters[name].Select(entry => FormattableString.Invariant($"{entry.Key} {entry.Value}")));
        text.Append(InvariantCulture, $"parameter {name}({string.Join(", ", name[1..].ToCharArray())}){clause} / {entries} /;\n");
    }

    /// <summary>Every tuple draws, in written order, also where a sparse factor is zero, and also through a default.</summary>
    void AddDraws()
    {
        bool throughDefault = random.Next(2) == 0;
        text.Append("parameter luck(C, B) default uniformInt(1, 4);\n");
        text.Append(InvariantCulture, $"pCB(C, B) = pCB(C, B) * {(throughDefault ? "luck(C, B)" : "uniformInt(1, 4)")};\n");
        foreach (string key in Product("CB").Select(tuple => string.Join('.', tuple)))
            parameters["pCB"][key] = parameters["pCB"].GetValueOrDefault(key) * Math.Floor(1 + 4 * draws.Uniform());
    }

    IEnumerable<string> Sparse => parameters.Keys.Except(defaults.Keys);

    static double Times(double x, double y) => x == 0 || y == 0 ? 0 : x * y;

    /// <summary>A coefficient times an entry that has a default or may be missing, in either order.</summary>
    Number Risky(Number coefficient, ImmutableList<Index> scope)
    {
        if (defaults.Count == 0 || random.Next(3) > 0)
            return coefficient;
        var entry = Entry(Pick(defaults.Keys), scope);
        return random.Next(2) == 0 ? Both(entry, "*", coefficient, Times) : Both(coefficient, "*", entry, Times);
    }

    Index Fresh(char set, bool positional, IEnumerable<Index> scope) =>
        positional
            ? new(Enumerable.Range(0, Aliases).Select(k => $"{set}{k}").First(name => scope.All(index => index.Name != name)), set, true)
            : new($"i{names++}", set, false);

    Space MakeSpace(ImmutableList<Index> outer, int most, int depth)
    {
        var (scope, items) = (outer, new List<string>());
        Func<Values, IEnumerable<Values>> tuples = values => [values];
        for (int count = random.Next(1, most + 1); count > 0 && scope.Count - outer.Count < most; count--)
        {
            bool positional = random.Next(2) == 0;
            string relation = random.Next(3) == 0 ? Pick(["rAB", "rBC", "rAA", "rABC"]) : null;
            var (before, pattern) = (scope, new List<Index>());
            foreach (char set in relation?[1..] ?? Pick(["A", "B", "C"]))
            {
                var known = before.Where(index => index.Set == set).ToList();
                pattern.Add(relation is not null && known.Count > 0 && random.Next(3) > 0 ? Pick(known) : Fresh(set, positional, scope));
                scope = scope.Contains(pattern[^1]) ? scope : scope.Add(pattern[^1]);
            }
            string written = string.Join(", ", pattern.Select(index => index.Name));
            items.Add(
                (relation, positional) switch
                {
                    (null, true) => written,
                    (null, false) => $"{written} in {pattern[0].Set}",
                    (_, true) => $"{relation}({written})",
                    _ => $"({written}) in {relation}",
                }
            );
            var earlier = tuples;
            tuples = start =>
                from values in earlier(start)
                from member in relation is null ? Product($"{pattern[0].Set}") : relations[relation]
                where pattern.Zip(member).All(part => !before.Contains(part.First) || values[part.First.Name] == part.Second)
                select values.SetItems(pattern.Zip(member, (index, label) => KeyValuePair.Create(index.Name, label)));
        }
        var condition = random.Next(4) == 0 ? null : Condition(scope, depth);
        return new(
            string.Join(", ", items) + (condition is null ? "" : $" where {condition.Text}"),
            scope,
            [.. scope.Skip(outer.Count)],
            values => tuples(values).Where(tuple => condition is null || condition.At(tuple) != 0)
        );
    }

    /// <summary>A symbol with subscripts, and the key that they give: null where a lag runs off the end.</summary>
    (string Text, Func<Values, string> Key) Subscripted(string symbol, ImmutableList<Index> scope)
    {
        var parts = symbol[1..].Select(set => Subscript(set, scope)).ToList();
        return (
            $"{symbol}({string.Join(", ", parts.Select(part => part.Text))})",
            values => parts.Select(part => part.Label(values)).ToList() is var key && key.Contains(null) ? null : string.Join('.', key)
        );
    }

    (string Text, Func<Values, string> Label) Subscript(char set, ImmutableList<Index> scope)
    {
        var (known, members) = (scope.Where(index => index.Set == set).TakeLast(2).ToList(), sets[set]);
        if (known.Count == 0 || random.Next(12) == 0)
            return Pick(members) is var label ? ($"\"{label}\"", _ => label) : default;
        var (index, by) = (Pick(known), random.Next(1, 3));
        int Place(Values values) => Array.IndexOf(members, values[index.Name]);
        return (index.Positional ? random.Next(12) : 9) switch
        {
            0 => ($"{index.Name}-{by}", values => members.ElementAtOrDefault(Place(values) - by)),
            1 => ($"{index.Name}+{by}", values => members.ElementAtOrDefault(Place(values) + by)),
            2 => ($"{index.Name}++{by}", values => members[(Place(values) + by) % members.Length]),
            _ => (index.Name, values => values[index.Name]),
        };
    }

    Number Entry(string symbol, ImmutableList<Index> scope)
    {
        var (written, key) = Subscripted(symbol, scope);
        return new(
            written,
            values =>
                key(values) is not { } found ? 0
                : symbol[0] != 'r' ? parameters[symbol].GetValueOrDefault(found, defaults.GetValueOrDefault(symbol))
                : relations[symbol].Any(tuple => string.Join('.', tuple) == found) ? 1
                : 0
        );
    }

    static Number Both(Number a, string sign, Number b, Func<double, double, double> apply) =>
        new($"({a.Text} {sign} {b.Text})", values => apply(a.At(values), b.At(values)));

    Number Place(Index index) =>
        new(
            $"ord({index.Name}{(index.Positional ? "" : $", {index.Set}")})",
            values => Array.IndexOf(sets[index.Set], values[index.Name]) + 1
        );

    Number Literal() => random.Next(4) is var value ? new($"{value}", _ => value) : null;

    Number Condition(ImmutableList<Index> scope, int depth)
    {
        var (a, b) = (Pick(scope), Pick(scope));
        if (random.Next(4) == 0)
            return Comparison(scope);
        return random.Next(depth > 0 ? 13 : 8) switch
        {
            0 or 1 or 2 => Entry(Pick(relations.Keys), scope),
            3 => Entry(Pick(Sparse), scope),
            4 => Pick([
                Both(Coefficient(scope, 0), ">", Literal(), (x, y) => x > y ? 1 : 0),
                Both(Coefficient(scope, 0), "<=", Literal(), (x, y) => x <= y ? 1 : 0),
            ]),
            5 => Both(Place(a), "=", Both(Place(b), "+", Literal(), (x, y) => x + y), (x, y) => x == y ? 1 : 0),
            6 when a.Set != 'B' && b.Set != 'B' => new(
                $"({a.Name} = 1 + {b.Name})",
                values => int.Parse(values[a.Name], InvariantCulture) == 1 + int.Parse(values[b.Name], InvariantCulture) ? 1 : 0
            ),
            6 or 7 => new($"sameas({a.Name}, {b.Name})", values => values[a.Name] == values[b.Name] ? 1 : 0),
            8 or 9 or 10 => Both(Condition(scope, depth - 1), "and", Condition(scope, depth - 1), (x, y) => x != 0 && y != 0 ? 1 : 0),
            11 => Both(Condition(scope, depth - 1), "or", Condition(scope, depth - 1), (x, y) => x != 0 || y != 0 ? 1 : 0),
            _ => Condition(scope, depth - 1) is var denied ? new($"(not {denied.Text})", values => denied.At(values) == 0 ? 1 : 0) : null,
        };
    }

    /// <summary>A window, an ordering of labels or places, or a threshold on a parameter.</summary>
    Number Comparison(ImmutableList<Index> scope)
    {
        var (near, far) = (Measure(scope[^1]), Measure(Pick(scope)));
        var offset = random.Next(3) == 0 ? Entry(Pick(Sparse), scope) : Literal();
        int period = random.Next(2, 8);
        return random.Next(11) switch
        {
            7 => Related(Remainder("mod", Both(Minus(far, near), "+", Pick([offset, Whole(14)]), (x, y) => x + y)), Literal()),
            8 => Related(offset, Remainder("floorMod", Minus(near, far))),
            9 => InRange(near, Minus(far, offset), far),
            10 => Both(Related(Remainder("floorMod", Minus(far, near)), Literal()), "and", Related(near, offset), (x, y) => x * y),
            0 => Related(near, Both(far, "+", offset, (x, y) => x + y)),
            1 => Both(Related(near, far), "and", Related(Minus(far, offset), near), (x, y) => x * y),
            2 => Related(Abs(Minus(near, far)), offset),
            3 => Related(Both(Minus(near, far), "/", new("(-2)", _ => -2), (x, y) => x / y), Literal()),
            4 => Related(Entry("pA", scope), far),
            5 => Related(Minus(Literal(), Abs(Minus(far, near))), offset),
            _ => Related(Entry(defaults.ContainsKey("dAB") ? "dAB" : "pAA", scope), Literal()),
        };

        static Number Minus(Number x, Number y) => Both(x, "-", y, (first, second) => first - second);
        static Number Whole(int number) => new($"{number}", _ => number);
        static Number InRange(Number x, Number first, Number last) => new(
            $"({x.Text} in {first.Text}..{last.Text})",
            values => first.At(values) <= x.At(values) && x.At(values) <= last.At(values) ? 1 : 0);
        Number Remainder(string function, Number x) => new(
            $"{function}({x.Text}, {period})",
            values => function == "mod" ? x.At(values) % period : ((x.At(values) % period) + period) % period);
        static Number Abs(Number x) => new($"abs({x.Text})", values => Math.Abs(x.At(values)));
    }

    Number Measure(Index index) =>
        index is { Set: not 'B', Positional: false } && random.Next(2) == 0
            ? new(index.Name, values => int.Parse(values[index.Name], InvariantCulture))
            : Place(index);

    Number Related(Number a, Number b)
    {
        var (sign, holds) = Pick<(string, Func<double, double, bool>)>([
            ("<", (x, y) => x < y),
            ("<=", (x, y) => x <= y),
            ("=", (x, y) => x == y),
            ("<>", (x, y) => x != y),
            (">=", (x, y) => x >= y),
            (">", (x, y) => x > y),
        ]);
        return Both(a, sign, b, (x, y) => holds(x, y) ? 1 : 0);
    }

    /// <summary>
    /// Divides by a power of two, which is exact, or by a parameter that is zero in places, where the quotient is guarded.
    /// </summary>
    Number Quotient(ImmutableList<Index> scope)
    {
        var (dividend, entry) = (Entry(Pick(Sparse), scope), Entry(Pick(Sparse), scope));
        if (random.Next(2) == 0)
            return new($"({dividend.Text} / (1 + ({entry.Text} > 0)))", values => dividend.At(values) / (entry.At(values) > 0 ? 2 : 1));
        return new(
            $"(({dividend.Text} / sign({entry.Text}))${entry.Text})",
            values => entry.At(values) == 0 ? 0 : dividend.At(values) / Math.Sign(entry.At(values))
        );
    }

    Number Coefficient(ImmutableList<Index> scope, int depth)
    {
        if (depth > 0 && random.Next(6) == 0)
        {
            bool hasDefault = defaults.ContainsKey("dAB") && random.Next(2) == 0;
            return hasDefault ? Both(Entry("dAB", scope), "-", new("2", _ => 2), (x, y) => x - y) : Quotient(scope);
        }
        switch (random.Next(depth > 0 ? 9 : 4))
        {
            case < 3:
                return Entry(Pick(Sparse), scope);
            case 3:
                return scope.IsEmpty ? Literal() : Place(Pick(scope));
            case 4 or 5:
                return Both(Coefficient(scope, depth - 1), "*", Coefficient(scope, depth - 1), (x, y) => x * y);
            case 6:
                return Both(Coefficient(scope, depth - 1), "-", Coefficient(scope, depth - 1), (x, y) => x - y);
            case 7 when !scope.IsEmpty:
                return Both(Coefficient(scope, depth - 1), "$", Condition(scope, 0), (x, y) => y != 0 ? x : 0);
            default:
                var space = MakeSpace(scope, 1, 0);
                var body = Coefficient(space.Scope, depth - 1);
                return new($"sum({space.Text}, {body.Text})", values => space.Tuples(values).Sum(body.At));
        }
    }

    Linear Term(ImmutableList<Index> scope, int sums)
    {
        switch (random.Next(sums > 0 ? 14 : 7))
        {
            case < 3:
                string symbol = Pick(["xAB", "xB", "xABC", "xCA"]);
                var (written, key) = Subscripted(symbol, scope);
                return new(
                    written,
                    (values, factor, terms) =>
                        terms.AddRange(key(values) is { } found ? [($"{symbol}({found.Replace('.', ',')})", factor)] : [])
                );
            case < 5:
                var (coefficient, scaled) = (Risky(Coefficient(scope, scope.Count < 4 ? 1 : 0), scope), Term(scope, sums));
                return new(
                    $"({coefficient.Text} * {scaled.Text})",
                    (values, factor, terms) =>
                    {
                        double value = coefficient.At(values);
                        MayFail |= double.IsNaN(value);
                        if (value != 0)
                            scaled.Emit(values, factor * value, terms);
                    }
                );
            case 5:
                var (left, right) = (Term(scope, 0), Term(scope, sums));
                return new(
                    $"({left.Text} - {right.Text})",
                    (values, factor, terms) =>
                    {
                        left.Emit(values, factor, terms);
                        right.Emit(values, -factor, terms);
                    }
                );
            case 6 when !scope.IsEmpty:
                var (guard, guarded) = (Condition(scope, 1), Term(scope, sums));
                return new(
                    $"({guarded.Text}${guard.Text})",
                    (values, factor, terms) => (guard.At(values) != 0 ? guarded : null)?.Emit(values, factor, terms)
                );
            default:
                var space = MakeSpace(scope, Math.Clamp(4 - scope.Count, 1, 3), 2);
                var body = Term(space.Scope, space.Scope.Count < 3 ? sums - 1 : 0);
                return new(
                    $"sum({space.Text}, {body.Text})",
                    (values, factor, terms) => space.Tuples(values).ToList().ForEach(tuple => body.Emit(tuple, factor, terms))
                );
        }
    }

    /// <summary>A parallel assignment. A set that is assigned takes the order of its domain.</summary>
    void AddAssignment(string symbol)
    {
        var scope = symbol[1..].Aggregate(ImmutableList<Index>.Empty, (known, set) => known.Add(Fresh(set, true, known)));
        var condition = random.Next(2) == 0 ? new Number("1", _ => 1) : Condition(scope, 1);
        var value = symbol[0] == 'r' ? Condition(scope, 1) : Coefficient(scope, 2);
        text.Append(
            InvariantCulture,
            $"{symbol}({string.Join(", ", scope.Select(index => index.Name))})${condition.Text} = {value.Text};\n"
        );
        var results = Product(symbol[1..])
            .Select(tuple => (Tuple: tuple, Values: scope.Zip(tuple).ToImmutableDictionary(part => part.First.Name, part => part.Second)))
            .Select(entry =>
                (
                    entry.Tuple,
                    Key: string.Join('.', entry.Tuple),
                    Value: condition.At(entry.Values) != 0 ? value.At(entry.Values) : (double?)null
                )
            )
            .ToList();
        if (symbol[0] == 'p')
        {
            parameters[symbol] = results.ToDictionary(
                entry => entry.Key,
                entry => entry.Value ?? parameters[symbol].GetValueOrDefault(entry.Key)
            );
            return;
        }
        relations[symbol] =
        [
            .. results
                .Where(entry => entry.Value is { } member ? member != 0 : relations[symbol].Any(entry.Tuple.SequenceEqual))
                .Select(entry => entry.Tuple),
        ];
    }

    void AddEquation(string name)
    {
        var space = random.Next(3) == 0 ? null : MakeSpace([], 2, 1);
        var (body, limit) = (Term(space?.Scope ?? [], 2), Coefficient(space?.Scope ?? [], 0));
        text.Append(InvariantCulture, $"equation {name}{(space is null ? "" : $"({space.Text})")}.. {body.Text} <= {limit.Text};\n");
        foreach (var values in space?.Tuples(Values.Empty) ?? [Values.Empty])
        {
            List<(string Column, double Value)> terms = [];
            body.Emit(values, 1, terms);
            Fails |= terms.Exists(term => double.IsNaN(term.Value));
            var merged = terms
                .GroupBy(term => term.Column, (column, same) => (column, Value: same.Sum(term => term.Value)))
                .Where(term => term.Value != 0)
                .ToList();
            if (merged.Count > 0 || limit.At(values) < 0)
                Rows.Add(
                    Row(
                        space is null ? name : $"{name}({string.Join(',', space.Own.Select(index => values[index.Name]))})",
                        merged,
                        limit.At(values)
                    )
                );
        }
    }
}
