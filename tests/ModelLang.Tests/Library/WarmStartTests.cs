namespace ModelLang.Tests.Library;

public class WarmStartTests
{
    /// <summary>With no iterations allowed, only a solve that starts at the optimal basis can end well.</summary>
    [Fact]
    public void A_linear_solve_starts_from_the_basis_of_an_earlier_run_whatever_the_order_of_its_labels()
    {
        var model = Model.Parse(
            """
            set towns / a, b, c, d /;
            parameter size(towns) / a 3, b 5, c 7, d 11 /;
            scalar steps / 1000 /;
            positive variable x(towns, towns);
            equation sent(i in towns).. sum(j in towns, (1 + mod(size(i) * size(j), 4)) * x(i, j)) <= 10 * size(i);
            equation got(j in towns).. sum(i in towns, x(i, j)) >= size(j);
            minimize cost.. sum(i in towns, j in towns, (size(i) + mod(size(i) * size(j), 13)) * x(i, j));
            option solver = highs, highs.presolve = "off", highs.simplex_iteration_limit = steps;
            solve;
            """
        );
        var (first, options) = (model.Run(), new RunOptions { Confirm = Confirmation.Off });
        var hurried = model.With("steps", 1).WithSet("towns", ["d", "c", "b", "a"]);
        var (cold, warm) = (hurried.Run(options), hurried.Run(options with { Start = first.End }));

        Assert.NotEqual(SolveStatus.Optimal, cold.Status);
        Assert.Equal(SolveStatus.Optimal, warm.Status);
        Assert.Equal(first.Objective.Value, warm.Objective.Value, 1e-9);
    }

    [Fact]
    public void A_start_that_no_longer_fits_does_not_change_the_optimum()
    {
        var model = Model.Parse("scalar room / 9 /; integer variable x; equation fits.. 2 * x <= room; maximize z.. x; solve;");
        Assert.Equal(2, model.With("room", 5).Run(new() { Start = model.Run().End }).Objective);
    }
}
