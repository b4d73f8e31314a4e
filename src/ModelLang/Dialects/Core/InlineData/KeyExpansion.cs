using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Core.InlineData;

/// <summary>Lists the keys that ranges, groups and sets stand for.</summary>
/// <param name="limit">The most keys that one entry may stand for.</param>
/// <param name="membersOf">The members of a set that a key names.</param>
sealed class KeyExpansion(long limit, Func<KeySet, List<DataLabel[]>> membersOf)
{
    /// <summary>The last part varies fastest.</summary>
    public List<DataLabel[]> Of(ImmutableArray<KeyPart> key)
    {
        var keys = Of(key[0]);
        foreach (var part in key.Skip(1))
        {
            var tails = Of(part);
            Check((long)keys.Count * tails.Count, key[0].Span.To(part.Span));
            keys = [.. keys.SelectMany(head => tails.Select(DataLabel[] (tail) => [.. head, .. tail]))];
        }
        return keys;
    }

    public List<DataLabel[]> Of(KeyPart part) => part switch
    {
        KeyLabel label => [[new(label.Text, label.Span.Start)]],
        KeyRange range => Of(range),
        KeyGroup group => [.. group.Choices.SelectMany(Of)],
        KeyMatch match => [.. Of(match.Left).Zip(Of(match.Right), DataLabel[] (left, right) => [.. left, .. right])],
        _ => membersOf((KeySet)part),
    };

    List<DataLabel[]> Of(KeyRange range)
    {
        var labels = LabelRange.Between(range.First, range.Last) ?? throw new DiagnosticException(SyntaxMessages.BadRange(range.Span));
        Check(labels.Count, range.Span);
        return [.. Enumerable.Range(0, (int)labels.Count).Select(DataLabel[] (index) => [new(labels[index], range.Span.Start)])];
    }

    void Check(long count, Span at)
    {
        if (count > Math.Min(limit, Array.MaxLength))
            throw new DiagnosticException(SyntaxMessages.TooManyLabels(at, limit));
    }
}
