using System.Text;

namespace ModelLang.Syntax.Printing;

/// <summary>Text that stays on one line if it fits, and otherwise breaks between its outermost parts first.</summary>
sealed class Phrase
{
    public const int LineWidth = 120;
    const int DeepestIndent = 40;

    readonly string text;
    readonly List<(Phrase Part, bool MayBreak)> parts = [];

    public Phrase(string text = "") => (this.text, Width) = (text, text.Length);

    public int Width { get; private set; }

    public static implicit operator Phrase(string text) => new(text);

    /// <summary>Items with commas between them.</summary>
    public static Phrase List(IEnumerable<Phrase> items) => new Phrase().AddList(items);

    /// <summary>Appends a part with nothing before it.</summary>
    public Phrase Add(Phrase part) => Append(part, mayBreak: false);

    /// <summary>Appends a part after a space, or on a new line if it does not fit.</summary>
    public Phrase Then(Phrase? part) => part is null ? this : Append(part, mayBreak: true);

    public Phrase AddList(IEnumerable<Phrase> items)
    {
        bool first = true;
        foreach (var item in items)
        {
            _ = first ? Add(item) : Add(",").Then(item);
            first = false;
        }
        return this;
    }

    public override string ToString()
    {
        var line = new Line(new(), int.MaxValue);
        Write(line, 0, 0);
        return line.Text.ToString();
    }

    /// <summary>Writes the phrase on a line that holds only its indent so far.</summary>
    public void Write(StringBuilder output, int indent) => Write(new(output, LineWidth) { Column = indent, Indent = indent }, indent, 1);

    Phrase Append(Phrase part, bool mayBreak)
    {
        parts.Add((part, mayBreak));
        Width += part.Width + (mayBreak ? 1 : 0);
        return this;
    }

    void Write(Line line, int startIndent, int closers)
    {
        int indent = Math.Min(startIndent + 2, DeepestIndent);
        line.Append(text);
        for (int index = 0; index < parts.Count; index++)
        {
            var (part, mayBreak) = parts[index];
            int attached = index + 1 == parts.Count ? closers : parts[index + 1] is (var next, false) ? next.Width : 0;
            if (mayBreak && (long)line.Column + 1 + part.Width + attached > line.Width && line.Column > indent + 8)
                line.Break(indent);
            else if (mayBreak)
                line.Append(" ");
            part.Write(line, line.Indent, attached);
        }
    }

    sealed record Line(StringBuilder Text, int Width)
    {
        public int Column { get; set; }

        public int Indent { get; set; }

        public void Append(string piece)
        {
            Text.Append(piece);
            Column += piece.Length;
        }

        public void Break(int indent)
        {
            Text.Append('\n').Append(' ', indent);
            Column = Indent = indent;
        }
    }
}
