using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Dialects;
using ModelLang.Dialects.Mdl.Formatting;
using ModelLang.Execution;
using ModelLang.Files;
using ModelLang.Text;

namespace ModelLang;

/// <summary>Gives <c>.mdl</c> text its layout. Only white space changes.</summary>
public static class Formatter
{
    /// <summary>The text in its layout.</summary>
    /// <exception cref="ModelException">The text has a syntax error.</exception>
    public static string Format(string text) => Format(new SourceText("model.mdl", text));

    /// <summary>
    /// Whether a file is out of layout. Unless it is only checked, it is then replaced, in UTF-8 and with its own line ends.
    /// </summary>
    /// <exception cref="ModelException">The file has a syntax error, is in another dialect, or cannot be read or written.</exception>
    public static bool FormatFile(string path, bool checkOnly = false) => ModelException.Guard(() =>
    {
        byte[] bytes = SourceReader.ReadBytes(path, default);
        var source = SourceReader.Decode(path, bytes);
        if (FrontEnd.Detect(source) != Dialect.Mdl)
            throw new DiagnosticException(EditingMessages.NotMdl(path));
        string text = Format(source);
        if (text == source.Content)
            return false;
        if (!checkOnly)
        {
            string mark = bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? "\uFEFF" : "";
            byte[] formatted = Encoding.UTF8.GetBytes(mark + (bytes.Contains((byte)'\r') ? text.Replace("\n", "\r\n") : text));
            AtomicFile.Write(path, stream => stream.Write(formatted));
        }

        return true;
    });

    static string Format(SourceText source)
    {
        var context = new ParseContext();
        return Runner.OnLargeStack(() => MdlFormatter.Format(source, context))
            ?? throw new ModelException(new RunResult(context.Diagnostics.Items));
    }
}
