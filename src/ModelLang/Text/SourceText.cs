namespace ModelLang.Text;

/// <summary>The text of one file. A preprocessor's output is a subclass that maps its offsets back to what the user wrote.</summary>
class SourceText(string path, string content)
{
    int[]? lineStarts;

    /// <summary>The path as the user gave it, for messages and for resolving relative paths.</summary>
    public string Path { get; } = path;

    public string Content { get; } = content;

    /// <summary>The place in a user's file that a span of this text came from.</summary>
    public virtual Span Origin(int start, int length) => new(this, start, length);

    /// <summary>Line and column, both counted from 1.</summary>
    public (int Line, int Column) Locate(int offset)
    {
        int[] starts = lineStarts ??= FindLineStarts();
        int found = Array.BinarySearch(starts, Math.Clamp(offset, 0, Content.Length));
        int line = found >= 0 ? found : ~found - 1;
        return (line + 1, Math.Clamp(offset, 0, Content.Length) - starts[line] + 1);
    }

    public string LineText(int line)
    {
        int[] starts = lineStarts ??= FindLineStarts();
        int end = line < starts.Length ? starts[line] : Content.Length;
        return Content[starts[line - 1]..end].TrimEnd('\r', '\n');
    }

    int[] FindLineStarts()
    {
        List<int> starts = [0];
        for (int at = 0; at < Content.Length; at++)
        {
            if (Content[at] == '\n' || (Content[at] == '\r' && (at + 1 == Content.Length || Content[at + 1] != '\n')))
                starts.Add(at + 1);
        }
        return [.. starts];
    }
}
