using ModelLang.Problems;
using ModelLang.Tests.Problems;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Pipeline;

public enum Stress
{
    TightIntegers,
    LargeConditionalRows,
    BadlyScaled,
    FreeIntegers,
}

/// <summary>
/// Seeded models of kinds that solvers are known to get wrong, each with its answer from brute force or exact arithmetic.
/// </summary>
static class StressModels
{
    public static (Sketch Model, SolveStatus Status, double? Objective) Make(Stress kind, int seed)
    {
        var (sketch, random) = (new Sketch(), new Random(seed));
        var (status, objective) = kind switch
        {
            Stress.TightIntegers => TightIntegers(sketch, random),
            Stress.LargeConditionalRows => LargeConditionalRows(sketch, random),
            Stress.BadlyScaled => BadlyScaled(sketch, random),
            _ => FreeIntegers(sketch, random),
        };
        return (sketch, status, objective);
    }

    static (SolveStatus, double?) Verdict(double? optimum) =>
        (optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, optimum);

    /// <summary>Two real and two whole columns, in rows that barely admit a hidden point, or barely miss it.</summary>
    static (SolveStatus, double?) TightIntegers(Sketch sketch, Random random)
    {
        const int Reach = 7;
        LinearForm[] columns =
        [
            sketch.Real("a"),
            sketch.Real("b"),
            sketch.Whole("c", -Reach, Reach),
            sketch.Whole("d", -Reach, Reach),
        ];
        double[] hidden = [random.Next(200) / 10.0, random.Next(200) / 10.0, random.Next(-5, 6), random.Next(-5, 6)];
        sketch.AtMost("room", columns[0] + columns[1], 100);
        for (int row = random.Next(5, 9); row > 0; row--)
        {
            var form = LinearForm.Sum(
                columns
                    .OrderBy(_ => random.Next())
                    .Take(random.Next(2, 4))
                    .Select(each => random.Next(-110, 111) * each)
            );
            sketch.AtMost($"tight({row})", form, Math.Ceiling(form.ValueAt(hidden)) + random.Next(-2, 9));
        }
        var problem = sketch.Minimize(LinearForm.Sum(columns.Select(each => random.Next(-3, 4) * each))).Problem;
        var wholes = Enumerable.Range(-Reach, 2 * Reach + 1);
        return Verdict(
            wholes.SelectMany(c => wholes.Select(d => ExactSimplex.Solve(WithIntegers(problem, c, d)).Objective)).Min()
        );
    }

    static Problem WithIntegers(Problem mixed, int c, int d)
    {
        var reals = new Sketch();
        LinearForm[] values = [reals.Real("a"), reals.Real("b"), LinearForm.Number(c), LinearForm.Number(d)];
        for (int row = 0; row < mixed.RowCount; row++)
            reals.AtMost("row", At(mixed.FormOf(row)), mixed.RowUpper[row]);
        return reals.Minimize(At(mixed.ObjectiveForm())).Problem;

        LinearForm At(LinearForm form) =>
            LinearForm.Sum(form.Columns.Zip(form.Values, (column, value) => value * values[column]));
    }

    /// <summary>A knapsack whose limit holds only under a switch, with weights of six decimals.</summary>
    static (SolveStatus, double?) LargeConditionalRows(Sketch sketch, Random random)
    {
        var take = Enumerable.Range(0, random.Next(5, 9)).Select(item => sketch.Binary($"take({item})")).ToArray();
        var strict = sketch.Binary("strict");
        sketch.AtMost("either", take[0] + take[1], 1);
        sketch.AtMost(
            "most",
            LinearForm.Sum(take.Select(each => random.Next(300_000_000, 1_200_000_000) / 1e6 * each)),
            random.Next(900, 3000)
        );
        sketch.OnlyIf(strict - 1);
        sketch.Maximize(LinearForm.Sum(take.Append(strict).Select(each => random.Next(1, 10) * each)));
        return Verdict(new BruteForce(sketch.Problem).Optimum());
    }

    /// <summary>Sparse rows with coefficients of either sign from 1 to 10,000. Most are infeasible or unbounded.</summary>
    static (SolveStatus, double?) BadlyScaled(Sketch sketch, Random random)
    {
        int size = random.Next(3, 31);
        var columns = Enumerable.Range(0, size).Select(column => sketch.Real($"x({column})")).ToArray();
        for (int row = 0; row < size; row++)
        {
            var terms = columns
                .Where(_ => random.NextDouble() < Math.Max(0.25, 2.0 / size))
                .Select(each => Coefficient(0.565) * each);
            sketch.AtLeast($"e({row})", LinearForm.Sum(terms), row < 2 ? 1 : 0);
        }
        double positive = random.Next(3) == 0 ? 0.9 : 1;
        if (random.Next(3) > 0)
            sketch.Minimize(LinearForm.Sum(columns.Select(each => Coefficient(positive) * each)));
        return ExactSimplex.Solve(sketch.Problem);

        double Coefficient(double sharePositive) =>
            Math.Round(Math.Pow(10, 4 * random.NextDouble())) * (random.NextDouble() < sharePositive ? 1 : -1);
    }

    /// <summary>
    /// Integers with no bounds, whose image under a matrix of determinant 1 lies in a box. So the box can be enumerated, and no row
    /// alone bounds any column.
    /// </summary>
    static (SolveStatus, double?) FreeIntegers(Sketch sketch, Random random)
    {
        var boxed = new Sketch();
        LinearForm[] inBox = [.. "xyz".Select(name => boxed.Whole($"{name}", -4, 4))],
            image = [.. "xyz".Select(name => sketch.Whole($"{name}", -Inf))];
        for (int step = 0; step < 6; step++)
            image[step % 3] +=
                (random.Next(2) == 0 ? -1 : 1) * random.Next(1, 4) * image[(step + random.Next(1, 3)) % 3];
        foreach (var (place, form) in image.Index())
            sketch.Row($"box({place})", form, -4, 4);
        for (int row = random.Next(1, 4); row > 0; row--)
        {
            int[] weights = Weights();
            int side = random.Next(-12, 13),
                width = random.Next(3) == 0 ? 0 : random.Next(1, 20);
            sketch.Row($"band({row})", Weighted(weights, image), side, side + width);
            boxed.Row($"band({row})", Weighted(weights, inBox), side, side + width);
        }
        int[] costs = Weights();
        sketch.Minimize(Weighted(costs, image));
        return Verdict(new BruteForce(boxed.Minimize(Weighted(costs, inBox)).Problem).Optimum());

        int[] Weights() => [random.Next(-8, 9), random.Next(-8, 9), random.Next(-8, 9)];

        static LinearForm Weighted(int[] weights, LinearForm[] forms) =>
            LinearForm.Sum(weights.Zip(forms, (weight, form) => weight * form));
    }
}
