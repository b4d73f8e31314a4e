using System.Text.RegularExpressions;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Docs;

public class LinkTests
{
    [Fact]
    public void Every_link_leads_to_a_file_with_content_and_to_a_heading_in_it()
    {
        string[] besideModels = Directory.GetFiles(Repository.PathOf("models"), "*.md", SearchOption.AllDirectories);
        var links = ExampleTests.Pages().Concat(besideModels).SelectMany(LinksOf).ToList();

        Assert.NotEmpty(links);
        Assert.Empty(links.Where(link => !Leads(link.Page, link.Target)).Select(link => $"{Path.GetFileName(link.Page)}: {link.Target}"));
    }

    static IEnumerable<(string Page, string Target)> LinksOf(string page)
    {
        string prose = Regex.Replace(File.ReadAllText(page), "^```.*?^```|`[^`\n]*`", "", RegexOptions.Multiline | RegexOptions.Singleline);
        return Regex.Matches(prose, @"\]\((?!https?:)([^)\s]+)\)").Select(link => (page, link.Groups[1].Value));
    }

    static bool Leads(string page, string target)
    {
        string[] parts = target.Split('#');
        string path = parts[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
        if (Directory.Exists(path))
            return true;
        if (!File.Exists(path) || new FileInfo(path).Length == 0)
            return false;
        return parts.Length == 1 || File.ReadLines(path).Where(line => line.StartsWith('#')).Select(AnchorOf).Contains(parts[1]);
    }

    static string AnchorOf(string heading) => Regex.Replace(heading.ToLowerInvariant(), @"[^\w -]", "").Trim().Replace(' ', '-');
}
