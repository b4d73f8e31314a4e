using System.Collections;
using System.Globalization;
using ModelLang.Dialects;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Tests.Support;

/// <summary>Parses text, and compares syntax trees without regard to places.</summary>
static class Trees
{
    public static ProgramSyntax Parse(string text, Dialect dialect = Dialect.Mdl)
    {
        var context = new ParseContext();
        var program = FrontEnd.Parse([new SourceText("model", text)], dialect, context);
        Assert.False(context.Diagnostics.HasErrors, string.Join('\n', context.Diagnostics.Items));
        return program;
    }

    public static IReadOnlyList<Diagnostic> DiagnosticsOf(string text, Dialect dialect = Dialect.Mdl)
    {
        var context = new ParseContext();
        FrontEnd.Parse([new SourceText("model", text)], dialect, context);
        return context.Diagnostics.Items;
    }

    /// <summary>The text as the printer writes it, without the last line's end.</summary>
    public static string Reprint(string text, Dialect dialect = Dialect.Mdl) => MdlPrinter.Print(Parse(text, dialect)).TrimEnd('\n');

    public static void AssertRoundTrip(ProgramSyntax program) => Assert.Equal(Shape(program), Shape(Parse(MdlPrinter.Print(program))));

    /// <summary>Every property of every node, but for spans and offsets.</summary>
    public static string Shape(object node) => node switch
    {
        null or Span => "",
        string text => $"'{text}'",
        DataLabel label => Shape(label.Text),
        IFormattable value => value.ToString(null, CultureInfo.InvariantCulture),
        bool truth => truth ? "yes" : "no",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Shape))}]",
        _ => node.GetType().Name + Shape(node.GetType().GetProperties().Select(property => property.GetValue(node))),
    };
}
