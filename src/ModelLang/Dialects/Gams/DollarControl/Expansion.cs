using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>The expanded listing so far.</summary>
sealed class Expansion(string path)
{
    /// <summary>How much a listing may grow beyond the files that it reads.</summary>
    public const int MostGrowth = 50_000_000;

    /// <summary>What a line costs beside its text, so that an endless loop of short lines is soon stopped.</summary>
    const int LineCost = 20;

    readonly StringBuilder text = new();
    readonly List<ExpandedLine> lines = [];
    readonly List<Comment> comments = [];
    long allowance = MostGrowth;

    public Switches Switches { get; set; }

    public int Length => text.Length;

    /// <summary>Allows for reading a file once.</summary>
    public void Allow(SourceText source) => allowance += source.Content.Length + LineCost * (source.Content.AsSpan().Count('\n') + 1L);

    /// <summary>Counts work against the limit.</summary>
    public void Spend(long characters, Span at)
    {
        if ((allowance -= characters + LineCost) < 0)
            throw new DiagnosticException(GamsMessages.ExpandsTooFar(at, MostGrowth));
    }

    public void AddLine(string code, Span written, string? comment = null)
    {
        lines.Add(new(text.Length, written, Switches));
        text.Append(code);
        if (comment is not null)
            comments.Add(new(comment, new(null, text.Length, 0)));
        text.Append('\n');
    }

    public void AddComment(string comment, Span written) => AddLine("", written, comment);

    public ExpandedText ToText() => new(path, text.ToString(), lines, comments);
}
