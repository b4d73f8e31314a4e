using System.Text.Json;
using System.Text.Json.Serialization;
using StreamJsonRpc;

namespace ModelLang.LanguageServer;

/// <summary>Speaks the Language Server Protocol. It never solves, and never writes a file.</summary>
public static class Server
{
    /// <summary>Serves until the editor says <c>exit</c> or goes away, and tells whether it had asked to shut down.</summary>
    public static async Task<bool> RunAsync(Stream input, Stream output)
    {
        using var messages = Messages(input, output);
        using var rpc = new JsonRpc(messages) { CancelLocallyInvokedMethodsWhenConnectionIsClosed = true };
        void Notify(string method, object content) => _ = rpc.NotifyWithParameterObjectAsync(method, content);
        void Log(Exception fault) => Notify("window/logMessage", new { type = 1, message = $"A fault in ModelLang: {fault}" });
        using var workspace = new Workspace((uri, diagnostics) => Notify("textDocument/publishDiagnostics", new { uri, diagnostics }), Log);

        bool isShutDown = false;
        var exit = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        foreach (var (name, method) in new Handlers(workspace, Log).Methods)
            rpc.AddLocalRpcMethod(method.Method, method.Target, new(name) { UseSingleObjectParameterDeserialization = true });
        rpc.AddLocalRpcMethod("shutdown", new Action(() => isShutDown = true));
        rpc.AddLocalRpcMethod("exit", new Action(() => exit.TrySetResult()));
        rpc.StartListening();
        await Task.WhenAny(exit.Task, rpc.Completion);
        return isShutDown;
    }

    internal static HeaderDelimitedMessageHandler Messages(Stream input, Stream output) => new(output, input, new ForgivingFormatter
    {
        JsonSerializerOptions = new(JsonSerializerDefaults.Web)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Converters = { new AnyTextConverter() },
        },
    });
}
