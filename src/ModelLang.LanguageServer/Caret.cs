using ModelLang.Binding;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.LanguageServer;

/// <summary>A place in an open file. What surrounds it is read from the characters, since the statement there may be unfinished.</summary>
sealed record Caret(Reading Reading, Facts? Facts, SourceText Source, int Offset)
{
    public Mention? Mention => Reading.MentionAt(Source.Path, Offset);

    /// <summary>Where the word that is being typed starts.</summary>
    public int WordStart => StartOfWord(Offset);

    /// <summary>The name before a dot that comes just before the word in hand, or null.</summary>
    public string? Owner => WordStart > 1 && Text[WordStart - 1] == '.' && WordBefore(WordStart - 1) is { Length: > 0 } word ? word : null;

    string Text => Source.Content;

    public static int OffsetOf(string text, Position position)
    {
        int start = 0;
        for (int line = 0; line < position.Line && start < text.Length; line++)
            start = text.IndexOf('\n', start) is >= 0 and var end ? end + 1 : text.Length;
        int lineEnd = text.IndexOf('\n', start) is >= 0 and var found ? found : text.Length;
        return start + Math.Clamp(position.Character, 0, lineEnd - start);
    }

    /// <summary>Reads from the start of the text up to here.</summary>
    public Surroundings Survey()
    {
        Stack<(int Open, int Commas)> brackets = [];
        int statement = 0, quote = -1;
        for (int at = 0; at < Offset; at++)
        {
            char c = Text[at];
            if (quote >= 0)
            {
                quote = c == '\n' || Characters.Closes(Text[quote], c) ? -1 : quote;
                at += c == '\\' ? 1 : 0;
            }
            else if (Text.AsSpan(at) is ['/', '/' or '*', ..])
            {
                at = Text.IndexOf(Text[at + 1] == '/' ? "\n" : "*/", at + 2, StringComparison.Ordinal);
                if (at < 0 || at >= Offset)
                    return new(statement, -1, IsComment: true, null, 0);
            }
            else if (Characters.IsQuote(c))
                quote = at;
            else if (c is '(' or '[' or '{')
                brackets.Push((at, 0));
            else if (c is ')' or ']' or '}')
                brackets.TryPop(out _);
            else if (c == ',' && brackets.TryPop(out var inner))
                brackets.Push(inner with { Commas = inner.Commas + 1 });
            else if (c == ';' && brackets.Count == 0)
                statement = at + 1;
        }

        return brackets.TryPeek(out var call)
            ? new(statement, quote, IsComment: false, Callee(call.Open), call.Commas)
            : new(statement, quote, IsComment: false, null, 0);
    }

    /// <summary>The symbol of <c>x(</c> or <c>x.lo(</c>.</summary>
    Symbol? Callee(int open) =>
        Reading.Find(StartOfWord(open) is > 0 and var start && Text[start - 1] == '.' && Reading.Find(WordBefore(start - 1)) is not null
            ? WordBefore(start - 1)
            : WordBefore(open));

    string WordBefore(int end) => Text[StartOfWord(end)..end];

    int StartOfWord(int end)
    {
        while (end > 0 && Characters.ContinuesName(Text[end - 1]))
            end--;
        return end;
    }
}

/// <param name="Statement">Where the outermost statement starts.</param>
/// <param name="Quote">Where the text that is still open starts, or -1.</param>
/// <param name="IsComment">Whether the place is inside a comment.</param>
/// <param name="Callee">The symbol whose subscripts are being written, if any.</param>
/// <param name="Subscript">Which of them, from 0.</param>
sealed record Surroundings(int Statement, int Quote, bool IsComment, Symbol? Callee, int Subscript);
