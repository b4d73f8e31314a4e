using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Core.InlineData;

/// <summary>GAMS's <c>(a, b):(x, y)</c>, which pairs two lists off in order. Its front end replaces it with the pairs.</summary>
sealed record KeyMatch(KeyPart Left, KeyPart Right, Span Span) : KeyPart(Span);

/// <summary>Reads the key of an entry or of a table's head, and what follows it.</summary>
sealed class EntryScanner(DataCursor cursor, Holds holds)
{
    readonly Lexer lexer = cursor.Lexer;
    DataLabel[] plain = new DataLabel[4];
    int plainLength, openGroups;

    /// <summary>In a table's row, the offset from which <c> .5</c> is a cell and no longer a dot and a label.</summary>
    public int CellsFrom { get; set; } = int.MaxValue;

    /// <summary>The labels that <see cref="TryPlainKey"/> last read.</summary>
    public ReadOnlySpan<DataLabel> PlainKey => plain.AsSpan(0, plainLength);

    /// <summary>Reads labels joined by dots. It stays in place if the key has a range, a group or a set.</summary>
    public bool TryPlainKey()
    {
        int start = cursor.At;
        plainLength = 0;
        while (!cursor.StartsGroup && cursor.SetMarkLength == 0)
        {
            if (plainLength == plain.Length)
                Array.Resize(ref plain, plainLength * 2);
            plain[plainLength++] = cursor.Label();
            if (lexer[lexer.SkipBlanks(cursor.At)] is '*' or ':')
                break;
            if (!SkipDot())
                return true;
        }
        cursor.At = start;
        return false;
    }

    /// <summary>Reads an entry of any form. It is several when a group holds values, as in <c>a.(x 1, y 2)</c>.</summary>
    public List<DataProduct> ReadProducts()
    {
        int start = cursor.At;
        List<KeyPart> key = [];
        do
        {
            var part = ReadPart(out var inside);
            if (inside.Exists(entry => entry.Value is not null || entry.Text is not null) && lexer[lexer.SkipBlanks(cursor.At)] != '.')
                return inside.ConvertAll(entry => entry with { Key = [.. key, .. entry.Key] });
            if (cursor.SkipPairing())
                part = new KeyMatch(part, ReadPart(out _), cursor.Since(part.Span.Start));
            key.Add(part);
        }
        while (SkipDot());
        var span = cursor.Since(start);
        ReadTail(out double? value, out string? text);
        return [new([.. key], value, text, span)];
    }

    /// <summary>Reads the value or the description after a key, if the line has one.</summary>
    public void ReadTail(out double? value, out string? text)
    {
        (value, text) = (null, null);
        int keyEnd = cursor.At;
        char first = cursor.SkipBlanks();
        if (holds == Holds.Nothing || first is ',' or '/' or ';' || (openGroups > 0 && EndsGroup) || cursor.AtLineEnd)
        {
            cursor.At = keyEnd;
        }
        else if (holds == Holds.Members)
        {
            text = Characters.IsQuote(first) ? cursor.Quoted() : cursor.UnquotedText(inGroup: openGroups > 0);
        }
        else
        {
            cursor.Skip('=');
            if (holds == Holds.Labels)
                text = LabelValue();
            else
                value = cursor.Value();
        }
    }

    public string LabelValue()
    {
        int start = cursor.At;
        return cursor.TryValue(out _) && !Characters.ContinuesLabel(cursor.Current) ? cursor.Since(start).Text : Reread(start);
    }

    bool EndsGroup => cursor.Current is ')' or ']' or '}';

    string Reread(int start)
    {
        cursor.At = start;
        return cursor.Label().Text;
    }

    KeyPart ReadPart(out List<DataProduct> inside)
    {
        int start = cursor.At;
        inside = cursor.StartsGroup ? ReadGroup() : [];
        if (cursor.At > start)
            return new KeyGroup([.. inside.Select(entry => entry.Key)], cursor.Since(start));
        cursor.At += cursor.SetMarkLength;
        int name = cursor.At;
        if (name > start)
            return new KeySet(new(cursor.Label().Text, cursor.Since(name)), cursor.Since(start));
        string first = cursor.Label().Text;
        if (!cursor.Skip('*'))
            return new KeyLabel(first, cursor.Since(start));
        string last = cursor.Label().Text;
        return LabelRange.Between(first, last) is null
            ? throw new DiagnosticException(SyntaxMessages.BadRange(cursor.Since(start)))
            : new KeyRange(first, last, cursor.Since(start));
    }

    List<DataProduct> ReadGroup()
    {
        int open = cursor.At++;
        using var level = lexer.Nesting.Enter(cursor.Since(open));
        openGroups++;
        List<DataProduct> inside = [];
        while (true)
        {
            while (cursor.SkipTrivia() == ',')
                cursor.At++;
            if (EndsGroup && inside.Count > 0)
                break;
            if (cursor.AtEnd || cursor.Current is '/' or ';')
                throw new DiagnosticException(
                    SyntaxMessages.UnclosedBracket(cursor.Here, lexer.Between(open, open + 1), ")", cursor.Found));
            inside.AddRange(ReadProducts());
        }
        cursor.At++;
        openGroups--;
        return inside;
    }

    bool SkipDot()
    {
        int dot = holds == Holds.Nothing ? lexer.SkipBlanks(cursor.At) : lexer.SkipTrivia(cursor.At);
        if (lexer[dot] != '.' || (dot > cursor.At && IsValue(dot)))
            return false;
        if (lexer[dot + 1] == '.')
            throw new DiagnosticException(SyntaxMessages.RangeInList(lexer.Between(dot, dot + 2)));
        cursor.At = lexer.SkipTrivia(dot + 1);
        return true;
    }

    /// <summary>Tells the value in <c>a .5</c> from the second label in <c>a .5 8</c>.</summary>
    bool IsValue(int dot)
    {
        int end = NumberScanner.Read(lexer.Text, dot, out _);
        return end > dot && holds switch
        {
            Holds.Numbers => lexer[lexer.SkipBlanks(end)] is ',' or '/' or '\n' or ')' or ';' or '\0',
            Holds.Nothing => end > CellsFrom,
            _ => false,
        };
    }
}
