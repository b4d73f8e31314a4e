using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Core.InlineData;

/// <summary>Reads a data list, <c>/ a.b 1, c.d 2 /</c>. Plain entries go into flat arrays, and only the others become nodes.</summary>
sealed class ListScanner(DataCursor cursor, DataShape shape)
{
    readonly Lexer lexer = cursor.Lexer;
    readonly EntryScanner entries = new(cursor, shape.Holds);
    readonly RowsBuilder rows = new(cursor.Lexer.Source);

    /// <summary>Reads from the opening slash to just after the closing one.</summary>
    public ImmutableArray<DataItem> Read()
    {
        int open = cursor.At++;
        if (shape.MayBeScalar)
            ReadScalar();
        while (true)
        {
            while (cursor.SkipTrivia() == ',')
                cursor.At++;
            if (cursor.Current == '/')
                break;
            if (cursor.AtEnd || cursor.Current == ';')
                throw new DiagnosticException(SyntaxMessages.UnclosedList(lexer.Between(open, open + 1)));
            lexer.State.Context.Cancellation.ThrowIfCancellationRequested();
            ReadEntry();
            ExpectSeparator();
        }
        cursor.CloseList(shape);
        return rows.Finish();
    }

    void ReadScalar()
    {
        cursor.SkipTrivia();
        int start = cursor.At;
        double? value = null;
        string? text = null;
        if (shape.Holds == Holds.Labels && cursor.Current != '/')
            text = entries.LabelValue();
        else if (cursor.TryValue(out double number))
            value = number;
        int end = cursor.At;
        if (end > start && cursor.SkipTrivia() == '/')
            rows.Add([], value, text, start, end);
        else if (shape.IsScalar && cursor.Current is not ('/' or ';'))
            throw new DiagnosticException(end > start
                ? SyntaxMessages.Expected(cursor.Here, "'/' after the scalar's one value", cursor.Found,
                "Use a decimal point. To compute a value, write: scalar name = expression;")
                    : SyntaxMessages.ExpectedValue(cursor.Here, cursor.Found));
        else if (!shape.IsScalar)
            cursor.At = start;
    }

    void ReadEntry()
    {
        int start = cursor.At;
        if (entries.TryPlainKey())
        {
            int keyEnd = cursor.At;
            entries.ReadTail(out double? value, out string? text);
            rows.Add(entries.PlainKey, value ?? Unstated(text, start, keyEnd), text, start, cursor.At);
            return;
        }
        foreach (var product in entries.ReadProducts())
            rows.Add(product with { Value = product.Value ?? Unstated(product.Text, product.Span.Start, product.Span.End) });
    }

    double? Unstated(string? text, int start, int end) =>
        shape.Holds == Holds.Members || text is not null ? null : cursor.ValueOfBareKey(lexer.Between(start, end));

    void ExpectSeparator()
    {
        int end = cursor.At;
        if (cursor.SkipBlanks() is ',' or '/' or ';' || cursor.AtLineEnd)
            return;
        if (!cursor.BlankEndsValue || shape.Holds != Holds.Numbers || cursor.At == end)
            throw new DiagnosticException(SyntaxMessages.ExpectedNextEntry(cursor.Here, cursor.Found));
    }
}

/// <summary>What follows the key of an entry: a description, a number, a label, or (in a table's head) nothing.</summary>
enum Holds { Members, Numbers, Labels, Nothing }

/// <summary>What the declaration says of its data.</summary>
/// <param name="Holds">What follows each key.</param>
/// <param name="Positions">The items of the domain, or null if none is written.</param>
sealed record DataShape(Holds Holds, int? Positions)
{
    public bool IsScalar => Positions == 0;

    public bool MayBeScalar => Holds != Holds.Members && Positions is null or 0;

    public static DataShape Of(Declaration? declaration) => new(
        declaration switch
        {
            SetDeclaration => Holds.Members,
            ParameterDeclaration { Type: ParameterType.Symbolic } => Holds.Labels,
            _ => Holds.Numbers,
        },
        declaration?.Domain?.Items.Length ?? (declaration is ParameterDeclaration { Keyword: ParameterKeyword.Scalar } ? 0 : null));
}
