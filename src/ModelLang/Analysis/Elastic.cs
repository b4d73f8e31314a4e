using ModelLang.Problems;

namespace ModelLang.Analysis;

/// <summary>A problem in which each side of each row can stretch, at a cost of one for each unit. Bounds, types and logic stay.</summary>
sealed class Elastic
{
    public Elastic(Problem rigid)
    {
        Problem = rigid.CopyColumns();
        (Problem.Maximize, Problem.ObjectiveConstant) = (false, 0);
        Problem.Cost.Span.Clear();
        Problem.Implications.AddRange(rigid.Implications);
        Problem.Circuits.AddRange(rigid.Circuits);
        Problem.Definitions.AddRange(rigid.Definitions);
        Problem.SosSets.AddRange(rigid.SosSets);
        // A conditional row with no terms only denies its condition, and has no side that the user wrote.
        var denials = rigid.Implications.Select(implication => implication.Row).Where(row => rigid.ColumnsOf(row).IsEmpty).ToHashSet();
        for (int row = 0; row < rigid.RowCount; row++)
        {
            Problem.TermColumns.AddRange(rigid.ColumnsOf(row));
            Problem.TermValues.AddRange(rigid.ValuesOf(row));
            if (double.IsFinite(rigid.RowLower[row]) && !denials.Contains(row))
                AddStretch(rigid.RowNames[row], row, upwards: false);
            if (double.IsFinite(rigid.RowUpper[row]) && !denials.Contains(row))
                AddStretch(rigid.RowNames[row], row, upwards: true);
            Problem.EndRow(rigid.RowNames[row], rigid.RowLower[row], rigid.RowUpper[row]);
        }
    }

    public Problem Problem { get; }

    public List<(int Row, int Column, bool Upwards)> Stretches { get; } = [];

    void AddStretch(EntryName name, int row, bool upwards)
    {
        int column = Problem.AddColumn(name, 0, double.PositiveInfinity, ColumnKind.Continuous);
        Problem.Cost[column] = 1;
        Problem.TermColumns.Add(column);
        Problem.TermValues.Add(upwards ? -1 : 1);
        Stretches.Add((row, column, upwards));
    }
}
