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
        var exact = problem.Implications.SelectMany(implication => implication.Conditions).Select(condition => condition.Form)
            .Concat(problem.Circuits.SelectMany(circuit => circuit.Arcs).Select(arc => arc.Chosen));
        foreach (var form in exact)
            Press(pressures, form.Columns, form.Values, Pressure.Both);
        foreach (var definition in Enumerable.Reverse(problem.Definitions))
        {
            var pressure = pressures[definition.Column] |= From(problem.BoundsOf(definition.Column));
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
}
