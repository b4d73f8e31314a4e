using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Formats.Gdx;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>The records of a symbol in a GDX file, as entries.</summary>
sealed class GdxEntries(GdxFile gdx, GdxSymbol symbol, DataFile file) : FileEntries(symbol.Dimension)
{
    public override Diagnostic At(Diagnostic diagnostic, int entry, int position) =>
        Message.At(diagnostic with { Message = $"In {symbol.Name} of '{gdx.Path}': {diagnostic.Message}" }, file.Span);

    /// <summary>The field that a <c>column</c> clause names, in full or as a suffix.</summary>
    public static GdxField FieldOf(DataFile file) => file.Column?.ToLowerInvariant() switch
    {
        null or "level" or "l" or "value" => GdxField.Level,
        "marginal" or "m" => GdxField.Marginal,
        "lower" or "lo" => GdxField.Lower,
        "upper" or "up" => GdxField.Upper,
        "scale" => GdxField.Scale,
        _ => throw new DiagnosticException(
            TableMessages.BadClause(file.Span, "column", file.Column, "\"level\", \"marginal\", \"lower\" or \"upper\"")),
    };

    /// <summary>
    /// A set takes the keys of any symbol's records, and a parameter takes a set's members as 1 or as their descriptions.
    /// </summary>
    public static GdxEntries Read(GdxFile gdx, DataFile file, DataShape shape, DataReading reading)
    {
        var symbol = gdx.Get(file.Symbol ?? shape.Symbol, file.Span);
        if (shape.Arity is { } arity && arity != symbol.Dimension)
            throw new DiagnosticException(
                GdxMessages.WrongDimension(file.Span, gdx.Path, symbol.Name, symbol.Dimension, shape.Symbol, arity));
        var field = FieldOf(file);
        if ((int)field >= symbol.FieldCount)
        {
            string kind = symbol.Kind.ToString().ToLowerInvariant();
            throw new DiagnosticException(
                GdxMessages.WrongKind(file.Span, gdx.Path, symbol.Name, $"{kind} with no {file.Column}", shape.Symbol));
        }

        var records = gdx.Records(symbol, file.Span, reading.Cancellation);
        var entries = new GdxEntries(gdx, symbol, file);
        entries.AddKeys(records, reading.Labels);
        for (int record = 0; record < records.Keys.Count && shape.Values != CellKind.None; record++)
        {
            double value = symbol.Kind == GdxKind.Set ? 1 : records.Value(record, field);
            if (gdx.Acronym(value) is { } acronym)
                value = shape.Scalar?.Invoke(acronym)
                    ?? throw new DiagnosticException(GdxMessages.UnknownAcronym(file.Span, gdx.Path, acronym));
            entries.Values.Add(shape.Values == CellKind.Number ? value
                : symbol.Kind == GdxKind.Set ? reading.Labels.Intern(records.Texts.GetValueOrDefault(record, ""))
                : reading.Labels.Intern(value));
        }

        foreach (var (record, text) in records.Texts)
            entries.Texts[record] = text;
        return entries;
    }

    void AddKeys(GdxRecords records, LabelPool labels)
    {
        var (ids, key) = (new int[gdx.Labels.Count], new int[symbol.Dimension]);
        Array.Fill(ids, LabelPool.None);
        Keys.Reserve(records.Keys.Count);
        for (int record = 0; record < records.Keys.Count; record++)
        {
            for (int position = 0; position < key.Length; position++)
            {
                int label = records.Keys.Label(record, position);
                if (ids[label] == LabelPool.None)
                    ids[label] = labels.Intern(gdx.Labels[label]);
                key[position] = ids[label];
            }

            Keys.Add(key);
        }
    }
}
