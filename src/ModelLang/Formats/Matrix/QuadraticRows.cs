using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Formats.Matrix;

/// <summary>A restated problem with its quadratic nodes multiplied out, as LP and MPS files hold it.</summary>
/// <param name="Form">The linear terms that are left, without the nodes' columns.</param>
/// <param name="Objective">The products in the objective, or null.</param>
/// <param name="Rows">Those of each row that has any.</param>
sealed record QuadraticRows(Linearization Form, QuadraticForm? Objective, SortedDictionary<int, QuadraticForm> Rows)
{
    /// <summary>Throws a diagnostic for a node that is not quadratic.</summary>
    public static QuadraticRows Of(Linearization form)
    {
        var problem = form.Linear;
        if (problem.Definitions.Count == 0)
            return new(form, null, []);
        var nodes = problem.Definitions.ToDictionary(definition => definition.Column, definition => definition.Node);
        if (problem.Definitions.Find(definition => QuadraticForm.Pairs(nodes[definition.Column], nodes) is null) is { } other)
            throw new DiagnosticException(NonlinearMessages.NotQuadratic(other.Span));
        var (linear, objective) = (problem.CopyColumns(), QuadraticForm.Of(problem.ObjectiveForm(), nodes));
        linear.SetObjective(objective.Rest);
        SortedDictionary<int, QuadraticForm> rows = [];
        for (int row = 0; row < problem.RowCount; row++)
        {
            var terms = problem.FormOf(row);
            var expanded = Array.Exists(terms.Columns, nodes.ContainsKey) ? QuadraticForm.Of(terms, nodes) : null;
            linear.AddRow(problem.RowNames[row], expanded?.Rest ?? terms, problem.SidesOf(row));
            if (expanded?.Hessian.Values.Length > 0 && !problem.IsFreeRow(row))
                rows[row] = expanded;
        }
        var rest = new Linearization(linear) { Dropped = form.Dropped.Concat(nodes.Keys).ToHashSet() };
        return new(rest, objective.Hessian.Values.Length > 0 ? objective : null, rows);
    }
}
