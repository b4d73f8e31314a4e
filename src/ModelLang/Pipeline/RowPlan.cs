using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>A plan for a back end that takes rows, bounds and integers over floating-point numbers.</summary>
sealed class RowPlan : Plan
{
    /// <summary>Past these sizes the solvers refuse a number, or take it as infinite and solve another problem.</summary>
    const double LargestCoefficient = 1e15,
        LargestCost = 1e20;

    public RowPlan(BackEnd backEnd, Problem problem, Linearization form)
        : base(backEnd, problem)
    {
        RefuseHugeRows(form.Linear);
        RefuseHugeColumns(form.Linear);
        Form = form;
        Request = Requests.Of(form.Linear) with
        {
            Switches = [.. form.Switches],
            OrderedSets = [.. form.SosSets.Select(set => new OrderedSet(set.Type, set.Columns, set.Positions))],
        };
    }

    public Linearization Form { get; }

    public Request Request { get; }

    public override double[] LevelsOf(double[] levels) => levels[..Problem.ColumnCount];

    public override Solution Solve(Attempt attempt)
    {
        if (!ReferenceEquals(Form.Linear, Problem) && Contradiction.Find(Form.Linear) is not null)
            return new(SolveStatus.Infeasible, BackEnd.Name);
        if (Request.IsLinear)
            return LinearRun.Solve(attempt, this, Request);
        var request = Request;
        if (attempt.Tightening is var (cuts, zeros))
        {
            var unused = zeros.Where(column => Form.Linear.ColumnLower[column] <= 0);
            request = request.WithCuts(cuts).WithBounds(unused.Select(column => (column, Interval.Exactly(0))));
        }
        if (Problem.Circuits.Count > 0)
            request = RootCuts.Add(attempt, request);
        return new IntegerSearch(attempt, this, request).Solve();
    }

    void RefuseHugeRows(Problem linear)
    {
        ReadOnlySpan<double> values = linear.TermValues.Span,
            lower = linear.RowLower.Span,
            upper = linear.RowUpper.Span;
        var starts = linear.RowStart.Span;
        for (int row = 0; row < lower.Length; row++)
        {
            if (lower[row] >= LargestCost || upper[row] <= -LargestCost)
                throw HugeBound(linear, linear.RowNames[row]);
            for (int term = starts[row]; term < starts[row + 1]; term++)
            {
                if (Math.Abs(values[term]) >= LargestCoefficient)
                    throw HugeCoefficient(
                        linear,
                        linear.RowNames[row],
                        linear.DescribeRow(row),
                        linear.TermColumns[term],
                        values[term]
                    );
            }
        }
    }

    void RefuseHugeColumns(Problem linear)
    {
        ReadOnlySpan<double> cost = linear.Cost.Span,
            lower = linear.ColumnLower.Span,
            upper = linear.ColumnUpper.Span;
        for (int column = 0; column < cost.Length; column++)
        {
            if (Math.Abs(cost[column]) >= LargestCost)
                throw HugeCoefficient(
                    linear,
                    linear.ObjectiveName ?? linear.ColumnNames[column],
                    "the objective",
                    column,
                    cost[column]
                );
            if (lower[column] >= LargestCost || upper[column] <= -LargestCost)
                throw HugeBound(linear, linear.ColumnNames[column]);
        }
    }

    DiagnosticException HugeBound(Problem linear, EntryName name) =>
        new(SolverMessages.HugeBound(linear.SpanOf(name), BackEnd.Name, linear.Describe(name)));

    DiagnosticException HugeCoefficient(Problem linear, EntryName owner, string where, int column, double value) =>
        new(
            SolverMessages.HugeCoefficient(
                linear.SpanOf(owner),
                BackEnd.Name,
                where,
                linear.DescribeColumn(column),
                value
            )
        );
}
