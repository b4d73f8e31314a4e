using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Reports;

public class PageTests
{
    const string Routes = """
        set stops "<b>bold</b>" / "<script>document.title='spoiled'</script>", "</script><img src=x>", "a&b", d /, vans / red, blue /;
        alias (stops, others);
        parameter km(stops, others), x(stops), y(stops);
        km(stops, others) = abs(ord(stops) - ord(others));
        x(stops) = ord(stops);
        y(stops) = sqr(x(stops));
        binary variable drive(vans, stops, others) "<i>taken</i>";
        equation tour(v in vans) "<u>one cycle</u>".. circuit(i in stops, j in stops where i <> j, drive(v, i, j));
        equation never(v in vans).. drive(v, "d", "</script><img src=x>") + y("d") / 99 <= 1;
        minimize length.. sum(v in vans, i in stops, j in stops where i <> j, km(i, j) * drive(v, i, j));
        solve;
        display stops;
        """;

    static readonly string Browser = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .SelectMany(folder => new[] { "chromium", "chromium-browser", "google-chrome" }.Select(name => Path.Combine(folder, name)))
        .FirstOrDefault(File.Exists);

    /// <summary>Opens the page, runs a script in it as a user's clicks would, and gives the text that the script returns.</summary>
    static string InBrowser(string page, string script)
    {
        Skip.If(Browser is null, "Chromium is not installed.");
        using var folder = new ScratchFolder();
        string path = folder.Write("page.html", $"{page}<script>document.body.textContent = (() => {{ {script} }})();</script>");
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        var (_, dom, _) = Tool.Finish(
            Process.Start(
                new ProcessStartInfo(
                    Browser,
                    [
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        $"--user-data-dir={folder.PathOf("profile")}",
                        .. asRoot,
                        "--dump-dom",
                        new Uri(path).AbsoluteUri,
                    ]
                )
                {
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )
        );
        return WebUtility.HtmlDecode(Regex.Match(dom, "<body>(.*)</body>", RegexOptions.Singleline).Groups[1].Value).Trim();
    }

    [SkippableFact]
    public void In_a_browser_labels_stay_text_and_tables_sort_and_search() =>
        Assert.Equal(
            """
            title model
            strays 0
            nodes </script><img src=x>|<script>document.title='spoiled'</script>|a&b|d
            colours 2
            typeset true
            rows 8
            sorted blue red
            found 4
            faded 4
            """,
            InBrowser(
                Mdl.Run(Routes).Report(),
                """
                const all = selector => [...document.querySelectorAll(selector)];
                const first = () => all("tbody td")[0].textContent;
                const lines = ["title " + document.title, "strays " + all("img, u, pre b, .note i").length,
                  "nodes " + all(".node title").map(title => title.textContent).sort().join("|"),
                  "colours " + new Set(all(".network g[data-series]").map(arc => arc.getAttribute("color"))).size,
                  "typeset " + all("math munder").every(sum => sum.lastChild.getBoundingClientRect().top > sum.firstChild.getBoundingClientRect().top),
                  "rows " + all("tbody tr").length];
                all("th button")[0].click();
                const ascending = first();
                all("th button")[0].click();
                lines.push(`sorted ${ascending} ${first()}`);
                all("input")[0].value = "<img";
                all("input")[0].oninput();
                lines.push("found " + all("tbody tr").length);
                all(".legend button")[0].click();
                return [...lines, "faded " + all(".faded").length].join("\n");
                """
            )
        );

    [Fact]
    public void The_page_needs_no_network() => Assert.DoesNotMatch(@"https?:|<link|@import|<\w+[^>]* src=", Mdl.Run(Routes).Report());

    [Theory]
    [InlineData("", "placed by km")]
    [InlineData("option layout = (x, y);", "placed by x and y")]
    [InlineData("parameter at(s in stops, axis in 1..2) = ord(s) ** axis; option layout = at;", "placed by at")]
    public void Nodes_are_placed_by_the_data_that_the_model_points_to(string layout, string caption) =>
        Assert.Contains(caption, Mdl.Run(Routes + layout).Report());

    [Fact]
    public void A_layout_must_be_able_to_place_nodes() =>
        Mdl.AssertErrors("scalar a / 1 /; option layout = «a»;", "This cannot place the nodes");

    [Fact]
    public void The_page_shows_a_conflict_and_a_scripts_objectives()
    {
        string page = Mdl.Run("scalar k; variable x <= 3; equation high.. x >= k; minimize low.. x; for(k = 1 to 4, solve);").Report();
        Assert.Matches("<h2>Conflict</h2><pre>[^<]*high", page);
        Assert.Equal(3, Regex.Count(page, "<circle"));
    }

    [Fact]
    public void The_page_does_not_grow_with_the_model()
    {
        static int Size(int n) =>
            Mdl.Run($"set s = 1..{n}; variable x(s); equation e(k in s).. x(k) >= k; minimize z.. sum(s, x(s)); solve;").Report().Length;
        Assert.InRange(Size(40_000), 0, Size(10_000) + 1000);
    }
}
