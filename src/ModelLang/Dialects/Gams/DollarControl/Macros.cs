using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary><c>$macro name(a, b) body</c>, and the replacing of its uses.</summary>
sealed class Macros(Expansion expansion, int deepest)
{
    readonly Dictionary<string, Macro> macros = new(StringComparer.OrdinalIgnoreCase);
    string unfinished = "";

    public bool IsOn { get; set; } = true;

    public bool IsDefined(string name) => macros.ContainsKey(name);

    /// <summary>The last line of a definition ended in a backslash.</summary>
    public bool IsUnfinished => unfinished.Length > 0;

    public void Define(string line, Span at)
    {
        expansion.Spend(unfinished.Length, at);
        string definition = unfinished + line.Trim();
        unfinished = definition.EndsWith('\\') ? definition[..^1].TrimEnd() + " " : "";
        if (IsUnfinished)
            return;
        var words = new Words(definition);
        string name = words.Name();
        List<string> parameters = [];
        if (definition.AsSpan(name.Length).StartsWith("(") && words.Skip("("))
        {
            do
                parameters.Add(words.Name());
            while (words.Skip(","));
        }
        if (name.Length == 0 || (parameters.Count > 0 && !words.Skip(")")))
            throw new DiagnosticException(GamsMessages.DirectiveNeeds(at, "macro", "a name, any arguments in brackets, and a body"));
        macros[name] = new(name, parameters, words.Rest);
    }

    /// <summary>Replaces the macros in a line. Arguments that run past its end take more lines.</summary>
    public string Expand(string line, Span at, Func<string?> nextLine) => macros.Count == 0 || !IsOn ? line : Expand(line, at, nextLine, 0);

    string Expand(string line, Span at, Func<string?> nextLine, int depth)
    {
        var text = new StringBuilder();
        for (int start = 0, end; start < line.Length; start = end)
        {
            end = PieceEnd(line, start);
            if (!macros.TryGetValue(line[start..end], out var macro))
            {
                text.Append(line, start, end - start);
                continue;
            }
            if (depth >= deepest)
                throw new DiagnosticException(GamsMessages.MacrosTooDeep(at, macro.Name, deepest));
            var arguments = macro.Parameters.Count == 0 ? [] : Arguments(ref line, ref end, nextLine);
            if (arguments.Count != macro.Parameters.Count)
                throw new DiagnosticException(GamsMessages.MacroArguments(at, macro.Name, macro.Parameters.Count));
            text.Append(Expand(Filled(macro, arguments, at), at, () => null, depth + 1));
        }
        return text.ToString();
    }

    /// <summary>The end of the word, the quoted text or the one character at an offset.</summary>
    static int PieceEnd(string line, int start)
    {
        int end = start;
        while (end < line.Length && Characters.ContinuesName(line[end]))
            end++;
        return end > start ? end : LineFormat.SkipQuoted(line, start);
    }

    /// <summary>The arguments in brackets from an offset, or none if the brackets are missing or never close.</summary>
    static List<string> Arguments(ref string line, ref int at, Func<string?> nextLine)
    {
        List<string> arguments = [];
        while (at < line.Length && Characters.IsBlank(line[at]))
            at++;
        for (int depth = 0, start = at + 1; depth > 0 || (at < line.Length && line[at] is '(' or '[' or '{'); at = PieceEnd(line, at))
        {
            if (at == line.Length && nextLine() is { } more && arguments.Count + line.Length < ushort.MaxValue)
                line += " " + more;
            if (at == line.Length)
                break;
            depth += line[at] is '(' or '[' or '{' ? 1 : line[at] is ')' or ']' or '}' ? -1 : 0;
            if (depth > 1 || (depth == 1 && line[at] != ','))
                continue;
            arguments.Add(line[start..at].Trim());
            start = at + 1;
            if (depth == 0)
            {
                at++;
                return arguments;
            }
        }
        return [];
    }

    /// <summary>
    /// The body with its arguments in place. <c>&amp;</c> joins one to a word, and <c>&amp;&amp;</c> takes off its quotes.
    /// </summary>
    string Filled(Macro macro, List<string> arguments, Span at)
    {
        var text = new StringBuilder();
        string body = macro.Body;
        for (int start = 0, end; start < body.Length; start = end)
        {
            end = PieceEnd(body, start);
            string piece = body[start..end];
            int index = macro.Parameters.FindIndex(name => name.Equals(piece, StringComparison.OrdinalIgnoreCase));
            if (index >= 0)
                piece = body.AsSpan(0, start).EndsWith("&&") ? new Words(arguments[index]).Value : arguments[index];
            else if (piece == "&")
                continue;
            expansion.Spend(piece.Length, at);
            text.Append(piece);
        }
        return text.ToString();
    }

    sealed record Macro(string Name, List<string> Parameters, string Body);
}
