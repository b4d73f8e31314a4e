using ModelLang.Problems;
using ModelLang.Tests.Problems;

namespace ModelLang.Tests.Solvers;

/// <summary>A needlessly large M must not change the optimum.</summary>
public class BigMTests
{
    [Theory, InlineData(1e7), InlineData(1e10)]
    public void Fixed_charges_are_paid(double big) => AssertSameAsTight(big, FixedCharges);

    [Theory, InlineData(1e7), InlineData(1e10)]
    public void Jobs_do_not_overlap(double big) => AssertSameAsTight(big, Jobs);

    static void AssertSameAsTight(double big, Func<Random, double, Sketch> make)
    {
        List<string> wrong = [];
        foreach (int seed in Seeds.UpTo(3))
        {
            Solution tight = make(new(seed), 200).Solve(), loose = make(new(seed), big).Solve();
            if (loose.Status != SolveStatus.Optimal || Math.Abs(tight.Objective.Value - loose.Objective.Value) > 1e-3)
                wrong.Add($"{seed}: {loose.Status} {loose.Objective}, not {tight.Objective}");
        }
        Assert.True(wrong.Count == 0, $"{wrong.Count} wrong: {string.Join("; ", wrong.Take(6))}");
    }

    static Sketch FixedCharges(Random random, double big)
    {
        var sketch = new Sketch();
        LinearForm stock = LinearForm.Number(0), cost = stock;
        for (int period = 0; period < 7; period++)
        {
            LinearForm make = sketch.Real($"make({period})"), setup = sketch.Binary($"setup({period})"),
                left = sketch.Real($"stock({period})");
            sketch.Equal($"balance({period})", stock + make - left, random.Next(1, 20));
            sketch.AtMost($"link({period})", make - big * setup, 0);
            (stock, cost) = (left, cost + random.Next(50, 150) * setup + random.Next(1, 9) * left);
        }
        return sketch.Minimize(cost);
    }

    static Sketch Jobs(Random random, double big)
    {
        var sketch = new Sketch();
        var jobs = Enumerable.Range(0, 4)
            .Select(job => (Start: sketch.Real($"start({job})", random.Next(8)), Length: random.Next(1, 9))).ToArray();
        for (int first = 0; first < jobs.Length; first++)
        {
            for (int second = first + 1; second < jobs.Length; second++)
            {
                LinearForm ahead = sketch.Binary($"ahead({first},{second})"), lead = jobs[second].Start - jobs[first].Start;
                sketch.AtLeast($"before({first},{second})", lead + big * (1 - ahead), jobs[first].Length);
                sketch.AtLeast($"after({first},{second})", big * ahead - lead, jobs[second].Length);
            }
        }
        return sketch.Minimize(LinearForm.Sum(jobs.Select(job => random.Next(1, 6) * job.Start)));
    }
}
