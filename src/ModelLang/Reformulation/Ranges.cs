using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// What is known of the values that columns and forms take in any solution. <em>Declared</em> ranges follow from the columns' own bounds,
/// which every restatement keeps. <em>Implied</em> ones also use the rows, so a rewrite may size a big M by them but never leave out a row
/// on their account: they may rest on that very row.
/// </summary>
sealed class Ranges
{
    const int MostRounds = 10, MostRowsTried = 24;
    readonly Problem problem, facts;
    readonly ColumnIndex index;
    readonly Interval[] implied;
    readonly bool[] whole;
    readonly double[] scratch;

    /// <param name="problem">The problem as written.</param>
    /// <param name="worstObjective">Leaves out of account the solutions whose objective is worse than this.</param>
    public Ranges(Problem problem, double? worstObjective = null)
    {
        this.problem = problem;
        facts = Facts(problem, worstObjective);
        index = new(facts);
        scratch = new double[problem.ColumnCount];
        implied = [.. Enumerable.Range(0, problem.ColumnCount).Select(Declared)];
        whole = problem.WholeColumns();

        var propagation = new BoundPropagation(facts, index, implied, whole);
        for (int round = 0; round < MostRounds; round++)
        {
            bool moved = propagation.Run();
            foreach (var definition in problem.Definitions)
                propagation.Narrow(definition.Column, RangeOf(definition));
            foreach (var (column, range) in EitherWay.Bounds(problem, implied))
                propagation.Narrow(column, range);
            if (!moved && round > 0)
                break;
        }
        // With no solution at all, any range is true, and a missing bound must not hide that the problem is infeasible.
        for (int column = 0; propagation.FoundContradiction && column < implied.Length; column++)
            implied[column] = Declared(column) is { IsFinite: true } declared ? declared : Near(Declared(column));
    }

    public bool IsWhole(int column) => whole[column];

    public bool IsWhole(LinearForm form) => form.HasWholeNumbers && form.Columns.All(IsWhole);

    public Interval Declared(int column)
    {
        var bounds = problem.BoundsOf(column);
        return problem.IsSemi(column) ? bounds.IsEmpty ? default : bounds.Hull(default) : bounds.IsEmpty ? Near(bounds) : bounds;
    }

    public Interval Declared(LinearForm form) => Sum(form, Declared);

    public Interval Implied(int column) => implied[column];

    /// <summary>Adds up the columns' ranges, then tries rows that share columns with the form: a bound on a sum bounds it better.</summary>
    public Interval Implied(LinearForm form)
    {
        var range = Sum(form, Implied);
        if (form.Columns.Length < 2)
            return range;
        foreach (int term in (ReadOnlySpan<int>)[0, form.Columns.Length - 1])
        {
            var rows = index.RowsOf(form.Columns[term]);
            for (int tried = 0; tried < Math.Min(rows.Length, MostRowsTried); tried++)
            {
                if (facts.ColumnsOf(rows[tried]).Length > 100 + 10 * form.Columns.Length)
                    continue;
                var narrowed =
                    range.Intersect(ThroughRow(form, rows[tried], form.Values[term] / index.ValuesOf(form.Columns[term])[tried]));
                range = narrowed.IsEmpty ? range : narrowed;
            }
        }
        return range;
    }

    /// <summary>The model's own variable whose missing bound lets a form grow without end in one direction.</summary>
    public (int Column, bool Upper) Blame(LinearForm form, bool upper)
    {
        int term = Enumerable.Range(0, form.Columns.Length)
            .MaxBy(term => form.Values[term] * implied[form.Columns[term]] is var range && upper ? range.Upper : -range.Lower);
        var (column, above) = (form.Columns[term], upper == form.Values[term] > 0);
        if (problem.Definitions.Find(definition => definition.Column == column) is not { } defined)
            return (column, above);
        bool[] directions = defined.Kind is DefinitionKind.Min or DefinitionKind.Max ? [above] : [above, !above];
        var (operand, direction) = defined.Operands.Where(operand => operand.Columns.Length > 0)
            .SelectMany(operand => directions.Select(direction => (operand, direction)))
            .MaxBy(pair => pair.direction ? Implied(pair.operand).Upper : -Implied(pair.operand).Lower);
        return operand is null ? (column, above) : Blame(operand, direction);
    }

