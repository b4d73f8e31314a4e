using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Formats.Gdx;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;

namespace ModelLang.Execution;

/// <summary>
/// Gives a variable or an equation its levels, marginals and bounds from a GDX file, or only the one that <c>column</c> names.
/// </summary>
sealed class ResultLoader(Store store, DataFiles files)
{
    public void Load(Symbol symbol, DataFile file)
    {
        var open = files.Open(file, store.Diagnostics);
        if (!open.IsGdx)
            throw new DiagnosticException(GdxMessages.OnlyFromGdx(file.Span, symbol.Name));
        var gdx = open.Gdx(file.Span);
        var source = gdx.Get(file.Symbol ?? symbol.Name, file.Span);
        if (source.Kind == GdxKind.Set)
            throw new DiagnosticException(GdxMessages.WrongKind(file.Span, gdx.Path, source.Name, "set", symbol.Name));

        var reading = new DataReading(store.Labels, files, store.Diagnostics, store.Cancellation);
        var shape = new DataShape(symbol.Name, symbol.Arity, [], CellKind.Number);
        GdxField[] fields = file.Column is not null || source.Kind == GdxKind.Parameter
            ? [GdxEntries.FieldOf(file)]
            : [GdxField.Level, GdxField.Marginal, GdxField.Lower, GdxField.Upper];
        var columns = Array.ConvertAll(fields, field =>
            GdxEntries.Read(gdx, file with { Column = source.Kind == GdxKind.Parameter ? null : field.ToString() }, shape, reading));

        var state = (ResultState)store[symbol];
        int[] kept = [.. Enumerable.Range(0, columns[0].Keys.Count).Where(entry => IsInDomain(state, columns[0], entry, file))];
        if (state is EquationState rows && fields.Length > 1 && rows.Levels.Keys.Count == 0)
            Record(rows, columns, kept);
        else
            Array.ForEach([.. fields.Zip(columns)], each => Write(state, each.First, each.Second, kept));
        state.FailedSolve = null;
        state.Changed();
    }

    static bool IsInDomain(ResultState state, FileEntries entries, int entry, DataFile file)
    {
        if (state.Domain.Holds(entries.Keys[entry]))
            return true;
        if (!file.Filtered)
            throw new DiagnosticException(
                entries.At(state.Domain.Explain(entries.Keys[entry], file.Span, isSubscript: false).Error, entry, 0));
        return false;
    }

    static void Record(EquationState state, GdxEntries[] columns, int[] kept)
    {
        var keys = new TupleList(columns[0].Keys.Arity);
        Array.ForEach(kept, entry => keys.Add(columns[0].Keys[entry]));
        double[] Of(GdxField field) => Array.ConvertAll(kept, entry => columns[(int)field].Values[entry]);
        state.Record(keys, Of(GdxField.Level), Of(GdxField.Marginal), Of(GdxField.Lower), Of(GdxField.Upper));
    }

    static void Write(ResultState state, GdxField field, GdxEntries entries, int[] kept)
    {
        foreach (int entry in kept)
        {
            var key = entries.Keys[entry];
            double value = entries.Values[entry];

            // Levels and marginals are stored as they are, so that a marginal of eps stays one.
            if (field is GdxField.Level or GdxField.Marginal)
                (field == GdxField.Level ? state.Levels : state.Marginals).Set(key, value);
            else if (state is VariableState && field == GdxField.Lower && value != state.Lower(key))
                state.Write(Suffix.Lo, key, value);
            else if (state is VariableState && field == GdxField.Upper && value != state.Upper(key))
                state.Write(Suffix.Up, key, value);
        }

        if (state is VariableState variable && field == GdxField.Level)
            variable.LevelsVersion++;
    }
}
