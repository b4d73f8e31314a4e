using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Core;

/// <summary>
/// Reads a statement that has an error once more, to keep what it says. This reading supplies missing operands, brackets and marks.
/// It reports nothing and declares nothing, so one mistake still gives one message.
/// </summary>
static class Salvage
{
    /// <summary>Where supplying does not help, the last token read is cut off and the rest is tried. Rules look only a few ahead.</summary>
    const int MostCuts = 6;

    public static BadStatement Of(BadStatement bad, Token first)
    {
        int limit = bad.Span.End;
        for (int cuts = 0; cuts <= MostCuts && limit > first.Position; cuts++)
        {
            var lenient = first.Lexer.Lenient(limit);
            try
            {
                var at = lenient.TokenAt(first.Gap);
                var kept = StatementGrammar.At(at).Read(ref at);
                return bad with { Kept = [.. kept], Unread = Words(first.Lexer, at.Gap, bad.Span.End) };
            }
            catch (DiagnosticException)
            {
                limit = lenient.Furthest;
            }
        }
        return bad with { Unread = Words(first.Lexer, first.Gap, bad.Span.End) };
    }

    static ImmutableArray<Name> Words(Lexer lexer, int from, int to)
    {
        List<Name> words = [];
        for (var at = lexer.TokenAt(from); at.Position < to && words.Count < BadStatement.MostNames; at = lexer.TokenAt(at.End))
        {
            if (at.IsWord)
                words.Add(at.Name);
        }
        return [.. words];
    }
}
