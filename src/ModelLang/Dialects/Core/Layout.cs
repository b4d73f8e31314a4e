using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Core;

/// <summary>
/// Gathers a block's statements with their comments and blank lines. A comment inside a statement moves to just before it.
/// </summary>
sealed class Layout(Lexer lexer)
{
    readonly List<Statement> statements = [];
    readonly List<string> lines = [];
    Span? firstLine;
    bool blankBeforeLines, blankBeforeStatement;

    /// <summary>Notes what comes before a statement, ahead of any blocks inside it taking their own comments.</summary>
    public void Approach(int start)
    {
        AddCommentsBefore(start);
        blankBeforeStatement = BlankLineBefore(start);
    }

    void AddCommentsBefore(int offset)
    {
        while (lexer.Comments.First?.Start < offset)
        {
            bool blank = BlankLineBefore(lexer.Comments.First.Value.Start);
            AddLine(lexer.Comments.Take(), blank);
        }
    }

    /// <summary>Adds the parts of one written statement, which ends at one offset and is followed by a token at another.</summary>
    public void Add(List<Statement> parts, int end, int next)
    {
        for (int index = 0; index < parts.Count; index++)
        {
            var part = parts[index];
            bool last = index + 1 == parts.Count;
            AddCommentsBefore(part.Span.Start);
            bool blank = index == 0 ? blankBeforeStatement : BlankLineBefore(part.Span.Start);
            for (; lexer.Comments.First?.Start < part.Span.End; blank = false)
                AddLine(lexer.Comments.Take(), blank);
            EndComment();
            string? trailing = Trailing(part.Span.End, last ? next : parts[index + 1].Span.Start) ?? (last ? Trailing(end, next) : null);
            statements.Add(blank || trailing is not null ? part with { BlankLineBefore = blank, TrailingComment = trailing } : part);
        }
    }

    public List<Statement> Finish()
    {
        EndComment();
        return statements;
    }

    string? Trailing(int end, int next) =>
        lexer.Comments.First is { } comment && comment.Start >= end && comment.Start < next
            && !lexer.Text.AsSpan(end, comment.Start - end).Contains('\n')
            ? lexer.Comments.Take().Text
            : null;

    void AddLine(Comment comment, bool blankBefore)
    {
        if (blankBefore)
            EndComment();
        if (firstLine is null)
            (firstLine, blankBeforeLines) = (comment.Span, blankBefore);
        lines.Add(comment.Text);
    }

    void EndComment()
    {
        if (firstLine is not { } first)
            return;
        statements.Add(new CommentStatement([.. lines], lexer.Between(first.Start, first.End)) { BlankLineBefore = blankBeforeLines });
        lines.Clear();
        firstLine = null;
    }

    /// <summary>Whether an empty line comes just before an offset, and something of this block before that.</summary>
    bool BlankLineBefore(int offset)
    {
        if (statements.Count == 0 && firstLine is null)
            return false;
        int lineEnds = 0, stop = lexer.Comments.LastTakenEnd;
        for (int at = offset - 1; at >= stop && lineEnds < 2 && (lexer[at] == '\n' || Characters.IsBlank(lexer[at])); at--)
            lineEnds += lexer[at] == '\n' ? 1 : 0;
        return lineEnds == 2;
    }
}
