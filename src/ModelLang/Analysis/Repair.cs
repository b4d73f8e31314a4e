using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Solvers;
using ModelLang.Text;

namespace ModelLang.Analysis;

/// <summary>A right-hand side, with all constants gathered into it, and the value that it would have to take.</summary>
sealed record SideChange(int Row, string Symbol, string Name, Span Span, double From, double To);

/// <summary>The change of right-hand sides with the least total size that gives an infeasible problem a solution.</summary>
/// <param name="Status">Optimal if the total is proved least, feasible if not, and infeasible if no such change is enough.</param>
/// <param name="Changes">Empty unless the status is one of the first two.</param>
sealed record Repair(SolveStatus Status, IReadOnlyList<SideChange> Changes)
{
    public double Total => Changes.Sum(change => Math.Abs(change.To - change.From));

    /// <summary>Several lines, or none if the time ran out with nothing found.</summary>
    public string Text
    {
        get
        {
            var text = new Outline();
            if (Status == SolveStatus.Infeasible)
                text.Line(Explanations.NoRepair);
            else if (Changes.Count > 0)
                text.Line(Explanations.Repair(Total, Status == SolveStatus.Optimal));
            foreach (var group in Changes.GroupBy(change => (change.Symbol, change.Span)).Take(25))
            {
                text.Group(group.Key.Symbol + Outline.Place(group.Key.Span), [.. group],
                    change => $"{change.Name}: from {Numbers.Readable(change.From)} to {Numbers.Readable(change.To)}");
            }
            return text.ToString();
        }
    }

    /// <summary>Gives each side of each row a column that stretches it at a cost of one. Bounds, types and logic stay as they are.</summary>
    public static Repair Find(Problem problem, Solver solver, TimeSpan budget, CancellationToken cancellation)
    {
        var elastic = problem.CopyColumns();
        (elastic.Maximize, elastic.ObjectiveConstant) = (false, 0);
        elastic.Cost.Span.Clear();
        elastic.Implications.AddRange(problem.Implications);
        elastic.Circuits.AddRange(problem.Circuits);
        elastic.Definitions.AddRange(problem.Definitions);
        elastic.SosSets.AddRange(problem.SosSets);
        var stretches = AddElasticRows(problem, elastic);

        using var trials = new TrialSolver(problem, solver, new SolveClock(new() { TimeLimit = budget.TotalSeconds, Cancellation = cancellation }));
        var solution = trials.Solve(elastic, budget.TotalSeconds);
        return new(solution.Status, !solution.HasValues ? [] :
        [
            .. from stretch in stretches
               let amount = solution.ColumnLevels[stretch.Column]
               where amount > 1e-9
               let name = problem.RowNames[stretch.Row]
               let side = stretch.Upwards ? problem.RowUpper[stretch.Row] : problem.RowLower[stretch.Row]
               select new SideChange(
                   stretch.Row, problem.Families[name.Family].Name, problem.Describe(name), problem.SpanOf(name), side, side + (stretch.Upwards ? amount : -amount)),
        ]);
    }

    static List<(int Row, int Column, bool Upwards)> AddElasticRows(Problem problem, Problem elastic)
    {
        List<(int, int, bool)> stretches = [];
        // A conditional row with no terms only denies its condition, and has no side that the user wrote.
        var denials = problem.Implications.Select(implication => implication.Row).Where(row => problem.ColumnsOf(row).IsEmpty).ToHashSet();
        for (int row = 0; row < problem.RowCount; row++)
        {
            elastic.TermColumns.AddRange(problem.ColumnsOf(row));
            elastic.TermValues.AddRange(problem.ValuesOf(row));
            foreach (bool upwards in (ReadOnlySpan<bool>)[false, true])
            {
                if (denials.Contains(row) || !double.IsFinite(upwards ? problem.RowUpper[row] : problem.RowLower[row]))
                    continue;
                int column = elastic.AddColumn(problem.RowNames[row], 0, double.PositiveInfinity, ColumnKind.Continuous);
                elastic.Cost[column] = 1;
                elastic.TermColumns.Add(column);
                elastic.TermValues.Add(upwards ? -1 : 1);
                stretches.Add((row, column, upwards));
            }
            elastic.EndRow(problem.RowNames[row], problem.RowLower[row], problem.RowUpper[row]);
        }
        return stretches;
    }
}
