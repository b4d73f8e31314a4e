using System.Text;

namespace ModelLang.Dialects.Gams.Exchange;

/// <summary>An argument of one of GAMS's tools. The name is in lower case, and is empty for a word that stands alone.</summary>
readonly record struct ToolOption(string Name, string Value);

/// <summary>Takes a command line apart. It is only ever read: no program is started.</summary>
static class CommandWords
{
    /// <summary>The program's name in lower case, without its folder or extension, and the rest of the line.</summary>
    public static (string Program, string Arguments) Split(string command)
    {
        command = command.Trim().TrimEnd(';').TrimEnd();
        if (command is [var quote and ('"' or '\''), .. var inside, var last] && last == quote && !inside.Contains(quote))
            command = inside;
        var words = new DollarControl.Words(command.TrimStart('=', ' '));
        string program = words.Word().Split('\\', '/')[^1].ToLowerInvariant();
        return (program.EndsWith(".exe", StringComparison.Ordinal) ? program[..^4] : program, words.Rest);
    }

    /// <summary>Reads <c>name=value</c>, with or without blanks, and puts the content of each <c>@file</c> in its place.</summary>
    public static List<ToolOption> Options(string arguments, Func<string, string>? readFile)
    {
        List<ToolOption> options = [];
        var words = new Queue<string>(Words(arguments).TakeWhile(word => word is not (['>', ..] or ['1' or '2', '>', ..])));
        while (words.TryDequeue(out string? word))
        {
            if (word is ['@', .. var path] && readFile is not null)
            {
                var lines = readFile(path).Split('\n').Where(line => !line.TrimStart().StartsWith('*'));
                options.AddRange(Options(string.Join(' ', lines), readFile: null));
            }
            else if (words.TryPeek(out string? next) && next == "=")
            {
                words.Dequeue();
                options.Add(new(word.ToLowerInvariant().TrimStart('-', '/'), words.TryDequeue(out string? value) ? value : ""));
            }
            else
            {
                options.Add(new("", word));
            }
        }

        return options;
    }

    public static bool IsYes(string value) => value.ToLowerInvariant() is ['y' or 't' or '1', ..];

    /// <summary>Blanks part words, except in quotes and brackets, and an equals sign is a word of its own.</summary>
    static IEnumerable<string> Words(string text)
    {
        var word = new StringBuilder();
        char closer = '\0';
        foreach (char next in text + " ")
        {
            if (next == closer || (closer == '\0' && next is '"' or '\''))
            {
                word.Append(closer == ')' ? ")" : "");
                closer = next == closer ? '\0' : next;
            }
            else if (closer == '\0' && (char.IsWhiteSpace(next) || next == '='))
            {
                if (word.Length > 0)
                    yield return word.ToString();
                if (next == '=')
                    yield return "=";
                word.Clear();
            }
            else
            {
                closer = closer == '\0' && next == '(' && word.Length == 0 ? ')' : closer;
                word.Append(next);
            }
        }

        if (word.Length > 0)
            yield return word.ToString().TrimEnd();
    }
}
