using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>What an expression comes to with the data as they are: a linear form, or a definition that needs a column.</summary>
readonly record struct Outcome(LinearForm? Form, DefinedColumn? Definition)
{
    public static implicit operator Outcome(LinearForm form) => new(form, null);

    public static implicit operator Outcome(DefinedColumn definition) => new(null, definition);
}

/// <summary>
/// The columns that stand for one product or function in the source. Each is named by the indices that the expression reads, so its
/// name does not depend on other data, and rows that need the same value share it. One that draws random numbers is never shared.
/// </summary>
sealed class HelperColumns(RowWriter writer, string name, Span at, bool isRandom)
{
    readonly List<LinearForm> forms = [];
    TupleTable known = new(0);
    TupleList? repeats;
    Problem? problem;
    int family, repeatFamily;

    public void Add(double factor, Key key, Func<Outcome> evaluate)
    {
        if (!double.IsFinite(factor))
            throw new DiagnosticException(GenerationMessages.BadCoefficient(at, at.Text, writer.RowName(), Numbers.Readable(factor)));
        if (problem != writer.Problem)
        {
            (problem, known, repeats) = (writer.Problem, new TupleTable(key.Labels.Length), null);
            family = writer.AddFamily(new Family(name, known.Tuples, at) { IsHelper = true });
            forms.Clear();
        }
        key.Load();
        int entry = known.Find(key.Labels);
        writer.Add(entry >= 0 && !isRandom ? forms[entry] : Settle(evaluate(), key.Labels, isRepeat: entry >= 0), factor);
        if (double.IsNaN(writer.Constant))
            throw new DiagnosticException(GenerationMessages.BadConstant(at, writer.RowName(), "inf - inf"));
    }

    LinearForm Settle(Outcome outcome, int[] key, bool isRepeat)
    {
        if (outcome.Definition is not { } definition)
            return outcome.Form!;
        if (Array.Find(definition.Operands, form => !double.IsFinite(form.Constant)) is { } infinite)
            throw new DiagnosticException(GenerationMessages.BadConstant(at, writer.RowName(), Numbers.Readable(infinite.Constant)));
        if (isRepeat)
            return LinearForm.Of(writer.Define(RepeatName(key), definition));
        forms.Add(LinearForm.Of(writer.Define(new EntryName(family, known.Append(key)), definition)));
        return forms[^1];
    }

    /// <summary>A further draw at the same indices gets a running number as well.</summary>
    EntryName RepeatName(int[] key)
    {
        if (repeats is null)
        {
            repeats = new TupleList(key.Length + 1);
            repeatFamily = writer.AddFamily(new Family($"{name}.again", repeats, at) { IsHelper = true });
        }
        return new(repeatFamily, repeats.Add([.. key, writer.Problem.Labels.Intern(repeats.Count + 1)]));
    }
}
