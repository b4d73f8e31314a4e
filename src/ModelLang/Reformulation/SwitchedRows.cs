using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Reformulation;

/// <summary>
/// <c>(linear)·y = 0</c> says <c>y = 1 implies linear = 0</c>, and so does any row whose every term has the binary y, or <c>1 − y</c>, as a
/// factor and which holds when that is zero. As an implication it needs no helper column, and a bound only on the sides that it has.
/// </summary>
static class SwitchedRows
{
    /// <summary>
    /// The same rows and columns, with products that are no longer used fixed at zero. With no such row, the problem itself.
    /// </summary>
    public static Problem AsImplications(Problem problem)
    {
        var products = problem
            .Definitions.Where(definition => definition.Kind == DefinitionKind.Product)
            .ToDictionary(product => product.Column);
        Dictionary<int, Switched> switched = [];
        for (int row = 0; products.Count > 0 && row < problem.RowCount; row++)
        {
            if (Recognise(problem, row, products) is { } found)
                switched[row] = found;
        }
        return switched.Count == 0 ? problem : Rebuild(problem, switched);
    }

    static Switched? Recognise(Problem problem, int row, Dictionary<int, DefinedColumn> products)
    {
        if (!problem.SidesOf(row).Contains(0))
            return null;
        foreach (int column in problem.ColumnsOf(row))
        {
            if (products.TryGetValue(column, out var product))
                return product
                    .Operands.Select(operand => Factor(problem, row, products, operand, product.Span))
                    .FirstOrDefault(found => found is not null);
        }
        return null;
    }

    static Switched? Factor(Problem problem, int row, Dictionary<int, DefinedColumn> products, LinearForm candidate, Span span)
    {
        if (
            candidate.Columns is not [var binary]
            || problem.Kinds[binary] != ColumnKind.Integer
            || !new Interval(0, 1).Contains(problem.BoundsOf(binary))
        )
            return null;
        int on = candidate.Constant == 0 ? 1 : 0;
        List<LinearForm> terms = [];
        for (int term = problem.RowStart[row]; term < problem.RowStart[row + 1]; term++)
        {
            int column = problem.TermColumns[term];
            var operands = products.TryGetValue(column, out var product) ? product.Operands : [LinearForm.Of(column), LinearForm.Number(1)];
            int factor = Array.FindIndex(operands, operand => operand.Columns is [var only] && only == binary && At(operand, 1 - on) == 0);
            if (factor < 0)
                return null;
            terms.Add(problem.TermValues[term] * At(operands[factor], on) * operands[1 - factor]);
        }
        return new(LinearForm.Sum(terms), new(LinearForm.Of(binary) - on, Comparison.Equal), span);

        static double At(LinearForm operand, int level) => operand.Values[0] * level + operand.Constant;
    }

    static Problem Rebuild(Problem problem, Dictionary<int, Switched> switched)
    {
        var rebuilt = problem.CopyColumns();
        var written = problem.Implications.ToDictionary(implication => implication.Row);
        for (int row = 0; row < problem.RowCount; row++)
        {
            var (found, implication) = (switched.GetValueOrDefault(row), written.GetValueOrDefault(row));
            rebuilt.AddRow(problem.RowNames[row], found?.Form ?? problem.FormOf(row), problem.SidesOf(row));
            implication = found is null ? implication : new(row, [.. implication?.Conditions ?? [], found.On], found.Span);
            if (implication is not null)
                rebuilt.Implications.Add(implication);
        }
        rebuilt.Circuits.AddRange(problem.Circuits);
        rebuilt.SosSets.AddRange(problem.SosSets);
        rebuilt.Distinct.AddRange(problem.Distinct);
        rebuilt.Definitions.AddRange(problem.Definitions);
        var pressures = Pressures.Of(rebuilt);
        foreach (var unused in problem.Definitions.Where(definition => pressures[definition.Column] == Pressure.None))
            rebuilt.ColumnLower[unused.Column] = rebuilt.ColumnUpper[unused.Column] = 0;
        rebuilt.Definitions.RemoveAll(definition => pressures[definition.Column] == Pressure.None);
        return rebuilt;
    }

    sealed record Switched(LinearForm Form, Condition On, Span Span);
}
