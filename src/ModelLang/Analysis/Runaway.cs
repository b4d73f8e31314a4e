using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Analysis;

/// <summary>A column that moves without end, and how far it goes while the fastest of them goes one unit.</summary>
sealed record RunawayColumn(int Column, string Symbol, string Name, Span Span, double Step, bool IsFreeByDefault);

/// <summary>Why a problem is unbounded: columns that can move together for ever, keeping every row and improving the objective.</summary>
sealed record Runaway(IReadOnlyList<RunawayColumn> Columns)
{
    /// <summary>Several lines, or none if no direction was found in time.</summary>
    public string Text
    {
        get
        {
            var text = new Outline();
            if (Columns.Count > 0)
                text.Line(Explanations.Runaway(Columns.Count));
            foreach (var group in Columns.GroupBy(column => (column.Symbol, column.Span)).Take(25))
                text.Group(group.Key.Symbol + Outline.Place(group.Key.Span), [.. group],
                    column => Explanations.Step(column.Name, column.Step, Columns.Count));
            List<string> free = [.. Columns.Where(column => column.IsFreeByDefault).Select(column => column.Symbol).Distinct()];
            if (free.Count > 0)
                text.Line(Explanations.FreeByDefault(Outline.Few(free), free.Count));
            return text.ToString();
        }
    }

    /// <summary>The ray that showed the problem unbounded may move many columns, so it is used only if no leaner one is found.</summary>
    public static Runaway Find(Problem problem, double[] ray, SolverSession session, SolveClock clock)
    {
        double[] direction = Leanest(problem, session, clock) ?? ray;
        int? objective = ObjectiveVariable.Of(problem)?.Column;
        var steps = Enumerable.Range(0, direction.Length)
            .Where(column => column != objective && !problem.Families[problem.ColumnNames[column].Family].IsHelper)
            .Select(column => (Column: column, Step: direction[column])).ToList();
        double fastest = steps.Select(each => Math.Abs(each.Step)).DefaultIfEmpty().Max();
        return new(
        [
            .. from each in steps
               where Math.Abs(each.Step) > 1e-9 * fastest
               let family = problem.Families[problem.ColumnNames[each.Column].Family]
               select new RunawayColumn(each.Column, family.Name, problem.DescribeColumn(each.Column), family.Span, each.Step / fastest,
                   family.IsFreeByDefault && problem.BoundsOf(each.Column) == Interval.All),
        ]);
    }

    static double[]? Leanest(Problem problem, SolverSession session, SolveClock clock)
    {
        if (Plans.InRowsAlone(problem) is not { } form)
            return null;
        var (directions, moves) = Directions(form.Linear);
        var solution = session.Aside().Solve(directions, clock.Settings);
        return solution.HasValues ? [.. moves.Take(problem.ColumnCount).Select(move => move.ValueAt(solution.ColumnLevels))] : null;
    }

    /// <summary>
    /// The problem of the least total movement that gains on the objective and that no bound or side ever stops. Few columns move in it.
    /// </summary>
    static (Problem, LinearForm[]) Directions(Problem linear)
    {
        var directions = new Problem(linear.Name, linear.Labels);
        directions.Families.AddRange(linear.Families);
        LinearForm[] moves = [.. Enumerable.Range(0, linear.ColumnCount)
            .Select(column => Move(column, linear.ColumnUpper[column]) - Move(column, linear.ColumnLower[column]))];
        for (int row = 0; row < linear.RowCount; row++)
            directions.AddRow(
                linear.RowNames[row], Along(linear.FormOf(row)), new(Endless(linear.RowLower[row]), Endless(linear.RowUpper[row])));
        var gain = Along(linear.ObjectiveForm());
        directions.AddRow(
            linear.ColumnNames[0], linear.Sense * gain, Interval.AtMost(-gain.Values.Select(Math.Abs).DefaultIfEmpty(1).Max()));
        return (directions, moves);

        static double Endless(double side) => double.IsFinite(side) ? 0 : side;

        LinearForm Along(LinearForm form) => LinearForm.Sum(form.Columns.Zip(form.Values, (column, value) => value * moves[column]));

        LinearForm Move(int column, double bound)
        {
            if (double.IsFinite(bound))
                return LinearForm.Number(0);
            int move = directions.AddColumn(linear.ColumnNames[column], 0, double.PositiveInfinity, ColumnKind.Continuous);
            directions.Cost[move] = 1;
            return LinearForm.Of(move);
        }
    }
}
