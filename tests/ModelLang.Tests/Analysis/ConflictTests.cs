using ModelLang.Analysis;
using ModelLang.Problems;
using ModelLang.Tests.Problems;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Analysis;

public class ConflictTests
{
    readonly Sketch sketch = new();

    [Fact]
    public void A_shortage_is_told_as_what_is_needed_against_what_is_allowed() => Assert.Equal("""
        These 5 rows cannot hold together, though without any one of them the rest can:
          capacity (sketch.mdl, line 2)
            capacity(Lyon): ship(Lyon,Basel) + ship(Lyon,Ghent) + ship(Lyon,Turin) <= 420
            capacity(Porto): ship(Porto,Basel) + ship(Porto,Ghent) + ship(Porto,Turin) <= 410
          served (sketch.mdl, line 3)
            served(Basel): ship(Lyon,Basel) + ship(Porto,Basel) >= 310
            served(Ghent): ship(Lyon,Ghent) + ship(Porto,Ghent) >= 280
            served(Turin): ship(Lyon,Turin) + ship(Porto,Turin) >= 350
        served(Basel), served(Ghent), served(Turin) need 940; capacity(Lyon), capacity(Porto) allow 830.

        """, Find(Samples.Transport(porto: 410)).Text);

    [Fact]
    public void Bounds_are_members()
    {
        sketch.AtLeast("target", 2 * sketch.Real("make(a)", 0, 3) - sketch.Real("waste"), 7);
        var conflict = Find(sketch);
        Assert.Equal(["target", "make.up(a)", "waste.lo"], conflict.Members.Select(member => member.Name));
        Assert.Equal("target needs 7; the bound of make(a) allows 6.", conflict.Summary);
    }

    [Fact]
    public void Rows_in_different_units_are_weighted()
    {
        var bread = sketch.Real("bread");
        sketch.AtLeast("energy", 250 * bread, 2000);
        sketch.AtMost("budget", 0.5 * bread, 3);
        Assert.Equal("Weighted so that their variables cancel, energy needs 2000; budget allows 1500.", Find(sketch).Summary);
    }

    [Fact]
    public void A_denial_is_shown_as_it_was_written()
    {
        sketch.AtLeast("apart", LinearForm.Number(0), 1);
        sketch.OnlyIf(sketch.Whole("a", 2, 2) - sketch.Whole("b", 2, 2));
        Assert.Equal("a <> b", Find(sketch).Members[0].Statement);
    }

    [Theory, InlineData(Solver.Highs), InlineData(Solver.CpSat)]
    public void Logic_appears_as_it_was_written_even_when_its_big_M_needs_a_bound_that_is_no_part_of_the_conflict(Solver solver)
    {
        LinearForm load = sketch.Whole("load", 0, 50), used = sketch.Whole("used", 0, 0);
        sketch.AtMost("idle", sketch.Define(DefinitionKind.Abs, load - 1), 0);
        sketch.OnlyIf(used);
        sketch.AtLeast("order", load, 5);
        Assert.Equal(["used = 0 implies abs(load - 1) <= 0", "load >= 5", "used <= 0"],
            Find(sketch, solver).Members.Select(member => member.Statement));
    }

    [Theory, InlineData(Solver.Highs), InlineData(Solver.CpSat)]
    public void A_circuit_is_one_member(Solver solver)
    {
        var tour = Samples.Tour(5);
        var arcs = tour.Problem.Circuits[0].Arcs.ToDictionary(arc => (arc.Tail, arc.Head), arc => arc.Chosen);
        tour.AtMost("harmless", arcs[(2, 3)], 0);
        tour.AtLeast("shuttle", arcs[(0, 1)] + arcs[(1, 0)], 2);
        Assert.Equal(["tour", "shuttle"], Find(tour, solver).Members.Select(member => member.Name));
    }

    [Fact]
    public void Integrality_is_named_when_it_is_the_cause()
    {
        sketch.Equal("pairs", 2 * sketch.Whole("trips(a)", 0, 9) + 4 * sketch.Whole("trips(b)", 0, 9), 7);
        var conflict = Find(sketch);
        Assert.Equal(("pairs", "They could hold with fractions, but not with whole values of trips."),
            (Assert.Single(conflict.Members).Name, conflict.Summary));
    }

