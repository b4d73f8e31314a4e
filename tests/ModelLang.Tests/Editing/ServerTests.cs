using ModelLang.LanguageServer;
using ModelLang.Tests.Support;
using StreamJsonRpc;

namespace ModelLang.Tests.Editing;

public sealed class ServerTests : IDisposable
{
    const string Plan = """
        set plants / Lyon, "Porto PT" /; set markets from "markets.csv";
        parameter supply(plants) "cases" / Lyon 4.5, "Porto PT" 6 /;
        positive variable ship(plants, markets) "cases sent";
        equation room(p in plants).. sum(m in markets, ship(p, m)) <= supply(p);
        maximize sent.. sum(p in plants, m in markets, ship(p, m)) + ship("Lyon", "Bern");
        solve;

        """;

    readonly Project project = new Project().With("markets.csv", "size,market\n1,Basel\n2,Bern");
    readonly Editor editor = new();

    string Main => project.PathOf("plan #1.mdl");

    public void Dispose()
    {
        editor.Dispose();
        project.Dispose();
    }

    [Fact]
    public async Task A_slip_is_marked_and_has_a_fix()
    {
        string text = Plan.Replace("<= supply", "<= suply", StringComparison.Ordinal);
        var problems = await editor.Open(Main, text);
        Assert.Equal(new(new(3, 62), new(3, 67)), Assert.Single(problems).Range);
        var fix = Assert.Single(await editor.Ask<CodeAction[]>("codeAction", problems: problems));
        Assert.Equal(Plan, Editor.Applied(text, fix.Edit.Changes.Single().Value));
        await editor.Type(Main, Plan);
        Assert.Empty(await editor.Problems(Main));
    }

    [Fact]
    public async Task An_included_file_is_read_unsaved_and_as_part_of_its_program()
    {
        project.With("main.mdl", "scalar a / 1 /;\ninclude \"part.mdl\";\ndisplay b;").With("part.mdl", "scalar b = a;");
        Assert.Empty(await editor.Open(project.PathOf("part.mdl"), "scalar b = ‸a;"));
        Assert.EndsWith("main.mdl", (await editor.Ask<Location>("definition")).Uri, StringComparison.Ordinal);
        await editor.Type(project.PathOf("part.mdl"), "scalar c = a;");
        Assert.Equal(2, Assert.Single(await editor.Problems(project.PathOf("main.mdl"))).Range.Start.Line);
    }

    [Theory]
    [InlineData("display su‸", "supply")]
    [InlineData("display ship.‸", "lo")]
    [InlineData("display ship.l(\"Lyon\", ‸", "Basel")]
    [InlineData("display supply(\"P‸", "Porto PT")]
    [InlineData("display sum(plant in plants, supply(‸", "plant")]
    [InlineData("equ‸", "equation")]
    public async Task An_unfinished_statement_is_completed(string typed, string wanted)
    {
        await editor.Open(Main, Plan);
        await editor.Type(Main, Plan + typed);
        var offered = (await editor.Ask<CompletionList>("completion")).Items.Select(item => item.Label).ToList();
        Assert.Contains(wanted, offered);
        Assert.False(offered.Contains("Basel") && offered.Contains("Lyon"));
    }

    [Fact]
    public async Task Completion_may_use_the_last_reading_while_a_large_file_is_read_again()
    {
        project.With("large.mdl", $"set big / {string.Join(", ", Enumerable.Range(0, 100_000))} /;");
        var reported = new TaskCompletionSource();
        using var workspace = new Workspace((_, _) => reported.TrySetResult(), fault => Assert.Fail(fault.ToString()));
        string uri = new Uri(project.PathOf("main.mdl")).AbsoluteUri, path = Documents.PathOf(uri);
        workspace.Update(Documents.None.With(uri, "include \"large.mdl\";"), isOnDisk: true);
        await reported.Task;
        workspace.Update(Documents.None.With(uri, "include \"large.mdl\"; scalar added;"), isOnDisk: false);
        var atOnce = workspace.Read(path, TimeSpan.Zero);
        Assert.True(atOnce.IsCompletedSuccessfully);
        Assert.NotNull((await atOnce).Reading.Find("big"));
        Assert.NotNull((await workspace.Read(path, patience: null)).Reading.Find("added"));
    }

