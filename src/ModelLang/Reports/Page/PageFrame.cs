namespace ModelLang.Reports.Page;

/// <summary>What every page has: its style and script inside it, and a policy that lets it reach nothing outside.</summary>
static class PageFrame
{
    /// <summary>The title is text, and the rest is markup.</summary>
    public static string Around(string title, string headline, string menu, string body) =>
        $"""
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <title>{Markup.Escaped(title)}</title><style>{Resource("page.css")}</style></head>
        <body><header><h1>{Markup.Escaped(title)}</h1>{headline}</header><nav>{menu}</nav>
        <main>{body}</main><script>{Resource("page.js")}</script></body></html>

        """;

    static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(PageFrame).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
