using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Scanning;

/// <summary>Reads a data list, <c>/ a.b 1, c.d 2 /</c>. Plain entries go into flat arrays, and only the others become nodes.</summary>
sealed class ListScanner(DataCursor cursor, DataShape shape)
{
    readonly Lexer lexer = cursor.Lexer;
    readonly EntryScanner entries = new(cursor, shape.Holds);
    readonly RowsBuilder rows = new(cursor.Lexer);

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
        RefuseFraction();
        cursor.At++;
        return rows.Finish();
    }

    /// <summary>No number can follow a list, so in <c>/ low 1/3 /</c> the slash that seems to close it was meant to divide.</summary>
    void RefuseFraction()
    {
        int next = lexer.SkipBlanks(cursor.At + 1);
        if (!lexer.IsGams && shape.Holds == Holds.Numbers && char.IsAsciiDigit(lexer[next]))
            throw new DiagnosticException(ConstructMessages.FractionInData(lexer.Between(cursor.At, next + 1), shape.IsScalar));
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

    /// <summary>GAMS takes a missing value as 1. In <c>.mdl</c> it is an error, which also catches a decimal comma.</summary>
    double? Unstated(string? text, int start, int end) =>
        shape.Holds == Holds.Members || text is not null ? null
        : lexer.IsGams ? 1
        : throw new DiagnosticException(SyntaxMessages.EntryWithoutValue(lexer.Between(start, end)));

    void ExpectSeparator()
    {
        int end = cursor.At;
        if (cursor.SkipBlanks() is ',' or '/' or ';' || cursor.AtLineEnd)
            return;

        // After a number, a blank is separator enough in GAMS.
        if (!lexer.IsGams || shape.Holds != Holds.Numbers || cursor.At == end)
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
