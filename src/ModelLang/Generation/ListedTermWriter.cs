using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>Adds the packed terms of a model that was built in code to the row being written, so many at a time.</summary>
sealed class ListedTermWriter(Generator generator, ListedTerms listed)
{
    readonly TermReader reader = new(listed, generator.Store);
    readonly VariableColumns[] columns = Array.ConvertAll(listed.Variables, variable => generator.ColumnsOf(variable.Symbol));
    readonly Cursor[] cursors = new Cursor[listed.Variables.Length];

    public void AddAll(double factor) => Add(listed.Terms.Factors.Count, factor);

    public void Add(int count, double factor)
    {
        var writer = generator.Writer;
        for (int k = 0; k < count; k++)
        {
            var (variable, key, own) = reader.Next();
            double coefficient = factor * own;
            if (Numbers.Flush(coefficient) == 0)
                continue;
            if (!double.IsFinite(coefficient))
            {
                string entry = generator.Store.Labels.Entry(columns[variable].Symbol.Name, key);
                throw new DiagnosticException(
                    GenerationMessages.BadCoefficient(default, entry, writer.RowName(), Numbers.Readable(coefficient))
                );
            }
            writer.Add(columns[variable].ColumnOf(key, ref cursors[variable], null, default), coefficient);
        }
    }
}
