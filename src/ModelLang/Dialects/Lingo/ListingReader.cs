using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Text;
using Sprache;

namespace ModelLang.Dialects.Lingo;

using static Scanning.TokenRules;

/// <summary>Reads a LINGO listing section by section.</summary>
static class ListingReader
{
    static readonly Parser<Line> InSets = LingoGrammar.Marker.Or(LingoGrammar.Set);
    static readonly Parser<Line> InData = LingoGrammar.Marker.Or(LingoGrammar.Data);
    static readonly Parser<Line> InModel = LingoGrammar.Marker.Or(LingoGrammar.Statement);

    public static List<Line> Read(SourceText source, ParseContext context)
    {
        List<Line> lines = [];
        var token = new LingoScanner(source, context).First();
        MarkerLine? section = null;
        int opened = 0;
        while (!token.AtEnd && !context.Diagnostics.IsFull)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var rule = section?.Keyword switch { "SETS" => InSets, "DATA" or "INIT" => InData, _ => InModel };
            var first = token;
            if (rule.Attempt(ref token, context.Diagnostics, Recover) is not { } line)
                continue;
            first.ReleaseUpTo(token);
            lines.Add(line is DataLine data && section?.Keyword == "INIT" ? data with { IsStart = true } : line);
            if (line is not MarkerLine { Keyword: not ("" or "MODEL") } marker)
                continue;
            bool closes = marker.Keyword.StartsWith("END", StringComparison.Ordinal);
            if (section is null ? closes && marker.Keyword != "END" : marker.Keyword != $"END{section.Keyword}")
                context.Diagnostics.Add(PortingMessages.Expected(marker.Span, section is null ? "a statement" : $"END{section.Keyword}",
                    marker.Span.Text));
            if (section is { Keyword: "CALC" or "SUBMODEL" or "PROCEDURE" })
                lines = [.. lines[..opened], new SectionLine(section.Keyword, section.Name, [.. lines[opened..]], section.Span)];
            (section, opened) = (closes ? null : marker, lines.Count);

            // What follows END is for LINGO's command line.
            if (marker.Keyword == "END")
                break;
        }
        if (section is not null)
            context.Diagnostics.Add(PortingMessages.Unclosed(section.Span, "section", $"END{section.Keyword}"));
        lines.Add(new MarkerLine("", null, token.Span) { Layout = Layout.Before(token) });
        return lines;
    }

    /// <summary>The token after the semicolon that ends a statement. A loop's statements have semicolons of their own.</summary>
    static Token Recover(Token first)
    {
        var token = first;
        for (int depth = 0; !token.AtEnd
            && (token.Key != ";" || (depth > 0 && first.Key is "@FOR" or "@IFC" or "@WHILE")); token = token.Next)
        {
            if (token != first && token.Key is "ENDSETS" or "ENDDATA" or "ENDINIT" or "ENDCALC" or "ENDSUBMODEL")
                return token;
            depth += token.Key switch { "(" => 1, ")" => -1, _ => 0 };
        }
        return token.Next;
    }
}
