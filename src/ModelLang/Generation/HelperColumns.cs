using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>
/// What an expression comes to with the data as they are: a linear form, a definition that needs a column, or a quadratic term.
/// </summary>
readonly record struct Folded(LinearForm? Form, DefinedColumn? Definition, LinearForm? Times = null)
{
    public static implicit operator Folded(LinearForm form) => new(form, null);

    public static implicit operator Folded(DefinedColumn definition) => new(null, definition);
}

/// <summary>
/// The columns that stand for one product or function in the source. Each is named by the indices that the expression reads, so its
/// name does not depend on other data, and rows that need the same value share it. One that draws random numbers is never shared.
/// </summary>
sealed class HelperColumns(RowWriter writer, string name, Span at, bool isRandom)
{
    readonly List<LinearForm> forms = [];
    TupleTable known = new(0);
    Problem? problem;
    int family;

    public void Add(double factor, Key key, Func<Folded> evaluate)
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
        var outcome = entry >= 0 && !isRandom ? forms[entry] : evaluate();
        if (outcome.Times is { } other)
            writer.Products(name.Split('.')[0], at).Add(outcome.Form!, other, factor);
        else
            writer.Add(Settle(outcome, key.Labels, isRepeat: entry >= 0), factor);
        if (double.IsNaN(writer.Constant))
            throw new DiagnosticException(GenerationMessages.BadConstant(at, writer.RowName(), "inf - inf"));
    }

    LinearForm Settle(Folded outcome, int[] key, bool isRepeat)
    {
        if (outcome.Definition is not { } definition)
            return outcome.Form!;
        if (Array.Find(definition.Operands, form => !double.IsFinite(form.Constant)) is { } infinite)
            throw new DiagnosticException(GenerationMessages.BadConstant(at, writer.RowName(), Numbers.Readable(infinite.Constant)));
        if (isRepeat)
            return LinearForm.Of(writer.Define(writer.Numbered($"{name}.again", at), definition));
        forms.Add(LinearForm.Of(writer.Define(new EntryName(family, known.Append(key)), definition)));
        return forms[^1];
    }
}
