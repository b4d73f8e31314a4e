using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Problems;

namespace ModelLang.Generation.Parallel;

/// <summary>
/// One thread's share of an equation's rows, written into a problem of its own. It refers to the columns that the whole problem already
/// has by their numbers, and numbers its new ones after them, in the order of their first use.
/// </summary>
sealed class Share
{
    readonly Generator whole, own;
    readonly EquationWriter rows;
    readonly Family family;
    readonly FlatList<int> newColumns = new();

    public Share(Generator whole, EquationSymbol equation, RowWriter writer)
    {
        (this.whole, own) = (whole, whole.ForShare(writer));
        rows = new EquationWriter(own, equation);
        family = new Family(equation.Name, new TupleList(equation.Arity), equation.Body!.Span);
    }

    /// <summary>It met an error, or something that only one thread may do. Its compiled code is then in no state to go on.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Writes the rows for some consecutive tuples of the equation's indices.</summary>
    public void Write(TupleList tuples, int from, int to)
    {
        try
        {
            family.Tuples.Clear();
            own.Writer.StartShare(whole.Writer.Problem.ColumnCount);
            rows.Begin(own.Writer.AddFamily(family));
            for (int tuple = from; tuple < to; tuple++)
            {
                Slot.Fill(rows.Slots, tuples[tuple]);
                rows.WriteRow();
            }
        }
        catch (Exception)
        {
            // The same rows are then written by one thread, which throws whatever is to be thrown.
            HasFailed = true;
        }
    }

    /// <summary>Adds its rows to the whole problem. If that would be an error, it adds none, and fails.</summary>
    public bool TryMerge(int named)
    {
        var (part, problem, limits) = (own.Writer.Problem, whole.Writer.Problem, whole.Store.Limits);
        HasFailed = HasFailed
            || (long)problem.RowCount + part.RowCount > limits.Elements
            || (long)problem.TermColumns.Count + part.TermColumns.Count > limits.Nonzeros
            || !TryAddColumns(part);
        if (HasFailed)
            return false;

        var (tuples, firstTerm, firstNew) = (problem.Families[named].Tuples, problem.TermColumns.Count, own.Writer.SharedColumns);
        problem.TermColumns.AddRange(part.TermColumns.Span);
        problem.TermValues.AddRange(part.TermValues.Span);
        foreach (ref int column in newColumns.Count == 0 ? [] : problem.TermColumns.Span[firstTerm..])
            column = column < firstNew ? column : newColumns[column - firstNew];
        problem.RowLower.AddRange(part.RowLower.Span);
        problem.RowUpper.AddRange(part.RowUpper.Span);
        for (int row = 0; row < part.RowCount; row++)
        {
            problem.RowNames.Add(new EntryName(named, tuples.Count + row));
            problem.RowStart.Add(firstTerm + part.RowStart[row + 1]);
        }
        tuples.AddAll(family.Tuples);
        return true;
    }

    /// <summary>An earlier share may have made some of them meanwhile.</summary>
    bool TryAddColumns(Problem part)
    {
        newColumns.Truncate(0);
        var owners = own.Writer.Owners;
        int[][] keys = [.. part.Families.Select(each => new int[each.Tuples.Arity])];
        var cursors = new Cursor[keys.Length];
        try
        {
            // A variable joins the problem where it is first mentioned, even if its terms there cancel.
            foreach (var owner in owners)
                owner?.Whole!.Join();
            foreach (var name in part.ColumnNames.Span)
            {
                part.TupleOf(name).CopyTo(keys[name.Family]);
                newColumns.Add(owners[name.Family]!.Whole!.ColumnOf(keys[name.Family], ref cursors[name.Family], null, default));
            }
            return true;
        }
        catch (DiagnosticException)
        {
            return false;
        }
    }
}
