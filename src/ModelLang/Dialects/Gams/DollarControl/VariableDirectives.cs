using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>The dollar control options that give compile-time variables their values.</summary>
sealed class VariableDirectives(Variables variables, Conditions conditions, InputFile file)
{
    /// <summary>False if the option is not one of these.</summary>
    public bool Obey(string option, string tag, Words words)
    {
        var reach = option.EndsWith("global", StringComparison.Ordinal) ? Reach.Global
            : option.EndsWith("local", StringComparison.Ordinal) ? Reach.Local
            : Reach.Scoped;
        switch (option)
        {
            case "set" or "setglobal" or "setlocal":
                variables.Set(file, reach, Name(option, words), words.Value);
                return true;
            case "eval" or "evalglobal" or "evallocal":
                string name = Name(option, words);
                variables.Set(file, reach, name,
                    tag == "set" ? conditions.LabelOf(words, file.Line) : Numbers.Exact(conditions.Formula(words.Value, file.Line)));
                return true;
            case "drop" or "dropglobal" or "droplocal":
                variables.Drop(file, reach, Name(option, words));
                return true;
            case "shift":
                file.Arguments.RemoveRange(0, Math.Min(1, file.Arguments.Count));
                return true;
            case "setargs":
                Spread(file.Arguments, words, Reach.Local);
                return true;
            case "setnames":
                string path = words.Word().Replace('\\', '/');
                Spread([path[..(path.LastIndexOf('/') + 1)], Path.GetFileNameWithoutExtension(path), Path.GetExtension(path)], words,
                    reach);
                return true;
            case "setcomps":
                Spread([.. words.Word().Split('.')], words, reach);
                return true;
            case "splitoption":
                Spread([.. words.Word().TrimStart('-', '/').Split(['=', ' '], 2)], words, reach);
                return true;
            default:
                return false;
        }
    }

    string Name(string option, Words words) =>
        words.Name() is { Length: > 0 } name
            ? name
            : throw new DiagnosticException(GamsMessages.DirectiveNeeds(file.Line, option, "a name"));

    /// <summary>Gives each remaining word of the line the next value.</summary>
    void Spread(List<string> values, Words words, Reach reach)
    {
        for (int index = 0; !words.AtEnd; index++)
            variables.Set(file, reach, words.Word(), values.ElementAtOrDefault(index) ?? "");
    }
}