    [Fact]
    public async Task A_signature_gives_the_domain()
    {
        await editor.Type(Main, Plan + "display ship.l(first(plants), ‸");
        var help = await editor.Ask<SignatureHelp>("signatureHelp");
        Assert.Equal(("ship(plants, markets)", 1), (help.Signatures[0].Label, help.ActiveParameter));
    }

    [Theory]
    [InlineData("supply(p)", "2 entries\n\n```mdl\nLyon  4.5")]
    [InlineData("markets,", "2 members\n\n```mdl\nBasel, Bern")]
    [InlineData("room", "2 rows, 4 nonzeros")]
    [InlineData("ship(p, m)) <", "variable over plants, markets: cases sent")]
    public async Task A_hover_knows_the_data(string place, string words)
    {
        await editor.Open(Main, At(place));
        Assert.Contains(words, (await editor.Ask<Hover>("hover")).Contents.Value, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("plants /", "works", 5)]
    [InlineData("p, m)) <", "q", 3)]
    [InlineData("Lyon 4", "Lyon Sud", 3)]
    public async Task A_rename_changes_each_use_and_not_the_answer(string place, string name, int uses)
    {
        await editor.Type(Main, At(place));
        Assert.Equal(uses, (await editor.Ask<Location[]>("references")).Length);
        var edits = (await editor.Ask<WorkspaceEdit>("rename", name)).Changes.Single().Value;
        Assert.Equal((uses, 15), (edits.Length, project.Run(".mdl", Editor.Applied(Plan, edits)).Objective));
    }

    [Theory]
    [InlineData("plants /", "ship", "already in use")]
    [InlineData("p, m)) <", "m", "already in use")]
    [InlineData("plants /", "sum", "cannot be a name")]
    [InlineData("markets from", "size", "would change the data")]
    [InlineData("Bern", "Biel", "would change the data")]
    public async Task A_rename_that_would_change_the_model_is_refused(string place, string name, string words)
    {
        await editor.Type(Main, At(place));
        var refusal = await Assert.ThrowsAsync<RemoteInvocationException>(() => editor.Ask<WorkspaceEdit>("rename", name));
        Assert.Contains(words, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_label_that_is_also_written_as_a_number_is_not_renamed()
    {
        await editor.Type(Main, "parameter most(*) / 1 5, ‸2 7 /; variable x; equation e.. x <= most(2); maximize gain.. x; solve;");
        var refusal = await Assert.ThrowsAsync<RemoteInvocationException>(() => editor.Ask<WorkspaceEdit>("rename", "two"));
        Assert.Contains("would change the data", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.gms", "Set i /a, b/;\nParameter cost(i) /a 1/;\ndisplay ‸cost, oops;")]
    [InlineData("a.mod", "set i := 1..2;\nparam cost {i} default 1;\ndisplay ‸cost; display oops;")]
    [InlineData("a.lng", "SETS: i /a b/:\ncost; ENDSETS DATA: cost = 1 2; ENDDATA\nMIN = @SUM(i: ‸cost) + x; @OOPS(x);")]
    public async Task A_listing_has_errors_an_outline_hovers_and_definitions(string name, string text)
    {
        Assert.Equal(2, (await editor.Open(project.PathOf(name), text)).First(problem => problem.Severity == 1).Range.Start.Line);
        await editor.Type(project.PathOf(name), text.Replace(", oops", "").Replace(" display oops;", "").Replace(" @OOPS(x);", ""));
        Assert.Contains("cost", (await editor.Ask<DocumentSymbol[]>("documentSymbol")).Select(symbol => symbol.Name));
        Assert.Contains("parameter over i", (await editor.Ask<Hover>("hover")).Contents.Value, StringComparison.Ordinal);
        Assert.Equal(1, (await editor.Ask<Location>("definition")).Range.Start.Line);
    }

    [Fact]
    public async Task Nothing_is_written_and_an_endless_loop_holds_nothing_up()
    {
        await editor.Open(Main, """scalar n; printf "a" to "written.txt"; save n to "written.gdx";""");
        Assert.False(File.Exists("written.txt") || File.Exists("written.gdx") || File.Exists(project.PathOf("written.txt")));
        await editor.Type(project.PathOf("endless.mdl"), "scalar n; while(yes, n = ‸n + 1;);");
        Assert.NotNull(await editor.Ask<Hover>("hover"));
    }

    static string At(string place) => Plan.Insert(Plan.IndexOf(place, StringComparison.Ordinal), "‸");
}
