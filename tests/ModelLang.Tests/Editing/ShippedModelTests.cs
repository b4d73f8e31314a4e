using ModelLang.Dialects.Mdl.Formatting;
using ModelLang.LanguageServer;
using ModelLang.Tests.Support;
using StreamJsonRpc;

namespace ModelLang.Tests.Editing;

/// <summary>
/// The formatter and the server on every model that is shipped, or on those in the folder that <c>MODELLANG_MODELS</c> names.
/// <c>MODELLANG_FUZZ</c> sets the number of rounds.
/// </summary>
public class ShippedModelTests
{
    /// <summary>An export is in the order of its names, which this ending keeps.</summary>
    const string Tail = "0Renamed";

    public static TheoryData<string> Models => Shipped(".mdl");

    public static TheoryData<string> Listings => Shipped(".gms", ".mod", ".lng");

    [Theory, MemberData(nameof(Models))]
    public void A_model_is_in_layout(string name) => Assert.False(Formatter.FormatFile(Repository.PathOf(name), checkOnly: true));

    [Theory, MemberData(nameof(Listings))]
    public void A_port_is_in_layout(string name)
    {
        string port = Model.Load(Repository.PathOf(name)).ToMdl();
        Assert.Equal(port, Formatter.Format(port));
    }

    [Theory, MemberData(nameof(Models)), MemberData(nameof(Listings))]
    public async Task The_server_survives_a_model_being_typed(string name)
    {
        string path = Path.GetFullPath(Repository.PathOf(name)), text = await File.ReadAllTextAsync(path);
        using var editor = new Editor();
        var random = new Random(text.Length);
        for (int end = 0, round = 0; end < text.Length; end += random.Next(1, 2 + 2 * text.Length / Mutations.Rounds(quick: 12)), round++)
        {
            await editor.Type(path, round % 3 == 2 ? Mutations.Of(text[..end], end).Replace('\uD800', '?') + "‸" : text[..end] + "‸");
            foreach (string method in (string[])["completion", "hover", "signatureHelp", "semanticTokens/full", "documentSymbol",
                "formatting"])
                await editor.Ask<object>(method);
        }
    }

    [Theory, MemberData(nameof(Models)), MemberData(nameof(Listings))]
    public void Formatting_keeps_the_matrix(string name)
    {
        var (path, text) = AsMdl(name);
        string untidy = string.Join('\n', text.Split('\n').Select(line => line.AsSpan().ContainsAny("\"'|/")
            ? line + "  "
            : line.Replace(", ", ",").Replace(" + ", "+").Replace(" * ", "   *\n").Replace(" in ", "\tin  ") + "  "));
        string formatted = MdlFormatter.Format(new(path, untidy), new());
        Assert.NotEqual(untidy, formatted);
        Assert.Equal(MatrixOf(Read(text)), MatrixOf(Read(formatted)));

        Reading Read(string version)
        {
            var documents = Documents.None.With(new Uri(path).AbsoluteUri, version);
            return Reading.Of(documents, documents.ProgramsOf(path)[0], default);
        }
    }

    [Theory, MemberData(nameof(Models)), MemberData(nameof(Listings))]
    public void A_rename_keeps_the_matrix(string name)
    {
        var (path, text) = AsMdl(name);
        var documents = Documents.None.With(new Uri(path).AbsoluteUri, text);
        var reading = Reading.Of(documents, documents.ProgramsOf(path)[0], default);

        // An export quotes and sorts a label in another way once it is no number.
        static bool IsNumber(Mention mention) => mention.Name.All(char.IsAsciiDigit);
        var mentions = reading.MentionsIn(path).Where(mention => mention.Kind != MentionKind.BuiltIn && !IsNumber(mention)).ToArray();
        Assert.NotEmpty(mentions);
        foreach (var mention in new Random(text.Length).GetItems(mentions, Mutations.Rounds(quick: 1)))
        {
            try
            {
                var edit = Renaming.At(new(reading, null, new(path, text), mention.At.Start), mention.Name + Tail, default);
                var after = edit.Changes.Aggregate(documents, (before, file) =>
                    before.With(file.Key, Editor.Applied(before.Read(Documents.PathOf(file.Key)).Content, file.Value)));
                Assert.Equal(MatrixOf(reading), MatrixOf(Reading.Of(after, reading.Paths, default)));
            }
            catch (LocalRpcException refusal)
            {
                Assert.Contains("would change the data", refusal.Message, StringComparison.Ordinal);
                Assert.NotEqual(MentionKind.Index, mention.Kind);
            }
        }
    }

    /// <summary>A model's path and text. A listing's port gets a path beside it, where it finds its data.</summary>
    static (string Path, string Text) AsMdl(string name)
    {
        string path = Path.GetFullPath(Repository.PathOf(name));
        return Path.GetExtension(path) == ".mdl" ? (path, File.ReadAllText(path)) : (path + ".mdl", Model.Load(path).ToMdl());
    }

    /// <summary>The words of an export, with the old name in place of the new.</summary>
    static string MatrixOf(Reading reading) => Facts.Of(reading, default).Problem is { } problem
        ? string.Concat(new Matrix(problem, []).ToText(ExportFormat.Mdl).Replace(Tail, "").Where(c => !char.IsWhiteSpace(c)))
        : "";

    static TheoryData<string> Shipped(params string[] extensions)
    {
        string folder = Environment.GetEnvironmentVariable("MODELLANG_MODELS") ?? Repository.PathOf("models");
        var paths = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Where(path => extensions.Contains(Path.GetExtension(path)));
        return [.. paths.Select(path => Path.GetRelativePath(Repository.Root, path)).Order()];
    }
}
