using ModelLang.Pipeline.Nonlinear;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Solvers.Derivatives;

namespace ModelLang.Tests.Nonlinear;

public class DerivativeTests
{
    const double Step = 1e-5;

    [Fact]
    public void Values_match_the_text_and_derivatives_match_finite_differences()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var (expressions, random) = (new RandomExpressions(seed, isSmooth: true), new Random(seed));
            var (goal, row) = (expressions.Next(3), expressions.Next(2));
            string text = $"variable a, b, c; minimize z.. a + b + c + {goal.Text}; equation e.. {row.Text} + z <= 1; solve;";
            var problem = new SparseDerivatives(new NonlinearForm(Model.Parse(text).Generate().Problem).Request);
            double[] x = [random.NextDouble(), -random.NextDouble(), random.NextDouble()];
            Func<double[], double> objective = at => at.Sum() + goal.At(at), level = at => row.At(at) + objective(at);
            double[] hessian = new double[9], lagrangian = Slopes(x);
            foreach (var ((first, second), value) in problem.HessianPattern.Zip(problem.Hessian(2, [-3])))
                hessian[3 * first + second] = hessian[3 * second + first] = value;
            Near(objective(x), problem.Point.Objective);
            for (int k = 0; k < 3; k++)
            {
                double[] above = [.. x], below = [.. x];
                (above[k], below[k]) = (x[k] + Step, x[k] - Step);
                Near((2 * (objective(above) - objective(below)) - 3 * (level(above) - level(below))) / (2 * Step), lagrangian[k]);
                foreach (var (other, (high, low)) in Slopes(above).Zip(Slopes(below)).Index())
                    Near((high - low) / (2 * Step), hessian[3 * k + other]);
            }

            double[] Slopes(double[] at)
            {
                Assert.True(problem.MoveTo(at), text);
                double[] slopes = Array.ConvertAll(problem.ObjectiveGradient(), slope => 2 * slope);
                foreach (var (variable, slope) in problem.PatternOf(0).Zip(problem.GradientOf(0)))
                    slopes[variable] -= 3 * slope;
                return slopes;
            }

            void Near(double expected, double actual) =>
                Assert.True(Math.Abs(expected - actual) <= 1e-4 * Math.Max(1, Math.Abs(expected) + 1e-4 * Math.Abs(objective(x))),
                    $"{text}\n{expected} {actual}");
        }
    }

    [Theory]
    [InlineData("sqr(a - b) + a * a", true)]
    [InlineData("a * a + 2 * a * b + b * b", true)]
    [InlineData("a * a + 2.001 * a * b + b * b", false)]
    [InlineData("1e6 * a * a - 1e-6 * b * b", false)]
    [InlineData("a * b", false)]
    [InlineData("exp(sqr(a)) - log(p) + 1 / p + p * log(p) + p ** 3 - sqrt(p) + 2 ** a", true)]
    [InlineData("power(a, 3)", false)]
    [InlineData("1 / a", false)]
    [InlineData("sqrt(sqr(a - 1) + sqr(b) + 2)", true)]
    [InlineData("sqrt(sqr(a) - 1)", false)]
    [InlineData("sqr(sqr(a) - 1)", false)]
    [InlineData("exp(-sqr(a))", false)]
    public void Convexity_is_tested(string objective, bool isConvex)
    {
        var problem = Model.Parse($"variable a, b, p >= 0.1; minimize z.. {objective}; solve;").Generate().Problem;
        Assert.Equal(isConvex, new Convexity(problem).IsConvex(problem.ObjectiveForm()));
    }

    [Fact]
    public void What_is_called_convex_lies_below_its_chords_and_within_its_range()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            var (term, random) = (new RandomExpressions(seed, isSmooth: false).Next(1 + seed % 2), new Random(seed));
            string text = $"variable a >= 0, <= 2, b >= -2, <= 0, c >= -2, <= 2; minimize z.. {term.Text}; solve;";
            var problem = Model.Parse(text).Generate().Problem;
            int sign = new[] { 1, -1 }.FirstOrDefault(each => new Convexity(problem).IsConvex(each * problem.ObjectiveForm()));
            var range = new Ranges(problem).Implied(problem.ObjectiveForm()) + new Interval(-1e-9, 1e-9);
            for (int chord = 0; chord < 20; chord++)
            {
                double[] from = Point(), to = Point();
                double sag = (term.At(from) + term.At(to)) / 2 - term.At([.. from.Zip(to, (one, other) => (one + other) / 2)]);
                Assert.True(sign * sag >= -1e-9 && range.Contains(term.At(from)), text);
            }

            double[] Point() => [2 * random.NextDouble(), -2 * random.NextDouble(), 4 * random.NextDouble() - 2];
        }
    }
}
