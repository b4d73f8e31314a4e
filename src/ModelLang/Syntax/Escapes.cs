using System.Text;

namespace ModelLang.Syntax;

/// <summary>
/// Backslashes in quoted text: <c>\n \r \t \\ \" \'</c>. A path has only the last three, so <c>"data\new.csv"</c> is as written.
/// </summary>
static class Escapes
{
    public static string Resolve(string written, bool isPath)
    {
        var text = new StringBuilder(written.Length);
        for (int at = 0; at < written.Length; at++)
        {
            char? escaped = written[at] != '\\' || at + 1 == written.Length ? null : written[at + 1] switch
            {
                '\\' or '"' or '\'' => written[at + 1],
                'n' when !isPath => '\n',
                'r' when !isPath => '\r',
                't' when !isPath => '\t',
                _ => null,
            };
            text.Append(escaped ?? written[at]);
            at += escaped is null ? 0 : 1;
        }
        return text.ToString();
    }

    public static string Quote(string text, bool isPath = false)
    {
        string escaped = text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\r", "\\r");
        return $"\"{(isPath ? escaped : escaped.Replace("\t", "\\t"))}\"";
    }
}
