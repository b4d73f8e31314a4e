using CsCheck;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Library;

public class InCodeTests
{
    static readonly IndexSet<int> Keys = new("keys", [1, 2, 3]);
    static readonly Variable<int> X = new("x", Keys, VariableKind.Free);
    static readonly Gen<double> Factor = Gen.Int[-8, 8].Select(quarters => quarters / 4.0);

    static readonly Gen<Linear> Expression = Gen.Recursive<Linear>(
        (depth, inner) =>
            depth > 3
                ? Gen.OneOf(Gen.Int[1, 3].Select(key => X[key]), Factor.Select(value => (Linear)value))
                : Gen.OneOf(
                    Gen.Int[1, 3].Select(key => X[key]),
                    Gen.Select(inner, inner, (a, b) => a + b),
                    Gen.Select(inner, inner, (a, b) => a - b),
                    Gen.Select(Factor, inner, (k, a) => k * a)
                )
    );

    static Matrix MatrixOf(Linear value) =>
        new ModelBuilder("m").Equation("all", Keys.Sum(key => X[key]) <= 1).Minimize("z", value).Build().Generate();

    [Fact]
    public void Expressions_obey_the_laws_of_a_vector_space()
    {
        var (seed, cases) = (new PCG(1, 2026), Gen.Select(Expression, Expression, Expression, Factor, Factor));
        for (int round = 0; round < 60; round++)
        {
            var (a, b, c, k, m) = cases.Generate(seed, null, out _);
            (Linear Left, Linear Right)[] laws =
            [
                (a + b, b + a),
                (a + b + c, a + (b + c)),
                (a + Linear.Zero, a),
                (a - a, Linear.Zero),
                (-(-a), a),
                (1 * a, a),
                (0 * a, Linear.Zero),
                (k * (a + b), k * a + k * b),
                ((k + m) * a, k * a + m * a),
                (k * (m * a), k * m * a),
                (a * k, k * a),
                (4 * a / 4, a),
                (Linear.Sum([a, b, c]), a + b + c),
                ((Linear)k * a, k * a),
            ];
            Assert.All(
                laws,
                law =>
                    Assert.True(MatrixDiff.Between(MatrixOf(law.Left), MatrixOf(law.Right)).IsEmpty, $"{law.Left} differs from {law.Right}")
            );
        }
    }

    [Fact]
    public void Code_gives_the_same_problem_as_text()
    {
        var stops = new IndexSet<string>("stops", ["New York", "b", "c"]);
        var legs = stops.Cross(stops).Where(leg => leg.Item1 != leg.Item2);
        var drive = new Variable<(string, string)>("drive", legs, VariableKind.Binary);
        var load = new Variable<string>("load", stops, VariableKind.Positive, upper: stop => stop.Length);
        var spare = Linear.Variable("spare", VariableKind.Whole, lower: -2, upper: 5);
        var built = new ModelBuilder("model")
            .Equation("tour", Constraint.Circuit(stops, legs, (i, j) => drive[(i, j)]))
            .Equation("rises", legs, leg => (drive[leg] == 1).Implies(load[leg.Item2] >= load[leg.Item1] - 7))
            .Equation("near", stops, stop => Linear.Abs(load[stop] - spare) + drive[("b", "c")] * load[stop] >= 1)
            .Equation("range", Constraint.Between(1, stops.Sum(stop => load[stop]) / 2 + 1, 4))
            .Maximize("gain", legs.Sum(leg => leg.Item1.Length * drive[leg]) - spare + 3)
            .Build();

        Assert.Equal(
            Model
                .Parse(
                    """
                    set stops / "New York", b, c /, legs = setof(i in stops, j in stops where i <> j, (i, j));
                    binary variable drive(legs);
                    positive variable load(i in stops) <= length(i);
                    integer variable spare >= -2, <= 5;
                    equation tour.. circuit((i, j) in legs, drive(i, j));
                    equation rises((i, j) in legs).. drive(i, j) = 1 implies load(j) >= load(i) - 7;
                    equation near(i in stops).. abs(load(i) - spare) + drive("b", "c") * load(i) >= 1;
                    equation range.. 1 <= sum(i in stops, load(i)) / 2 + 1 <= 4;
                    maximize gain.. sum((i, j) in legs, length(i) * drive(i, j)) - spare + 3;
                    solve;
                    """
                )
                .ToLp(),
            built.ToLp()
        );
    }

    [Fact]
    public void A_million_terms_can_be_added_one_by_one()
    {
        var sum = Linear.Zero;
        for (int k = 0; k < 1_000_000; k++)
            sum += X[1 + k % 2];
        Assert.Contains("500000 x(1) + 500000 x(2) <= 1", new ModelBuilder("m").Equation("all", sum <= 1).Build().ToLp());
    }

    [Fact]
    public void Mistakes_are_refused_where_they_are_made()
    {
        Assert.Throws<KeyNotFoundException>(() => X[4]);
        Assert.Throws<ArgumentException>(() => new IndexSet<int>("twice", [1, 1]));
        Assert.Throws<ArgumentException>(() => Linear.Variable("no name", VariableKind.Free));
        Assert.Throws<ArgumentException>(() =>
            new ModelBuilder("m").Equation("e", X[1] <= Linear.Variable("X", VariableKind.Free)).Build()
        );
        Assert.Contains(
            "is na",
            Assert.Throws<ModelException>(() => new ModelBuilder("m").Equation("e", double.NaN * X[1] <= 1).Build().Run()).Message
        );
    }

    [Fact]
    public void An_expression_prints_with_its_terms_merged() =>
        Assert.Equal("-x(1) + 2.5 * x(2) + abs(x(3)) - 1", (X[1] - 1 + 2.5 * X[2] - 2 * X[1] + Linear.Abs(X[3])).ToString());

    [Fact]
    public void A_model_from_code_is_explained_and_reported()
    {
        var run = new ModelBuilder("m").Equation("low", Keys, key => X[key] >= key).Equation("high", X[2] <= 1).Build().Run();
        using var folder = new ScratchFolder();
        run.SaveReport(folder.PathOf("page.html"));
        Assert.Equal(["high", "low(2)"], run.Solves[0].Conflict.Select(member => member.Name).Order());
        Assert.Contains("low(2)", File.ReadAllText(folder.PathOf("page.html")));
    }
}
