using System.Collections.Immutable;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Porting;

/// <summary>The comments and the blank line around a statement of a listing, which its port keeps.</summary>
sealed record Layout(ImmutableArray<Comment> Above, bool BlankLineBefore, string? Trailing)
{
    public static Layout None { get; } = new([], false, null);

    /// <summary>The layout of the statement that starts at one token and ends before another. Comments inside it move above it.</summary>
    public static Layout Between(Token first, Token following)
    {
        List<Comment>? above = first.Comments.Count > 0 ? [.. first.Comments.Where(comment => !Trails(comment))] : null;
        List<Comment>? beside = null;
        for (var token = first; token != following;)
        {
            token = token.Next;
            if (token.Comments.Count > 0)
                (beside ??= []).AddRange(token == following ? token.Comments.Where(Trails) : token.Comments);
        }
        return Of(first, above, beside);
    }

    /// <summary>The layout of a statement that holds others, which keep their own comments.</summary>
    public static Layout Before(Token first) => Between(first, first);

    /// <summary>As <see cref="Before"/>, with the comments that follow the statement on its last line.</summary>
    public static Layout Around(Token first, Token following) =>
        Of(first, [.. first.Comments.Where(comment => !Trails(comment))], [.. following.Comments.Where(Trails)]);

    /// <summary>The comments of two statements that become one.</summary>
    public Layout Join(Layout next) => new([.. Above, .. next.Above], BlankLineBefore || next.BlankLineBefore,
        Trailing is null || next.Trailing is null ? Trailing ?? next.Trailing : $"{Trailing}; {next.Trailing}");

    /// <summary>The statements that one statement of a listing became, with its comments.</summary>
    public IEnumerable<Statement> Apply(IReadOnlyList<Statement> statements) =>
        ReferenceEquals(this, None) ? statements : [.. Comments(), .. Decorate(statements)];

    static Layout Of(Token first, List<Comment>? above, List<Comment>? beside)
    {
        bool blank = HasBlankLineBefore(first.Span);
        if (above is null && beside is null && !blank)
            return None;
        return beside is [var only] && !only.Text.Trim().Contains('\n', StringComparison.Ordinal)
            ? new([.. above ?? []], blank, only.Text.Trim())
            : new([.. above ?? [], .. beside ?? []], blank, null);
    }

    /// <summary>Whether a comment follows something else on its line, and so belongs to that.</summary>
    static bool Trails(Comment comment)
    {
        var before = comment.Span.Source!.Content.AsSpan(0, comment.Span.Start).TrimEnd(" \t");
        return !before.IsEmpty && before[^1] != '\n';
    }

    static bool HasBlankLineBefore(Span span)
    {
        var before = span.Source!.Content.AsSpan(0, span.Start);
        return before[before.TrimEnd().Length..].Count('\n') > 1;
    }

    static IEnumerable<string> LinesOf(Comment comment) =>
        comment.Text.Split('\n').Select((line, number) => number == 0 ? line.Trim() : line.Trim().TrimStart('*', ' '));

    IEnumerable<Statement> Comments()
    {
        for (int from = 0, to = 1; from < Above.Length; from = to++)
        {
            while (to < Above.Length && !HasBlankLineBefore(Above[to].Span))
                to++;
            string[] lines = [.. Above[from..to].SelectMany(LinesOf).SkipWhile(line => line.Length == 0)];
            int count = Array.FindLastIndex(lines, line => line.Length > 0) + 1;
            if (count > 0)
                yield return new CommentStatement([.. lines[..count]],
                    Above[from].Span)
                { BlankLineBefore = HasBlankLineBefore(Above[from].Span) };
        }
    }

    IEnumerable<Statement> Decorate(IReadOnlyList<Statement> statements) => statements.Select((statement, place) =>
        place == 0
            ? statement with { BlankLineBefore = BlankLineBefore, TrailingComment = Trailing ?? statement.TrailingComment }
            : statement);
}
