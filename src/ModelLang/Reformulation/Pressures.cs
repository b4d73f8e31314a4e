using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>The directions in which a solver would gain by misstating a defined column.</summary>
[Flags]
enum Pressure { None = 0, Down = 1, Up = 2, Both = Down | Up }

/// <summary>
/// Finds which way the objective and the rows push each defined column. One that is only pushed down need only be held up: that half of
/// <c>abs</c> and <c>max</c> is convex and takes no binary, and any slack in it can be removed without breaking a row.
/// </summary>
static class Pressures
{
    public static Pressure Reversed(this Pressure pressure) =>
        pressure is Pressure.Down or Pressure.Up ? pressure ^ Pressure.Both : pressure;

    public static Pressure[] Of(Problem problem)
    {
        var pressures = new Pressure[problem.Definitions.Count == 0 ? 0 : problem.ColumnCount];
        if (pressures.Length == 0)
            return pressures;
        var objective = problem.ObjectiveForm();
        Press(pressures, objective.Columns, objective.Values, problem.Maximize ? Pressure.Up : Pressure.Down);
        for (int row = 0; row < problem.RowCount; row++)
            Press(pressures, problem.ColumnsOf(row), problem.ValuesOf(row), From(problem.SidesOf(row)));
        var truths = problem.Definitions.Where(definition => definition.Claim is not null).Select(truth => truth.Column).ToHashSet();
        foreach (var (form, comparison) in problem.Implications.SelectMany(implication => implication.Conditions))
        {
            // A solver can only gain by denying a premise.
            bool isPremise = comparison == Comparison.Equal && form is { Values: [1], Constant: -1 } && truths.Contains(form.Columns[0]);
            Press(pressures, form.Columns, form.Values, isPremise ? Pressure.Down : Pressure.Both);
        }
        var exact = problem.Circuits.SelectMany(circuit => circuit.Arcs).Select(arc => arc.Chosen)
            .Concat(problem.Distinct.SelectMany(distinct => distinct.Forms));
        foreach (var form in exact)
            Press(pressures, form.Columns, form.Values, Pressure.Both);
        foreach (var definition in Enumerable.Reverse(problem.Definitions))
        {
            var pressure = pressures[definition.Column] |= From(problem.BoundsOf(definition.Column));
            if (definition.Claim is { } claim && pressure != Pressure.None)
            {
                Press(pressures, claim, definition.Operands, pressure);
                continue;
            }
            bool monotone = pressure == Pressure.None || definition.Kind is DefinitionKind.Min or DefinitionKind.Max;
            foreach (var operand in definition.Operands)
                Press(pressures, operand.Columns, operand.Values, monotone ? pressure : Pressure.Both);
        }
        return pressures;
    }

    static Pressure From(Interval sides) =>
        (double.IsFinite(sides.Upper) ? Pressure.Down : Pressure.None) | (double.IsFinite(sides.Lower) ? Pressure.Up : Pressure.None);

    static void Press(Pressure[] pressures, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, Pressure onForm)
    {
        for (int term = 0; term < columns.Length; term++)
            pressures[columns[term]] |= values[term] > 0 ? onForm : onForm.Reversed();
    }

    /// <summary>To make <c>form ≤ 0</c> true, a solver pushes the form down.</summary>
    static void Press(Pressure[] pressures, Claim claim, LinearForm[] operands, Pressure onTruth)
    {
        if (claim is Connected connected)
        {
            foreach (var part in connected.Parts)
                Press(pressures, part, operands, onTruth);
            return;
        }
        var (forms, pressure) = claim switch
        {
            Comparing { Comparison: Comparison.Less or Comparison.LessOrEqual } below => ([operands[below.Operand]], onTruth.Reversed()),
            Comparing { Comparison: Comparison.Greater or Comparison.GreaterOrEqual } above => ([operands[above.Operand]], onTruth),
            Differing run => (operands[run.First..(run.First + run.Count)], Pressure.Both),
            _ => (new[] { operands[((Comparing)claim).Operand] }, Pressure.Both),
        };
        foreach (var form in forms)
            Press(pressures, form.Columns, form.Values, pressure);
    }
}
