using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Solvers;
using static ModelLang.Text.Numbers;

namespace ModelLang.Analysis;

/// <summary>A column's cost, and the range that the cost can move in while the solution stays optimal.</summary>
sealed record ColumnSensitivity(int Column, string Name, double Level, double? Marginal, double Cost, Interval? CostRange);

/// <summary>A row's binding or nearest side, and the range that the side can move in while its marginal holds.</summary>
sealed record RowSensitivity(int Row, string Name, double Level, double Slack, double? Marginal, double Side, Interval? SideRange);

/// <summary>Slacks, marginals and, for a linear problem, the ranges over which its basis holds when one number changes.</summary>
sealed record Sensitivity(IReadOnlyList<ColumnSensitivity> Columns, IReadOnlyList<RowSensitivity> Rows, bool IntegersFixed)
{
    /// <summary>Two tables, with a note if the marginals are those with the integers fixed.</summary>
    public string Text
    {
        get
        {
            var text = new Outline();
            int width = Columns.Any(column => column.CostRange is not null) ? 0 : 2;
            if (IntegersFixed)
                text.Line(Explanations.IntegersFixed);
            text.Table([.. Columns.Select(each => Cells(each.Name, [each.Level, each.Marginal, each.Cost], each.CostRange))
                .Prepend(["variable", "level", "marginal", "cost", "from", "to"]).Select(cells => cells[..^width])]);
            text.Line("");
            text.Table([.. Rows.Select(each => Cells(each.Name, [each.Level, each.Slack, each.Marginal, each.Side], each.SideRange))
                .Prepend(["equation", "level", "slack", "marginal", "right side", "from", "to"]).Select(cells => cells[..^width])]);
            return text.ToString();
        }
    }

    /// <summary>The solution must have values. Ranges need its basis, which an optimal linear solve leaves.</summary>
    public static Sensitivity Of(Problem problem, Solution solution, Dispatcher dispatcher, SolveClock clock)
    {
        var objective = ObjectiveVariable.Of(problem);
        double[] costs = objective?.Costs(problem) ?? problem.Cost.Span.ToArray();
        var ranging = solution.Basis is { } basis && Plans.InRowsAlone(problem) is { } form
            ? Ranging.Of(form.Linear, basis, dispatcher, clock)
            : null;
        var hidden = problem.Implications
            .Where(implication => !implication.Conditions.All(condition => condition.HoldsAt(solution.ColumnLevels)))
            .Select(implication => implication.Row).ToHashSet();
        return new(
            [.. Enumerable.Range(0, problem.ColumnCount)
                .Where(column => column != objective?.Column && IsShown(problem.ColumnNames[column])).Select(OfColumn)],
            [.. Enumerable.Range(0, problem.RowCount)
                .Where(row => row != objective?.Row && !problem.IsFreeRow(row) && !hidden.Contains(row)).Select(OfRow)],
            solution.IntegersFixed);

        bool IsShown(EntryName name) => !problem.Families[name.Family].IsHelper;

        ColumnSensitivity OfColumn(int column)
        {
            double? marginal = solution.ColumnMarginals.Length > 0 ? solution.ColumnMarginals[column] : null;
            var range = ranging?.OfCost(column, marginal ?? 0) - (problem.Cost[column] - costs[column]);
            return new(column, problem.DescribeColumn(column), solution.ColumnLevels[column], marginal, costs[column], range);
        }

        RowSensitivity OfRow(int row)
        {
            double level = solution.RowLevels[row], above = problem.RowUpper[row] - level, below = level - problem.RowLower[row];
            double slack = Math.Min(above, below) is var least && least > 1e-9 * Math.Max(1, Math.Abs(level)) ? least : 0;
            double? marginal = solution.RowMarginals.Length > 0 ? solution.RowMarginals[row] : null;
            double side = above < below ? problem.RowUpper[row] : problem.RowLower[row];
            return new(row, problem.DescribeRow(row), level, slack, marginal, side, ranging?.OfSide(row, level, upper: above < below));
        }
    }

    static string[] Cells(string name, double?[] numbers, Interval? range) =>
        [name, .. numbers.Append(range?.Lower).Append(range?.Upper)
            .Select(number => number is { } value ? Readable(Math.Abs(value) < 1e-11 ? 0 : value) : "")];

    /// <summary>
    /// The solver ranges what takes a ratio test. The rest follows from the solution, in the sense that LINGO and Excel report.
    /// </summary>
    sealed record Ranging(Problem Linear, Basis Basis, Interval[] Costs, Interval[] Sides)
    {
        public static Ranging? Of(Problem linear, Basis basis, Dispatcher dispatcher, SolveClock clock)
        {
            if (linear.TermColumns.Count == 0)
                return new(linear, basis, [], []);
            var request = Requests.Relaxation(linear) with { Basis = basis, WantsRanges = true };
            var reply = dispatcher.Ask(Capability.Ranges, request, clock);
            return reply.CostRanges.Length > 0 ? new(linear, basis, reply.CostRanges, reply.SideRanges) : null;
        }

        public Interval OfCost(int column, double marginal) => Basis.Columns[column] switch
        {
            BasisStatus.Basic => Costs[column],
            _ when Linear.ColumnLower[column] == Linear.ColumnUpper[column] => Interval.All,
            BasisStatus.Zero => Interval.Exactly(Linear.Cost[column]),
            var status when status == BasisStatus.Lower != Linear.Maximize => Interval.AtLeast(Linear.Cost[column] - marginal),
            _ => Interval.AtMost(Linear.Cost[column] - marginal),
        };

        public Interval OfSide(int row, double level, bool upper)
        {
            var sides = Linear.SidesOf(row);
            if (Basis.Rows[row] == BasisStatus.Basic)
                return sides.Lower == sides.Upper ? sides : upper ? Interval.AtLeast(level) : Interval.AtMost(level);
            return sides.Lower == sides.Upper
                ? Sides[row]
                : Sides[row].Intersect(upper ? Interval.AtLeast(sides.Lower) : Interval.AtMost(sides.Upper));
        }
    }
}
