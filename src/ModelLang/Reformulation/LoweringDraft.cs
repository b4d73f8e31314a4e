using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Reformulation;

/// <summary>A <see cref="Lowering"/> under construction.</summary>
sealed class LoweringDraft
{
    readonly bool[] whole;

    /// <summary>The rows of logic are left in place, free and empty.</summary>
    public LoweringDraft(Problem written, HashSet<int> logicRows)
    {
        (Written, Problem, whole) = (written, written.CopyColumns(), written.WholeColumns());
        Names = new(Problem);
        for (int row = 0; row < written.RowCount; row++)
        {
            if (logicRows.Contains(row))
                Problem.EndRow(written.RowNames[row], double.NegativeInfinity, double.PositiveInfinity);
            else
                Problem.CopyRow(written, row);
        }
        Problem.Implications.AddRange(written.Implications.Where(implication => !logicRows.Contains(implication.Row)));
        Problem.Circuits.AddRange(written.Circuits);
        Problem.SosSets.AddRange(written.SosSets);
    }

    public Problem Written { get; }

    public Problem Problem { get; }

    public HelperNames Names { get; }

    public Ranges Ranges => field ??= new(Written);

    public List<(int Row, int Original)> StandIns { get; } = [];

    public List<int> Dropped { get; } = [];

    /// <summary>The condition that a form which is 0 or 1 has this level.</summary>
    public static Condition Is(LinearForm bit, int level) => new(bit - level, Comparison.Equal);

    public bool IsWhole(int column) => whole[column];

    public LinearForm AddBinary(EntryName name) => LinearForm.Of(Problem.AddColumn(name, 0, 1, ColumnKind.Integer));

    public void SetBounds(int column, Interval bounds) => (Problem.ColumnLower[column], Problem.ColumnUpper[column]) = bounds;

    public void Drop(int column)
    {
        SetBounds(column, default);
        Dropped.Add(column);
    }

    /// <summary>Adds a row that has to hold when all the conditions do.</summary>
    public int AddRow(EntryName name, LinearForm form, Interval sides, Condition[]? conditions = null, Span at = default)
    {
        int row = Problem.AddRow(name, form, sides);
        if (conditions is [_, ..])
            Problem.Implications.Add(new(row, conditions, at));
        return row;
    }

    /// <summary>Adds the rule that the conditions do not all hold.</summary>
    public int Forbid(EntryName name, Condition[] conditions, Span at) =>
        AddRow(name, LinearForm.Number(0), Interval.Exactly(1), conditions, at);
}
