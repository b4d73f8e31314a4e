using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>
/// The columns that stand for one product, <c>abs</c>, <c>min</c> or <c>max</c> in the source. Each is named by the indices that the
/// expression reads, so its name does not depend on other data, and rows that need the same value share it.
/// </summary>
sealed class HelperColumns(RowWriter writer, string name, DefinitionKind kind, Span at)
{
    readonly List<LinearForm> forms = [];
    TupleTable known = new(0);
    Problem? problem;
    int family;

    public void Add(double factor, Key key, Func<LinearForm[]> operands)
    {
        if (!double.IsFinite(factor))
            throw new DiagnosticException(GenerationMessages.BadCoefficient(at, at.Text, writer.RowName(), Numbers.Readable(factor)));
        if (problem != writer.Problem)
        {
            (problem, known) = (writer.Problem, new TupleTable(key.Labels.Length));
            family = writer.AddFamily(new Family(name, known.Tuples, at) { IsHelper = true });
            forms.Clear();
        }
        key.Load();
        int entry = known.Find(key.Labels);
        var form = entry >= 0 ? forms[entry] : Evaluate(operands(), key.Labels);
        writer.Add(form, factor);
        if (double.IsNaN(writer.Constant))
            throw new DiagnosticException(GenerationMessages.BadConstant(at, writer.RowName(), "inf - inf"));
    }

    static bool IsConstant(LinearForm form) => form.Columns.Length == 0;

    static LinearForm Fixed(double value) => new([], [], value);

    static LinearForm Scaled(LinearForm form, double factor) =>
        Numbers.Flush(factor) == 0
            ? Fixed(0)
            : new(form.Columns, Array.ConvertAll(form.Values, value => value * factor), form.Constant * factor);

    /// <summary>Operands without variables are folded, and a column is made only if something is left to decide.</summary>
    LinearForm Evaluate(LinearForm[] given, int[] key)
    {
        if (kind is DefinitionKind.Min or DefinitionKind.Max)
        {
            double neutral = kind == DefinitionKind.Min ? double.PositiveInfinity : double.NegativeInfinity;
            double limit = given
                .Where(IsConstant)
                .Aggregate(
                    neutral,
                    (best, form) => kind == DefinitionKind.Min ? Math.Min(best, form.Constant) : Math.Max(best, form.Constant)
                );
            given = [.. given.Where(form => !IsConstant(form) && form.Constant != neutral)];
            if (given.Length == 0 || limit == -neutral)
                return Fixed(limit);
            given = limit == neutral ? given : [.. given, Fixed(limit)];
            if (given is [var only])
                return only;
        }
        if (kind == DefinitionKind.Abs && IsConstant(given[0]))
            return Fixed(Math.Abs(given[0].Constant));
        if (Array.Find(given, form => !double.IsFinite(form.Constant)) is { } infinite)
            throw new DiagnosticException(GenerationMessages.BadConstant(at, writer.RowName(), Numbers.Readable(infinite.Constant)));
        if (kind == DefinitionKind.Product && Array.FindIndex(given, IsConstant) is >= 0 and var constant)
            return Scaled(given[1 - constant], given[constant].Constant);
        return Define(given, key);
    }

    LinearForm Define(LinearForm[] given, int[] key)
    {
        int column = writer.AddColumn(
            new EntryName(family, known.Append(key)),
            double.NegativeInfinity,
            double.PositiveInfinity,
            ColumnKind.Continuous
        );
        writer.Problem.Definitions.Add(new DefinedColumn(column, kind, given, at));
        if (given.All(form => double.IsInteger(form.Constant) && form.Values.All(double.IsInteger) && form.Columns.All(writer.IsWhole)))
            writer.WholeHelpers.Add(column);
        forms.Add(new LinearForm([column], [1], 0));
        return forms[^1];
    }
}
