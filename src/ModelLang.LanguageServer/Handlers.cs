using System.Text.Json;
using System.Text.RegularExpressions;
using ModelLang.Dialects;
using ModelLang.Dialects.Mdl.Formatting;
using ModelLang.Execution;
using ModelLang.Files;
using ModelLang.Text;
using StreamJsonRpc;

namespace ModelLang.LanguageServer;

/// <summary>The protocol's methods. Messages start in the order in which they come, so a request sees every edit before it.</summary>
sealed partial class Handlers(Workspace workspace, Action<Exception> log)
{
    const int ContentModified = -32801;

    /// <summary>Completion needs only the symbols of a reading, so it does not wait while a large included file is read again.</summary>
    static readonly TimeSpan Brief = TimeSpan.FromMilliseconds(50);

    /// <summary>Each method of the protocol, with what answers it. All take one object.</summary>
    public Dictionary<string, Delegate> Methods => new()
    {
        ["initialize"] = (JsonElement _) => Capabilities,
        ["textDocument/didOpen"] = (Request open) =>
            workspace.Update(workspace.Documents.With(open.TextDocument.Uri, open.TextDocument.Text ?? ""), isOnDisk: true),
        ["textDocument/didChange"] = (Request change) =>
            workspace.Update(workspace.Documents.With(change.TextDocument.Uri, change.ContentChanges[^1].Text), isOnDisk: false),
        ["textDocument/didSave"] = (Request _) => workspace.Update(workspace.Documents, isOnDisk: true),
        ["workspace/didChangeWatchedFiles"] = (JsonElement _) => workspace.Update(workspace.Documents, isOnDisk: true),
        ["textDocument/didClose"] = (Request close) =>
            workspace.Update(workspace.Documents.Without(close.TextDocument.Uri), isOnDisk: true),
        ["textDocument/completion"] = (Request request) => Answer(request, Completions.At, Brief),
        ["textDocument/signatureHelp"] = (Request request) => Answer(request, Completions.Signature, Brief),
        ["textDocument/hover"] = (Request request) => Answer(request, Descriptions.Hover),
        ["textDocument/documentSymbol"] = (Request request) => Answer(request, Descriptions.Outline),
        ["textDocument/semanticTokens/full"] = (Request request) => Answer(request, Descriptions.Colour),
        ["textDocument/definition"] = (Request request) => Answer(request, caret => Uses(caret).FirstOrDefault()),
        ["textDocument/references"] = (Request request) =>
            Answer(request, caret => Uses(caret).Skip(request.Context.IncludeDeclaration ? 0 : 1).ToArray()),
        ["textDocument/rename"] = (Request request, CancellationToken cancellation) =>
            Answer(request, caret => Renaming.At(caret, request.NewName, cancellation)),
        ["textDocument/formatting"] = (Request request) => Answer(request, Format),
        ["textDocument/codeAction"] = (Request request) => Answer(request, caret => Fixes(caret, request)),
    };

    static object Capabilities => new
    {
        serverInfo = new { name = "modellang" },
        capabilities = new
        {
            textDocumentSync = new { openClose = true, change = 1, save = new { includeText = false } },
            completionProvider = new { triggerCharacters = (string[])[".", "(", "\""] },
            signatureHelpProvider = new { triggerCharacters = (string[])["(", ","] },
            semanticTokensProvider = new { legend = new { tokenTypes = Descriptions.Colours, tokenModifiers = (string[])[] }, full = true },
            hoverProvider = true,
            definitionProvider = true,
            referencesProvider = true,
            renameProvider = true,
            documentSymbolProvider = true,
            documentFormattingProvider = true,
            codeActionProvider = true,
        },
    };

    static IEnumerable<Location> Uses(Caret caret) =>
        caret.Mention is { Kind: not MentionKind.BuiltIn } mention ? caret.Reading.Uses(mention).Select(caret.Reading.Locate) : [];

    static TextEdit[] Format(Caret caret)
    {
        var context = new ParseContext { Files = new FileGate { Unsaved = caret.Reading.Documents.Unsaved } };
        string? text = caret.Reading.Dialect == Dialect.Mdl ? Runner.OnLargeStack(() => MdlFormatter.Format(caret.Source, context)) : null;
        return text is null || text == caret.Source.Content ? [] : [new(Range.Of(new(caret.Source, 0, caret.Source.Content.Length)), text)];
    }

    /// <summary>Turns each "Did you mean" that marks a single word or label into an edit.</summary>
    static CodeAction[] Fixes(Caret caret, Request request) =>
    [
        .. from problem in request.Context.Diagnostics ?? []
           let meant = Suggestion().Match(problem.Message).Groups[1].Value
           let start = Caret.OffsetOf(caret.Source.Content, problem.Range.Start)
           let length = Math.Max(0, Caret.OffsetOf(caret.Source.Content, problem.Range.End) - start)
           let word = Word().Match(caret.Source.Content, start, length).Groups["word"]
           where meant.Length > 0 && word.Success
           let edit = new TextEdit(Range.Of(new(caret.Source, word.Index, word.Length)), meant)
           select new CodeAction($"Change to '{meant}'", [problem], new(new() { [request.TextDocument.Uri] = [edit] })),
    ];

    [GeneratedRegex(@"Did you mean '(.+?)'\?")]
    private static partial Regex Suggestion();

    [GeneratedRegex("""^(?:(?<word>[\w+-]+)|["'](?<word>[^"']+)["'])$""")]
    private static partial Regex Word();

    /// <summary>Answers off the thread that takes messages. A fault of the server's own is logged, and gives no answer.</summary>
    async Task<T?> Answer<T>(Request request, Func<Caret, T> answer, TimeSpan? patience = null)
    {
        string path = Documents.PathOf(request.TextDocument.Uri);
        if (workspace.Documents.Unsaved(path) is not { } text)
            return default;
        try
        {
            var (reading, facts) = await workspace.Read(path, patience);
            return await Task.Run(() => answer(new(reading, facts, new SourceText(path, text), Caret.OffsetOf(text, request.Position))));
        }
        catch (OperationCanceledException)
        {
            throw new LocalRpcException("The text has changed.") { ErrorCode = ContentModified };
        }
        catch (Exception fault) when (fault is not LocalRpcException)
        {
            log(fault);
            return default;
        }
    }
}