    static Interval Near(Interval bounds) =>
        Interval.Exactly(double.IsFinite(bounds.Lower) ? bounds.Lower : double.IsFinite(bounds.Upper) ? bounds.Upper : 0);

    static Interval Sum(LinearForm form, Func<int, Interval> rangeOf)
    {
        var range = Interval.Exactly(form.Constant);
        for (int term = 0; term < form.Columns.Length; term++)
            range += form.Values[term] * rangeOf(form.Columns[term]);
        return range;
    }

    /// <summary>The rows that always hold, with the linear consequences of the logic.</summary>
    static Problem Facts(Problem problem, double? worstObjective)
    {
        var facts = problem.CopyColumns();
        var enforced = problem.Implications.Select(implication => implication.Row).ToHashSet();
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (!enforced.Contains(row) && !problem.IsFreeRow(row) && !problem.SidesOf(row).IsEmpty)
                facts.CopyRow(problem, row);
        }
        foreach (var definition in problem.Definitions.Where(Extreme.Is))
        {
            var extreme = Extreme.Of(definition);
            foreach (var operand in extreme.Operands)
                facts.AddRow(default, extreme.Greatest - operand, Interval.AtLeast(0));
        }
        foreach (var arc in problem.Circuits.SelectMany(circuit => circuit.Arcs))
            facts.AddRow(default, arc.Chosen, new(0, 1));
        if (worstObjective is { } worst)
            facts.AddRow(default, problem.Sense * (problem.ObjectiveForm() - worst), Interval.AtMost(0));
        return facts;
    }

    Interval RangeOf(DefinedColumn definition)
    {
        if (definition.Kind == DefinitionKind.Truth)
            return new(0, 1);
        if (definition.Curve is { } curve)
            return curve.Range;
        if (definition.Kind is DefinitionKind.Product or DefinitionKind.Function)
            return FunctionRange.Of(definition.Node, Implied);
        if (definition.Kind == DefinitionKind.Choice)
            return Implied(definition.Operands[1]).Hull(Implied(definition.Operands[2]));
        if (definition.Kind is DefinitionKind.Floor or DefinitionKind.Trunc)
        {
            var (lower, upper) = Implied(definition.Operands[0]);
            return new(Math.Floor(lower), Math.Ceiling(upper));
        }
        var ranges = Array.ConvertAll(Extreme.Of(definition).Operands, Implied);
        var greatest = new Interval(ranges.Max(range => range.Lower), ranges.Max(range => range.Upper));
        return definition.Kind switch
        {
            DefinitionKind.Min => -1 * greatest,
            DefinitionKind.Abs => greatest.Intersect(Interval.AtLeast(0)),
            _ => greatest,
        };

    }

    /// <summary>The form is a multiple of the row, which its sides bound, plus a remainder, which the columns' ranges bound.</summary>
    Interval ThroughRow(LinearForm form, int row, double multiple)
    {
        var columns = facts.ColumnsOf(row);
        for (int term = 0; term < form.Columns.Length; term++)
            scratch[form.Columns[term]] = form.Values[term];
        for (int term = 0; term < columns.Length; term++)
            scratch[columns[term]] -= multiple * facts.ValuesOf(row)[term];
        return multiple * facts.SidesOf(row) + Interval.Exactly(form.Constant) + Drain(form.Columns) + Drain(columns);
    }

    Interval Drain(ReadOnlySpan<int> columns)
    {
        Interval range = default;
        foreach (int column in columns)
        {
            range += scratch[column] * implied[column];
            scratch[column] = 0;
        }
        return range;
    }
}
