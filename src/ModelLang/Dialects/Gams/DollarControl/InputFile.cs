using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>A file that is being read line by line, with what belongs to it alone.</summary>
sealed class InputFile(SourceText source, InputFile? includer, List<string> arguments)
{
    public SourceText Source => source;

    public InputFile? Includer => includer;

    public int Depth { get; } = includer is null ? 0 : includer.Depth + 1;

    /// <summary><c>%1</c>, <c>%2</c> and so on.</summary>
    public List<string> Arguments => arguments;

    /// <summary>From <c>$setLocal</c>.</summary>
    public Dictionary<string, string> Locals { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>From <c>$set</c>: seen here and in the files included from here.</summary>
    public Dictionary<string, string> Scoped { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, int> Jumps { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The <c>$ifThen</c> lines whose chosen branch is being read.</summary>
    public Stack<Span> OpenBranches { get; } = [];

    /// <summary>The start of the next line.</summary>
    public int Offset { get; set; }

    /// <summary>The line last read.</summary>
    public Span Line { get; private set; } = new(source, 0, 0);

    public string? NextLine()
    {
        string content = source.Content;
        if (Offset >= content.Length)
            return null;
        int end = content.IndexOf('\n', Offset) is >= 0 and var found ? found : content.Length;
        Line = new(source, Offset, end - Offset);
        Offset = end + 1;
        return Line.Text;
    }

    public void Leave()
    {
        Offset = source.Content.Length;
        OpenBranches.Clear();
    }
}
