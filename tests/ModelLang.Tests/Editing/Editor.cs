using System.Collections.Concurrent;
using System.Text.Json;
using System.Threading.Channels;
using ModelLang.LanguageServer;
using Nerdbank.Streams;
using StreamJsonRpc;

namespace ModelLang.Tests.Editing;

/// <summary>An editor that talks to a server in this process. A ‸ in a text marks the caret.</summary>
sealed class Editor : IDisposable
{
    readonly JsonRpc rpc;
    readonly Channel<JsonElement> published = Channel.CreateUnbounded<JsonElement>();
    readonly HashSet<string> open = [];
    string uri;
    Position caret = new(0, 0);

    public Editor()
    {
        var (near, far) = FullDuplexStream.CreatePair();
        _ = Server.RunAsync(far, far);
        rpc = new(Server.Messages(near, near));
        Listen("textDocument/publishDiagnostics", content => published.Writer.TryWrite(content.Clone()));
        Listen("window/logMessage", content => Faults.Enqueue(content.GetProperty("message").GetString()));
        rpc.StartListening();
    }

    public ConcurrentQueue<string> Faults { get; } = [];

    public static string Applied(string text, IEnumerable<TextEdit> edits) =>
        edits.OrderByDescending(edit => Caret.OffsetOf(text, edit.Range.Start)).Aggregate(text, (now, edit) =>
            now[..Caret.OffsetOf(text, edit.Range.Start)] + edit.NewText + now[Caret.OffsetOf(text, edit.Range.End)..]);

    public Task Type(string path, string marked)
    {
        string before = marked.Split('‸')[0], text = marked.Replace("‸", "");
        (uri, caret) = (new Uri(path).AbsoluteUri, new(before.Count(c => c == '\n'), before.Length - before.LastIndexOf('\n') - 1));
        return open.Add(uri)
            ? rpc.NotifyWithParameterObjectAsync("textDocument/didOpen", new Request(new(uri, text)))
            : rpc.NotifyWithParameterObjectAsync("textDocument/didChange", new Request(new(uri)) { ContentChanges = [new(text)] });
    }

    /// <summary>Opens a file, and waits for both its reports: that of the text, and that of the data.</summary>
    public async Task<Problem[]> Open(string path, string marked)
    {
        await Type(path, marked);
        await Problems(path);
        return await Problems(path);
    }

    /// <summary>The next report on a file.</summary>
    public async Task<Problem[]> Problems(string path)
    {
        while (true)
        {
            var report = await published.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromSeconds(60));
            if (Documents.PathOf(report.GetProperty("uri").GetString()) == path)
                return report.GetProperty("diagnostics").Deserialize<Problem[]>(JsonSerializerOptions.Web);
        }
    }

    public Task<T> Ask<T>(string method, string newName = "", Problem[] problems = null) => rpc.InvokeWithParameterObjectAsync<T>(
        "textDocument/" + method, new Request(new(uri)) { Position = caret, NewName = newName, Context = new(problems) });

    public void Dispose()
    {
        rpc.Dispose();
        Assert.Empty(Faults);
    }

    void Listen(string method, Action<JsonElement> take) =>
        rpc.AddLocalRpcMethod(take.Method, take.Target, new(method) { UseSingleObjectParameterDeserialization = true });
}
