using MpSolver = Google.OrTools.LinearSolver.Solver;
using MpVariable = Google.OrTools.LinearSolver.Variable;

namespace ModelLang.Benchmarks;

/// <summary>
/// The three models through OR-Tools' MPSolver, by its fastest route: coefficients set one by one, with no expression objects.
/// </summary>
sealed class MpSolverModels(MpSolver solver, int n)
{
    const double Infinity = double.PositiveInfinity;

    public static void Write(string model, int n, string file)
    {
        using var solver = MpSolver.CreateSolver("SCIP");
        var models = new MpSolverModels(solver, n);
        (
            model switch
            {
                "pmedian" => models.PMedian,
                "network" => models.Network,
                _ => (Action)models.Join,
            }
        )();
        File.WriteAllText(file, solver.ExportModelAsLpFormat(false));
    }

    static IEnumerable<int> UpTo(int last) => Enumerable.Range(1, last);

    MpVariable Column(string name, double cost)
    {
        var column = solver.MakeNumVar(0, Infinity, name);
        solver.Objective().SetCoefficient(column, cost);
        return column;
    }

    void Row(string name, double lower, double upper, IEnumerable<MpVariable> plus, params IEnumerable<MpVariable> minus)
    {
        var row = solver.MakeConstraint(lower, upper, name);
        foreach (var column in plus)
            row.SetCoefficient(column, 1);
        foreach (var column in minus)
            row.SetCoefficient(column, -1);
    }

    void PMedian()
    {
        MpVariable[] open = [.. UpTo(n).Select(j => solver.MakeBoolVar($"open({j})"))];
        foreach (int i in UpTo(n))
        {
            MpVariable[] x = [.. UpTo(n).Select(j => Column($"x({i},{j})", 1 + (i * 37 + j * 101 + i * j) % 997))];
            Row($"serve({i})", 1, 1, x);
            foreach (int j in UpTo(n))
                Row($"link({i},{j})", -Infinity, 0, [x[j - 1]], open[j - 1]);
        }
        Row("sites", n / 10, n / 10, open);
    }

    void Network()
    {
        var arcs = UpTo(n).SelectMany(_ => UpTo(8), (i, s) => (Tail: i, Head: 1 + (i + s * s * 7) % n)).ToList();
        var (into, from) = (
            arcs.Index().ToLookup(arc => arc.Item.Head, arc => arc.Index),
            arcs.Index().ToLookup(arc => arc.Item.Tail, arc => arc.Index)
        );
        var stock = new MpVariable[n + 1, 6];
        foreach (int t in UpTo(12))
        {
            MpVariable[][] flow =
            [
                .. arcs.Select(arc =>
                    UpTo(5).Select(g => Column($"flow({arc.Tail},{arc.Head},{g},{t})", 1 + (arc.Tail + arc.Head + g) % 9)).ToArray()
                ),
            ];
            foreach (var (k, arc) in arcs.Index())
                Row($"share({arc.Tail},{arc.Head},{t})", -Infinity, 400, flow[k]);
            foreach (var (i, g) in UpTo(n).SelectMany(_ => UpTo(5), (i, g) => (i, g)))
            {
                MpVariable?[] own = [stock[i, g], i % 10 == 0 ? Column($"make({i},{g},{t})", 0) : null];
                stock[i, g] = Column($"stock({i},{g},{t})", 0.25);
                Row(
                    $"balance({i},{g},{t})",
                    (i + g + t) % 4,
                    (i + g + t) % 4,
                    own.OfType<MpVariable>().Concat(into[i].Select(arc => flow[arc][g - 1])),
                    from[i].Select(arc => flow[arc][g - 1]).Append(stock[i, g])
                );
            }
        }
    }

    void Join()
    {
        var triples = UpTo(20)
            .SelectMany(_ => UpTo(20), (a, b) => (a, b))
            .SelectMany(_ => UpTo(20), (pair, c) => (pair.a, pair.b, c))
            .ToList();
        var ls = triples.Where(x => (x.a * 131 + x.b * 37 + x.c * 11 + x.a * x.b * x.c) % 20 == 0).ToLookup(x => (x.a, x.b), x => x.c);
        var ms = triples.Where(x => (x.a * 17 + x.b * 53 + x.c * 29 + x.a * x.b * x.c) % 20 == 0).ToLookup(x => (x.a, x.b), x => x.c);
        foreach (int i in UpTo(n))
        {
            Row(
                $"cover({i})",
                -Infinity,
                1 + i % 5,
                from s in UpTo(20)
                let j = 1 + (i * 7 + s * 3) % 20
                let k = 1 + (i * s + s / 2) % 20
                from l in ls[(j, k)]
                from m in ms[(k, l)]
                select Column($"x({i},{j},{k},{l},{m})", m % 3 - 3)
            );
        }
    }
}
