using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>The commands of <c>put_utility</c>. A file's name that one of them works out is kept in a symbolic scalar.</summary>
static class PutUtilities
{
    /// <summary>The scalar for <c>gdxin</c> or <c>gdxout</c>, or for the put file of a name.</summary>
    public static string NameFor(string purpose, Listing listing) =>
        MdlWords.FreshName(purpose switch { "gdxin" => "gdxInName", "gdxout" => "gdxOutName", _ => purpose + "Name" }, listing.Declares);

    public static bool MayRename(FileDeclaration file, Listing listing) => listing.All.OfType<PutUtility>().Any(utility =>
        utility.Command == "ren" && (utility.File?.Text.Equals(file.Name.Text, StringComparison.OrdinalIgnoreCase) ?? true));

    public static ParameterDeclaration Scalar(string name, string value, Span at) =>
        new(ParameterKeyword.Scalar, new(name, at), at) { Type = ParameterType.Symbolic, Default = new TextLiteral(value, at) };

    public static IEnumerable<Statement> GdxNames(Listing listing, Span at) =>
        listing.All.OfType<PutUtility>().Select(utility => utility.Command).Where(command => command is "gdxin" or "gdxout").Distinct()
            .Select(command => Scalar(NameFor(command, listing), "", at));

    public static List<Statement> Lower(PutUtility utility, PutFile? file, Listing listing)
    {
        var at = utility.Span;
        var text = TextOf(utility, file ?? new(new(new("", at), null, at)), listing);
        switch (utility.Command.Split('.')[0])
        {
            case "log" or "msg" or "msglog" or "stdout" or "stderr":
                return [new PrintfStatement(new TextLiteral("%s\n", at), [text], null, at)];
            case "title" or "click" or "winmsg" or "glb" or "solver":
                return [];
            case "exec" or "shell" when text is TextLiteral command:
                return [new ExecuteStatement(command.Value, at)];
            case "exec" or "shell":
                listing.Report(GamsMessages.ProgramSkipped(at, "put_utility"));
                return [];
            case "gdxin" or "gdxout":
                return [new Assignment(Refer(NameFor(utility.Command, listing), at), null, text, at)];
            case "ren" when file?.NameScalar is { } scalar:
                return [new Assignment(Refer(scalar, at), null, text, at)];
            case "ren":
                listing.Report(GamsMessages.NoPutFile(at));
                return [];
            case "gdxload" or "gdxloadm":
                listing.Report(GamsMessages.Unsupported(at, $"put_utility '{utility.Command}'", "Use 'gdxIn', and then execute_load."));
                return [];
            default:
                listing.Report(GamsMessages.Ignored(at, $"put_utility '{utility.Command}'"));
                return [];
        }
    }

    /// <summary>The items as a put would write them, without blanks at the end.</summary>
    static Expression TextOf(PutUtility utility, PutFile file, Listing listing)
    {
        var (items, at) = (utility.Items.Where(item => item.Kind == PutKind.Value).ToList(), utility.Span);
        if (items is [.., { Width: null, Value: Reference { Suffix.Text: "tl" or "TL" } } label])
            items[^1] = label with { Width = Number(0, at) };
        var fields = items.ConvertAll(item => PutField.Of(item, file, listing));
        string format = string.Concat(fields.Select(field => field.Format)).TrimEnd();
        if (utility.Command is "gdxin" or "gdxout")
            format = Exchange.GdxSources.WithExtension(format);
        return fields.SelectMany(field => field.Arguments).ToList() is [_, ..] arguments
            ? listing.Call("format", at, [new TextLiteral(format, at), .. arguments])
            : new TextLiteral(format.Replace("%%", "%", StringComparison.Ordinal), at);
    }
}
