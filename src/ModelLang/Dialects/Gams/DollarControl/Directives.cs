using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>The dollar control options that only set something, and those that are skipped or refused.</summary>
static class Directives
{
    /// <summary>
    /// These shape GAMS's own listing, or allow what is always allowed here. Each is written with <c>on</c> and <c>off</c>.
    /// </summary>
    const string IgnoredSwitches = " listing symxref symlist uellist uelxref upper include dollar digit empty warning order uni undf "
        + "global local log verbatim recurse strictsingleton implicitassign checkerrorlevel externalinput externaloutput expand "
        + "margin embedded troll dotscale epstozero suffixalgebravars suffixdlvars ecimplicitload ";

    const string IgnoredWords = " single double eject stars protect unprotect hide unhide expose purge compress use205 use225 use999 ";

    const string IgnoredLines = " hidden log comment lines show showvariables showfiles showmacros setddlist version phantom label setenv "
        + "dropenv prefixpath debug scratchfilename clearerror clearerrors save funclibin ";

    public static string[] Common =>
    [
        "title", "onText", "offText", "include", "batInclude", "set", "setGlobal", "setLocal", "eval", "if", "ifThen", "else", "elseIf",
        "endIf", "macro", "eolCom", "inlineCom", "onDelim", "offDelim", "onMulti", "offMulti", "exit", "goto", "label", "offListing",
        "gdxIn", "load", "gdxOut", "unload",
    ];

    public static bool IgnoresLine(string name) => IgnoredLines.Contains($" {name} ", StringComparison.Ordinal);

    /// <summary>Carries out an option that others may follow on the same line. False if it is not one.</summary>
    public static bool Set(string name, Words words, LineFormat format, Expansion expansion, Span at)
    {
        bool on = name.StartsWith("on", StringComparison.Ordinal);
        if (on || name.StartsWith("off", StringComparison.Ordinal))
            return Toggle(name[(on ? 2 : 3)..], on, format, expansion);

        string Mark() =>
            words.Word() is { Length: > 0 } mark ? mark : throw new DiagnosticException(GamsMessages.DirectiveNeeds(at, name, "a mark"));
        int Count(int most) => int.TryParse(words.Word(), CultureInfo.InvariantCulture, out int count) && count >= 0
            ? Math.Clamp(count, 1, most)
            : throw new DiagnosticException(GamsMessages.DirectiveNeeds(at, name, "a whole number"));

        switch (name)
        {
            case "comment":
                format.CommentMark = Mark()[0];
                return true;
            case "dollar":
                format.DollarMark = Mark()[0];
                return true;
            case "eolcom":
                (format.EndOfLineMark, format.HasEndOfLineComments) = (Mark(), true);
                return true;
            case "inlinecom":
                string open = Mark();
                (format.InlineMarks, format.HasInlineComments) =
                    (words.AtEnd && open.Length == 2 ? (open[..1], open[1..]) : (open, Mark()), true);
                return true;
            case "mincol":
                format.FirstColumn = Count(int.MaxValue);
                return true;
            case "maxcol":
                format.LastColumn = Count(int.MaxValue);
                return true;
            case "tabin":
                format.TabWidth = Count(100);
                return true;
            default:
                return IgnoredWords.Contains($" {name} ", StringComparison.Ordinal);
        }
    }

    /// <summary>The message for an option that cannot be carried out.</summary>
    public static Diagnostic Refusal(string written, Span at) => written.ToLowerInvariant() switch
    {
        "loadidx" => GamsMessages.Unsupported(at, "$" + written, "Declare the sets, and use $load."),
        "onembeddedcode" or "onembeddedcodes" or "onembeddedcodev" => GamsMessages.EmbeddedCode(at, "$" + written),
        "libinclude" or "sysinclude" => GamsMessages.Library(at, "$" + written),
        "clear" or "kill" => GamsMessages.Unsupported(at, "$" + written, "Use $onMultiR to replace data, or 'option clear'."),
        "offtext" or "offecho" or "offput" => GamsMessages.NeverOpened(at, written, "on" + written[3..]),
        _ => GamsMessages.UnknownDirective(at, written, Common),
    };

    static bool Toggle(string name, bool on, LineFormat format, Expansion expansion)
    {
        var (affected, chosen) = name switch
        {
            "delim" => (Switches.Delim, Switches.Delim),
            "multi" => (Switches.Multi | Switches.MultiReplace, Switches.Multi),
            "multir" => (Switches.Multi | Switches.MultiReplace, Switches.MultiReplace),
            "eps" => (Switches.Eps, Switches.Eps),
            "end" => (Switches.End, Switches.End),
            "dotl" => (Switches.DotL, Switches.DotL),
            _ => (Switches.None, Switches.None),
        };
        expansion.Switches = (expansion.Switches & ~affected) | (on ? chosen : Switches.None);
        format.HasEndOfLineComments = name == "eolcom" ? on : format.HasEndOfLineComments;
        format.HasInlineComments = name == "inline" ? on : format.HasInlineComments;
        format.CommentsNest = name == "nestcom" ? on : format.CommentsNest;
        return affected != Switches.None || name is "eolcom" or "inline" or "nestcom"
            || IgnoredSwitches.Contains($" {name} ", StringComparison.Ordinal);
    }
}
