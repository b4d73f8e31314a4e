using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Solvers;
using ModelLang.Solvers.Derivatives;

namespace ModelLang.Pipeline.Nonlinear;

/// <summary>
/// A nonlinear problem as rows, bounds, integers and an expression graph, and the way back from a solver's levels. An objective variable
/// gives way to what its row says, which turns GAMS's <c>z =e= f(x)</c> into the objective that it stands for.
/// </summary>
sealed class NonlinearForm
{
    readonly Linearization form;
    readonly ObjectiveVariable? variable;

    public NonlinearForm(Problem written)
    {
        (Written, form) = (written, Linearization.Keeping(Kept.FunctionsAndKinks, written, maySwitch: true));
        var sets = form.SosSets.Select(set => new OrderedSet(set.Type, set.Columns, set.Positions));
        Request = Requests.Of(Restated) with
        {
            Nodes = [.. Restated.Definitions.Select(definition => definition.Node)],
            Switches = [.. form.Switches],
            OrderedSets = [.. sets],
        };
        variable = ObjectiveVariable.Of(Restated) is { } found && !form.Switches.Any(each => each.Row == found.Row) ? found : null;
        if (variable is null)
            return;
        Request = Request.WithoutRows([variable.Row]).WithBounds([(variable.Column, default)]) with
        {
            Cost = variable.Costs(Restated),
            Constant = Request.Constant + variable.Multiple(Restated) * Restated.RowLower[variable.Row],
        };
    }

    public Problem Written { get; }

    public Problem Restated => form.Linear;

    public Request Request { get; }

    public bool IsContinuous => Request.Integrality.IsEmpty && Request.Switches.Length + Request.OrderedSets.Length == 0;

    /// <summary>Whether the ranges of its terms alone keep the objective on the worse side of zero, as in a sum of squares.</summary>
    public bool CannotBeatZero()
    {
        int[] columns = [.. Enumerable.Range(0, Request.ColumnCount).Where(column => Request.Cost.Span[column] != 0)];
        var objective = new LinearForm(columns, Array.ConvertAll(columns, column => Request.Cost.Span[column]), Request.Constant);
        return new Reformulation.Ranges(Restated).Implied(Request.Sense * objective).Lower >= 0;
    }

    /// <summary>A solver's levels as a checked solution, or an error that says what they break.</summary>
    public Solution Check(Solver solver, double[] levels)
    {
        levels = [.. levels];
        for (int column = 0; column < levels.Length; column++)
        {
            double level = Math.Clamp(levels[column], Request.ColumnLower.Span[column], Request.ColumnUpper.Span[column]);
            levels[column] = Restated.IsInteger(column) ? Math.Round(level) : level;
        }
        foreach (var node in Request.Nodes)
            levels[node.Column] = node.ValueAt(levels);
        if (variable is not null)
            levels[variable.Column] = variable.ValueAt(Restated, levels);
        return Answer.Checked(Written, solver, levels);
    }

    /// <summary>A column's marginal is what its cost leaves after the rows' marginals, and is zero away from its bounds.</summary>
    public Solution WithMarginals(Solution solution, double[] levels, double[] rowDuals)
    {
        var point = new Evaluator(Request);
        point.MoveTo(levels);
        double[] columns = point.Gradient(1, Array.ConvertAll(rowDuals, dual => -dual)), rows = [.. rowDuals];
        for (int column = 0; column < columns.Length; column++)
        {
            double room = Math.Min(levels[column] - Request.ColumnLower.Span[column], Request.ColumnUpper.Span[column] - levels[column]);
            bool binds = Restated.IsInteger(column) || room <= SolutionCheck.Tolerance * Math.Max(1, Math.Abs(levels[column]));
            columns[column] = binds && double.IsFinite(columns[column]) ? columns[column] : 0;
        }
        if (variable is not null)
            (rows[variable.Row], columns[variable.Column]) = (variable.Multiple(Restated), 0);
        return form.WithMarginals(solution, (columns, rows)) with { IntegersFixed = !IsContinuous };
    }
}
