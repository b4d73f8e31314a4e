using ModelLang.Problems;

namespace ModelLang.Tests.Problems;

public enum Construct { Implies, Product, SwitchedRow, Extremes, SemiContinuous, Sos, Circuit, Everything }

/// <summary>Small random problems whose optimum <see cref="BruteForce"/> can find.</summary>
sealed class RandomLogic
{
    readonly Random random;
    readonly List<LinearForm> binaries = [], numbers = [];
    int names;

    /// <summary>Some bounds are given as rows, so that they are only implied.</summary>
    public RandomLogic(int seed, Construct construct)
    {
        random = new(seed);
        for (int count = 0; count < (construct == Construct.Circuit ? 1 : 2); count++)
        {
            binaries.Add(Sketch.Binary($"y({count})"));
            int lower = random.Next(-3, 2), upper = lower + random.Next(4);
            bool declared = random.Next(3) > 0;
            numbers.Add(declared ? Sketch.Whole($"x({count})", lower, upper) : Sketch.Whole($"x({count})", -Sketch.Inf));
            if (!declared)
                Sketch.Row($"limits({count})", numbers[^1], lower, upper);
        }
        numbers.AddRange(binaries);
        for (int count = construct == Construct.Circuit ? 1 : random.Next(1, 4); count > 0; count--)
            Add(construct == Construct.Everything ? (Construct)random.Next((int)Construct.Circuit) : construct);
        for (int count = random.Next(2); count > 0; count--)
            AddRow(Form());
        var objective = LinearForm.Sum(numbers.Select(number => random.Next(-6, 7) / 2.0 * number)) + random.Next(3);
        _ = random.Next(2) == 0 ? Sketch.Minimize(objective) : Sketch.Maximize(objective);
    }

    public Sketch Sketch { get; } = new();

    T Pick<T>(List<T> choices) => choices[random.Next(choices.Count)];

    LinearForm Form() =>
        LinearForm.Sum(numbers.OrderBy(_ => random.Next()).Take(random.Next(1, 4)).Select(number => Pick([-2, -1, 1, 1, 3]) * number))
        + random.Next(-2, 3);

    LinearForm Literal() => random.Next(2) == 0 ? Pick(binaries) : 1 - Pick(binaries);

    void AddRow(LinearForm form)
    {
        var (lower, upper) = Pick([(0, 0), (-1.5, 2), (-Sketch.Inf, 1), (-Sketch.Inf, 0), (0, Sketch.Inf), (0.5, Sketch.Inf)]);
        Sketch.Row($"r({names++})", form, lower, upper);
    }

    Condition Condition() =>
        new(random.Next(2) == 0 ? Literal() : Pick([1, 1, 0.5]) * Form() + Pick([0, 0, 0.25]), (Comparison)random.Next(6));

    void Add(Construct construct)
    {
        switch (construct)
        {
            case Construct.Implies:
                AddRow(random.Next(6) == 0 ? LinearForm.Number(-3) : Pick([1, 0.3]) * Form());
                Sketch.OnlyIf(random.Next(3) == 0 ? [Condition(), Condition()] : [Condition()]);
                break;
            case Construct.Product:
                var factor = Pick([Literal(), 3 * Literal() - 1, binaries[0] + binaries[1], binaries[0] - 2 * binaries[1]]);
                numbers.Add(Sketch.Define(DefinitionKind.Product, random.Next(2) == 0 ? [factor, Form()] : [Form(), factor]));
                break;
            case Construct.SwitchedRow:
                var literal = Literal();
                AddRow(Sketch.Define(DefinitionKind.Product, Form(), 2 * literal)
                    + Pick([0, 1]) * Sketch.Define(DefinitionKind.Product, literal, Form()));
                if (random.Next(3) == 0)
                    Sketch.OnlyIf([Condition()]);
                break;
            case Construct.Extremes:
                var kind = Pick([DefinitionKind.Abs, DefinitionKind.Min, DefinitionKind.Max]);
                int count = kind == DefinitionKind.Abs ? 1 : random.Next(1, 5);
                numbers.Add(Sketch.Define(
                    kind, [.. Enumerable.Range(0, count).Select(place => place == 1 ? LinearForm.Number(random.Next(3)) : Form())]));
                break;
            case Construct.SemiContinuous:
                int lower = random.Next(-4, 3);
                numbers.Add(Sketch.Column(Sketch.Name($"semi({names++})"), lower, lower + random.Next(-1, 3), ColumnKind.SemiInteger));
                AddRow(Form());
                break;
            case Construct.Sos when Sketch.Problem.SosSets.Count == 0:
                int[] positions = [.. Enumerable.Range(0, 5).Where(_ => random.Next(4) > 0).Take(4)];
                var members = Array.ConvertAll(positions, position => Sketch.Whole($"weight({position})", Pick([0, 0, 0, -1, -1, 1]), 1));
                Sketch.Problem.SosSets.Add(
                    new(Sketch.Name("weight.set"), random.Next(1, 3), [.. members.Select(member => member.Columns[0])], positions));
                numbers.AddRange(members);
                break;
            case Construct.Circuit:
                AddCircuit();
                break;
        }
    }

    /// <summary>Two cycles that cover the nodes tempt the solver, and a few more arcs may join them.</summary>
    void AddCircuit()
    {
        int nodes = random.Next(2, 7), split = nodes / 2;
        var pairs = Enumerable.Range(0, nodes).Select(node => (node, node == split - 1 ? 0 : node == nodes - 1 ? split : node + 1))
            .Concat(random.Next(4) > 0 ? [(split - 1, split), (nodes - 1, 0)] : [])
            .Concat(Enumerable.Range(0, 2).Select(_ => (random.Next(nodes), random.Next(nodes))));
        int optional = random.Next(3);
        var loops = Enumerable.Range(0, nodes).Where(_ => random.Next(2) < optional).Select(node => (node, node));
        List<CircuitArc> arcs = [];
        foreach (var (tail, head) in pairs.Concat(loops).Distinct())
        {
            bool own = arcs.Count(arc => arc.Chosen.Columns.Length > 0) < 11 && random.Next(12) > 0;
            if (own)
                numbers.Add(Sketch.Binary($"arc({tail},{head})"));
            arcs.Add(new(tail, head,
                !own ? Pick([Literal(), numbers[0], LinearForm.Number(random.Next(2))]) : tail == head ? 1 - numbers[^1] : numbers[^1]));
        }
        Sketch.Circuit("tour", nodes, arcs);
    }
}
