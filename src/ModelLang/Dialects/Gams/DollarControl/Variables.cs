using System.Globalization;
using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.DollarControl;

enum Reach { Scoped, Local, Global }

/// <summary>Compile-time variables, and the replacing of <c>%name%</c>.</summary>
sealed class Variables(ParseContext context)
{
    readonly Dictionary<string, string> globals = new(StringComparer.OrdinalIgnoreCase);
    readonly HashSet<string> dropped = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A <c>--set</c> value beats the first <c>$set</c> of its name, unless the listing has looked at it already.</summary>
    public void Set(InputFile file, Reach reach, string name, string value)
    {
        bool overridden = reach != Reach.Local && !context.UsedSettings.Contains(name);
        TableOf(file, reach)[name] = (overridden ? Setting(name) : null) ?? value;
    }

    public void Drop(InputFile file, Reach reach, string name)
    {
        TableOf(file, reach).Remove(name);
        dropped.Add(name);
    }

    public string? Find(InputFile file, string name, Reach reach = Reach.Scoped)
    {
        if (reach != Reach.Scoped)
            return TableOf(file, reach).GetValueOrDefault(name) ?? (reach == Reach.Global ? Setting(name) : null);
        if (file.Locals.TryGetValue(name, out string? local))
            return local;
        for (var scope = file; scope is not null; scope = scope.Includer)
        {
            if (scope.Scoped.TryGetValue(name, out string? value))
                return value;
        }
        return globals.GetValueOrDefault(name) ?? Setting(name);
    }

    /// <summary>A name that has no value stays as it is, as in GAMS, since it may be a percentage in a text.</summary>
    public string Substitute(string line, InputFile file)
    {
        if (!line.Contains('%'))
            return line;
        var text = new StringBuilder();
        int at = 0;
        for (; line.IndexOf('%', at) is >= 0 and var mark;)
        {
            text.Append(line, at, mark - at);
            (string value, at) = ValueAt(line, mark, file);
            if (text.Append(value).Length > Expansion.MostGrowth)
                throw new DiagnosticException(GamsMessages.ExpandsTooFar(file.Line, Expansion.MostGrowth));
        }
        return text.Append(line.AsSpan(at)).ToString();
    }

    (string Value, int End) ValueAt(string line, int mark, InputFile file)
    {
        int end = mark + 1;
        while (end < line.Length && char.IsAsciiDigit(line[end]))
            end++;
        if (file.Includer is not null && int.TryParse(line.AsSpan(mark + 1, end - mark - 1), CultureInfo.InvariantCulture, out int number))
            return (number == 0 ? file.Source.Path : file.Arguments.ElementAtOrDefault(number - 1) ?? "", end);

        int close = line.IndexOf('%', mark + 1);
        string name = close < 0 ? "" : line[(mark + 1)..close];
        string? value = MdlWords.IsName(name) ? Find(file, name) : SystemValues.Find(name, file);
        return value is null ? ("%", mark + 1) : (value, close + 1);
    }

    string? Setting(string name)
    {
        foreach (var (key, value) in context.Settings)
        {
            if (key.Equals(name, StringComparison.OrdinalIgnoreCase) && !dropped.Contains(name))
            {
                context.UsedSettings.Add(key);
                return value;
            }
        }
        return null;
    }

    Dictionary<string, string> TableOf(InputFile file, Reach reach) => reach switch
    {
        Reach.Local => file.Locals,
        Reach.Global => globals,
        _ => file.Scoped,
    };
}
