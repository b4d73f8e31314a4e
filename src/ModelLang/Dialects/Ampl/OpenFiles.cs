using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// Decides which <c>&gt;</c> empties its file. In MathProg each one does. In AMPL only the one that opens the file does, which is the
/// first,
/// or the first after a <c>close</c>. Files are told apart by how the listing spells them.
/// </summary>
sealed class OpenFiles(Translation translation)
{
    readonly HashSet<string> open = [], written = [], warned = [];
    bool anyClosed, isRepeated, staysOpen;

    public bool Empties(Term file, bool appends)
    {
        string name = Spelt(file.Span.Text);
        bool opens = open.Add(name), wasWritten = !written.Add(name) || isRepeated;
        bool differs = !appends && wasWritten && (!isRepeated || file is TextTerm);
        if (differs && warned.Add(name))
            translation.Flavours.WarnIfUnsaid(file.Span, "A second '>' to a file", "adds to it", "empties it");
        return !appends && (translation.IsMathProg || (opens && anyClosed && !staysOpen));
    }

    public IReadOnlyList<Statement> Close(VerbatimCommand command)
    {
        anyClosed = true;
        string[] names = [.. command.Text.Text.Split(',').Select(Spelt).Where(name => name.Length > 0)];
        open.RemoveWhere(name => names.Length == 0 || names.Contains(name));
        var at = command.Span;
        return command.Keyword == "remove" && names.Length == 1 && written.Contains(names[0]) && !command.Text.Text.Contains('(')
            ? [new PrintfStatement(new TextLiteral("", at), [], new TextLiteral(names[0], at), at) { Anew = true }]
            : [];
    }

    /// <summary>In a loop that closes files, each round opens them again. In any other, they stay open from the first round.</summary>
    public T Loop<T>(ImmutableArray<Command> body, Func<T> translate)
    {
        var outer = (isRepeated, staysOpen);
        bool closes = body.SelectMany(command => command.Walk()).Any(command => command is VerbatimCommand { Keyword: "close" });
        (isRepeated, staysOpen, anyClosed) = (true, !closes, anyClosed || closes);
        var result = translate();
        (isRepeated, staysOpen) = outer;
        return result;
    }

    static string Spelt(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('(' or ')' or '"' or '\'')));
}
