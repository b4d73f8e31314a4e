using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace ModelLang.LanguageServer;

/// <summary>
/// The library ends the connection at a message that it cannot read. Some editors send <c>"params": null</c>, which is one, so that is
/// read as no parameters. Any other is passed over.
/// </summary>
sealed class ForgivingFormatter : SystemTextJsonFormatter, IJsonRpcMessageTextFormatter
{
    static readonly byte[] Ignored = """{ "jsonrpc": "2.0", "method": "$/unreadable" }"""u8.ToArray();

    JsonRpcMessage IJsonRpcMessageFormatter.Deserialize(ReadOnlySequence<byte> content) => Read(content, Encoding);

    JsonRpcMessage IJsonRpcMessageTextFormatter.Deserialize(ReadOnlySequence<byte> content, Encoding encoding) => Read(content, encoding);

    JsonRpcMessage Read(ReadOnlySequence<byte> content, Encoding encoding) =>
        TryRead(() => Deserialize(content, encoding))
        ?? TryRead(() => Deserialize(new(WithoutParameters(content)), encoding))
        ?? Deserialize(new(Ignored), encoding);

    static byte[] WithoutParameters(ReadOnlySequence<byte> content)
    {
        var message = JsonNode.Parse(content.ToArray())?.AsObject() ?? [];
        message.Remove("params");
        return JsonSerializer.SerializeToUtf8Bytes(message);
    }

    /// <summary>Null if the message is unreadable.</summary>
    static JsonRpcMessage? TryRead(Func<JsonRpcMessage> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or NotSupportedException or FormatException)
        {
            return null;
        }
    }
}