    [Fact]
    public void A_false_row_or_crossed_bounds_are_a_conflict_by_themselves()
    {
        sketch.AtLeast("served(Oslo)", LinearForm.Number(0), 5);
        Assert.Equal(["served(Oslo)"], Find(sketch).Members.Select(member => member.Name));
        sketch.Real("x", 2, 1);
        Assert.Equal(["x.lo", "x.up"], Find(sketch).Members.Select(member => member.Name));
    }

    [Fact]
    public void With_no_time_the_set_is_not_called_minimal()
    {
        var conflict = Find(Samples.Transport(porto: 410), seconds: 0);
        Assert.False(conflict.IsMinimal);
        Assert.Contains("not proved minimal", conflict.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_conflict_of_hundreds_of_rows_is_found_whole_and_shown_short()
    {
        var times = Enumerable.Range(0, 500).Select(step => sketch.Real($"time({step})", -Inf)).ToArray();
        for (int step = 0; step < times.Length; step++)
        {
            sketch.AtLeast($"after({step})", times[(step + 1) % times.Length] - times[step], 1);
            sketch.AtMost($"soon({step})", times[(step + 1) % times.Length] - times[step], 9);
        }
        var conflict = Find(sketch);
        Assert.Equal((500, true), (conflict.Members.Count, conflict.IsMinimal));
        Assert.EndsWith("and 495 more\nAdded up so that their variables cancel, they miss by 500.\n", conflict.Text,
            StringComparison.Ordinal);
    }

    [Theory, InlineData(0), InlineData(-Inf)]
    public void Five_rows_are_found_among_thousands_whether_or_not_bounds_lead_to_them(double lower)
    {
        const int Rows = 3000;
        var random = new Random(1);
        var amounts = Enumerable.Range(0, Rows).Select(item => sketch.Real($"amount({item})", lower)).ToArray();
        for (int row = 0; row < Rows; row++)
        {
            var form = amounts[row] + amounts[(row + 1) % Rows] + 2 * amounts[(row + random.Next(2, 50)) % Rows];
            sketch.Row($"usual({row})", form, row % 2 == 0 ? 10 : -Inf, row % 2 == 0 ? Inf : 90);
            if (row % (Rows / 5) == 0)
                sketch.AtLeast($"ahead({row})", amounts[row] - amounts[(row + Rows / 5) % Rows], 1);
        }
        Assert.Equal(Enumerable.Repeat("ahead", 5), Find(sketch).Members.Select(member => member.Symbol));
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_random_conflict_has_no_solution_and_has_one_without_any_member(bool integers) =>
        AssertMinimal(Seeds.UpTo(40).Select(seed => RandomRows(seed, integers ? ColumnKind.Integer : default)), Solver.Highs);

    [Theory, InlineData(Solver.Highs), InlineData(Solver.CpSat)]
    public void So_has_a_random_conflict_in_logic(Solver solver) =>
        AssertMinimal(Seeds.UpTo(60).Select(seed => new RandomLogic(seed, (Construct)(seed % 8)).Sketch), solver);

    [Fact]
    public void The_smallest_change_of_sides_gives_a_solution()
    {
        LinearForm small = sketch.Whole("small"), large = sketch.Whole("large");
        sketch.AtLeast("seats", 10 * small + 25 * large, 100);
        sketch.AtMost("drivers", small + large, 2.5);
        Assert.Equal("""
            The smallest change of right-hand sides that gives a solution is 1.5 in all:
              drivers (sketch.mdl, line 4)
                drivers: from 2.5 to 4

            """, RepairOf(sketch).Text);
    }

    [Fact]
    public void Random_repairs_work_when_applied()
    {
        foreach (var each in Seeds.UpTo(30).Select(seed => RandomRows(seed, (ColumnKind)(seed % 2))).Where(each => !each.Solve().HasValues))
        {
            var repair = RepairOf(each);
            Assert.Equal(SolveStatus.Optimal, repair.Status);
            foreach (var change in repair.Changes)
                (change.To > change.From ? each.Problem.RowUpper : each.Problem.RowLower)[change.Row] = change.To;
            Assert.True(each.Solve().HasValues);
        }
    }

    [Fact]
    public void Crossed_bounds_have_no_repair()
    {
        sketch.AtMost("some", sketch.Real("x", 2, 1), 3);
        Assert.StartsWith("No change of right-hand sides", RepairOf(sketch).Text,
            StringComparison.Ordinal);
    }

    static Conflict Find(Sketch infeasible, Solver solver = Solver.Highs, double seconds = 120) =>
        Sketch.WithSolvers((session, clock) => Conflict.Find(infeasible.Problem, solver, session, clock), seconds);

    static Repair RepairOf(Sketch infeasible) =>
        Sketch.WithSolvers((session, clock) => Repair.Find(infeasible.Problem, Solver.Highs, session, clock));

    static void AssertMinimal(IEnumerable<Sketch> sketches, Solver solver)
    {
        var infeasible = sketches.Where(each => each.Solve(solver).Status == SolveStatus.Infeasible).ToList();
        Assert.True(infeasible.Count >= 5, "Too few of the problems are infeasible to show anything.");
        foreach (var each in infeasible)
        {
            var conflict = Find(each, solver);
            var members = conflict.Members.Select(member => member.Requirement).ToList();
            Assert.True(Only(each.Problem, members) == SolveStatus.Infeasible, conflict.Text);
            Assert.True(conflict.IsMinimal || each.Problem.HasLogic, conflict.Text);
            Assert.True(!conflict.IsMinimal
                || members.TrueForAll(member => Only(each.Problem, [.. members.Except([member])]) == SolveStatus.Optimal), conflict.Text);
        }
    }

    /// <summary>Solves the whole problem with everything else switched off, in a wide box if it has logic.</summary>
    static SolveStatus Only(Problem problem, List<Requirement> members)
    {
        var rest = problem.CopyColumns();
        rest.Cost.Span.Clear();
        for (int row = 0; row < problem.RowCount; row++)
            rest.AddRow(problem.RowNames[row], problem.FormOf(row), Has(RequirementKind.Row, row) ? problem.SidesOf(row) : Interval.All);
        foreach (int column in Enumerable.Range(0, problem.ColumnCount).Except(problem.Definitions.Select(definition => definition.Column)))
        {
            var loose = Requirement.TypeBounds(problem, column).Intersect(problem.HasLogic ? new(-1000, 1000) : Interval.All);
            rest.ColumnLower[column] = Has(RequirementKind.Lower, column) ? problem.ColumnLower[column] : loose.Lower;
            rest.ColumnUpper[column] = Has(RequirementKind.Upper, column) ? problem.ColumnUpper[column] : loose.Upper;
        }
        rest.Implications.AddRange(problem.Implications);
        rest.Definitions.AddRange(problem.Definitions);
        rest.Circuits.AddRange(problem.Circuits.Where(circuit => Has(RequirementKind.Row, circuit.Row)));
        rest.SosSets.AddRange(problem.SosSets.Where((_, set) => Has(RequirementKind.Set, set)));
        using var session = new ModelLang.Pipeline.SolverSession();
        return session.Solve(rest, new() { Solver = Solver.Highs, TimeLimit = 20 }).Status;

        bool Has(RequirementKind kind, int index) => members.Contains(new(kind, index));
    }

    static Sketch RandomRows(int seed, ColumnKind kind)
    {
        var (rows, random) = (new Sketch(), new Random(seed));
        var columns = Enumerable.Range(0, 6)
            .Select(column => rows.Column(rows.Name($"x({column})"), random.Next(4) == 0 ? -Inf : 0, random.Next(2) == 0 ? Inf : 6,
                column % 2 == 0 ? kind : default))
            .ToArray();
        for (int row = 0; row < 9; row++)
        {
            var form = LinearForm.Sum(
                columns.OrderBy(_ => random.Next()).Take(random.Next(2, 4)).Select(column => (random.Next(-2, 4) + 0.5) * 2 * column));
            int side = random.Next(-3, 12), sense = random.Next(7);
            rows.Row($"r({row})", form, sense < 3 ? -Inf : side, sense > 3 ? Inf : side);
        }
        return rows;
    }
}
