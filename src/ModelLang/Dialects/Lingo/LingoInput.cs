using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>The characters of a LINGO listing, past comments, with each <c>@FILE</c> replaced by the next record of its file.</summary>
sealed class LingoInput(SourceText listing, ParseContext context)
{
    readonly Dictionary<string, Cursor> files = [];
    readonly Stack<Cursor> outer = new();
    Cursor cursor = new(listing);

    public ReadOnlySpan<char> Rest => cursor.Source.Content.AsSpan(cursor.At);

    public List<Comment>? Comments { get; set; }

    public Span Take(int length)
    {
        cursor.At += length;
        return new(cursor.Source, cursor.At - length, length);
    }

    /// <summary>Moves to the next character that means something.</summary>
    public void Skip()
    {
        while (true)
        {
            var rest = Rest;
            if (outer.Count > 0 && (rest.IsEmpty || rest[0] == '~'))
            {
                cursor.IsSpent = rest.IsEmpty;
                Take(Math.Min(1, rest.Length));
                cursor = outer.Pop();
            }
            else if (rest.IsEmpty)
                return;
            else if (char.IsWhiteSpace(rest[0]) || rest[0] is '\0' or '\x1a' or '\uFEFF')
                cursor.At++;
            else if (rest[0] == '!')
                Comment(1);
            else if (rest[0] == '@' && rest.StartsWith("@FILE", StringComparison.OrdinalIgnoreCase))
                Open(Take("@FILE".Length));
            else
                return;
        }
    }

    /// <summary>Takes a marker and the text up to the next semicolon as a comment.</summary>
    public void Comment(int marker)
    {
        int length = Rest.IndexOf(';') is >= 0 and var end ? end : Rest.Length;
        string text = Rest[marker..length].ToString();
        var span = Take(Math.Min(length + 1, Rest.Length));
        (Comments ??= []).Add(new(text, span));

        // A forgotten semicolon silently takes the next statement into the comment.
        int last = text.TrimEnd().LastIndexOf('\n') + 1;
        if (last > 0 && text.AsSpan(last).TrimStart() is ['@' or '[', ..] && !text.AsSpan(0, last).ContainsAny("@="))
            context.Diagnostics.Add(
                LingoMessages.SwallowedStatement(span with { Start = span.Start + marker + last, Length = text.Length - last }));
    }

    /// <summary>The bracketed file name after a function, which needs no quotes. A further argument asks to append.</summary>
    public FileArgument FileName(Span function)
    {
        int close = Rest.IndexOfAny(";\n") is >= 0 and var end ? end : Rest.Length;
        var name = Rest[..close].TrimStart() is ['(', .. var inside] ? inside.TrimStart() : [];
        int length = name is ['\'' or '"', ..] ? name[1..].IndexOf(name[0]) + 2 : 0;
        int bracket = name[length..].IndexOf(')');
        if (bracket < 0 || length == 1)
            throw new DiagnosticException(PortingMessages.Unclosed(function, "file name", "')' on the same line"));
        Take(close - name.Length + length + bracket + 1);
        return length > 0
            ? new(name[1..(length - 1)].ToString(), name.Slice(length, bracket).ContainsAny('a', 'A'))
            : new(name[..bracket].Trim().ToString());
    }

    /// <summary>The bracketed arguments after <c>@OLE</c>, which need no quotes.</summary>
    public OleCall Workbook(Span function)
    {
        Skip();
        List<string> parts = [""];
        var rest = Rest;
        char quote = '\0';
        for (int at = 1; rest.StartsWith('(') && at < rest.Length && (quote != '\0' || rest[at] != ';'); at++)
        {
            if (rest[at] == quote || (quote == '\0' && rest[at] is '\'' or '"'))
                quote = rest[at] == quote ? '\0' : rest[at];
            else if (quote == '\0' && rest[at] == ',')
                parts.Add("");
            else if (quote == '\0' && rest[at] == ')')
                return new(parts[0].Trim(), [.. parts.Skip(1).Select(part => part.Trim())], function.To(Take(at + 1)));
            else
                parts[^1] += rest[at];
        }

        throw new DiagnosticException(PortingMessages.Unclosed(function, "@OLE", "')'"));
    }

    /// <summary>Goes on in the file that a function names, from where the last record ended.</summary>
    public void Open(Span function)
    {
        string name = FileName(function).Path, path = context.Files.ResolveData(name, function, new(listing, 0, 0), context.Diagnostics);
        if (!files.TryGetValue(path, out var file))
            files[path] = file = new(context.Files.ReadSource(path, function));
        if (file == cursor || outer.Contains(file) || outer.Count > context.Limits.Includes)
            throw new DiagnosticException(PortingMessages.IncludeCycle(function, name));
        if (file.IsSpent)
            throw new DiagnosticException(LingoMessages.NoMoreRecords(function, name));
        outer.Push(cursor);
        cursor = file;
    }

    sealed class Cursor(SourceText source)
    {
        public SourceText Source { get; } = source;

        public int At { get; set; }

        public bool IsSpent { get; set; }
    }
}
