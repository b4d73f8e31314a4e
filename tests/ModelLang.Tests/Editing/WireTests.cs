using System.Text;
using ModelLang.LanguageServer;
using ModelLang.Tests.Support;
using Nerdbank.Streams;

namespace ModelLang.Tests.Editing;

/// <summary>Messages as editors really write them, byte for byte.</summary>
public sealed class WireTests : IDisposable
{
    static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);
    readonly Stream editor;
    readonly Task<bool> server;

    public WireTests()
    {
        (editor, var far) = FullDuplexStream.CreatePair();
        server = Server.RunAsync(far, far);
    }

    public void Dispose() => editor.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData(""", "params": null""")]
    [InlineData(""", "params": {}""")]
    public async Task Shutting_down_takes_any_spelling_of_no_parameters(string none)
    {
        await Send($$"""{ "jsonrpc": "2.0", "id": 7, "method": "shutdown"{{none}} }""");
        Assert.Contains("\"result\":null", await Until("\"id\":7"));
        await Send($$"""{ "jsonrpc": "2.0", "method": "exit"{{none}} }""");
        Assert.True(await server.WaitAsync(Patience));
    }

    [Theory]
    [InlineData("{ not json")]
    [InlineData("[1, 2]")]
    [InlineData("""{ "jsonrpc": "2.0" }""")]
    public async Task An_unreadable_message_is_passed_over(string message)
    {
        await Send(message);
        await Send("""{ "jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {} }""");
        Assert.Contains("hoverProvider", await Until("codeActionProvider"));
    }

    [Fact]
    public async Task A_text_with_half_a_character_is_still_read()
    {
        using var folder = new ScratchFolder();
        string document = $$"""{ "uri": "{{new Uri(folder.PathOf("m.mdl")).AbsoluteUri}}", "text": "// \ud83d\ndisplay absent;" }""";
        await Send($$"""{ "jsonrpc": "2.0", "method": "textDocument/didOpen", "params": { "textDocument": {{document}} } }""");
        Assert.Contains("\"line\":1,\"character\":8", await Until("is not declared"));
    }

    async Task Send(string message)
    {
        await editor.WriteAsync(Encoding.ASCII.GetBytes($"Content-Length: {message.Length}\r\n\r\n{message}"));
        await editor.FlushAsync();
    }

    /// <summary>All that the server writes, up to the read that brings some text.</summary>
    async Task<string> Until(string text)
    {
        var (heard, buffer) = ("", new byte[1 << 16]);
        while (!heard.Contains(text, StringComparison.Ordinal))
        {
            int count = await editor.ReadAsync(buffer).AsTask().WaitAsync(Patience);
            Assert.NotEqual(0, count);
            heard += Encoding.UTF8.GetString(buffer, 0, count);
        }
        return heard;
    }
}
