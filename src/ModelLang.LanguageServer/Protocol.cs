using ModelLang.Text;

namespace ModelLang.LanguageServer;

// The parts of the Language Server Protocol that this server uses, under the protocol's own names.

sealed record Position(int Line, int Character);

sealed record Range(Position Start, Position End)
{
    public static Range Of(Span span) => new(At(span.Source!, span.Start), At(span.Source!, span.End));

    static Position At(SourceText source, int offset)
    {
        var (line, column) = source.Locate(offset);
        return new(line - 1, column - 1);
    }
}

sealed record Location(string Uri, Range Range);

sealed record TextEdit(Range Range, string NewText);

sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

sealed record TextDocument(string Uri, string? Text = null);

sealed record ContentChange(string Text);

sealed record Problem(Range Range, int Severity, string? Code, string Message, string? Source = "modellang");

sealed record RequestContext(Problem[]? Diagnostics = null, bool IncludeDeclaration = true);

/// <summary>The parameters of any message about a document. Each method sends only some.</summary>
sealed record Request(TextDocument TextDocument)
{
    public Position Position { get; init; } = new(0, 0);

    public ContentChange[] ContentChanges { get; init; } = [];

    public RequestContext Context { get; init; } = new();

    public string NewName { get; init; } = "";
}

sealed record Markup(string Value, string Kind = "markdown");

sealed record Hover(Markup Contents, Range Range);

enum CompletionKind { Function = 3, Field = 5, Variable = 6, Module = 9, Property = 10, Enum = 13, Keyword = 14, EnumMember = 20 }

sealed record CompletionItem(string Label, CompletionKind Kind, string? Detail = null, string? SortText = null, TextEdit? TextEdit = null);

sealed record CompletionList(CompletionItem[] Items, bool IsIncomplete = false);

sealed record ParameterInformation(int[] Label);

sealed record Signature(string Label, string? Documentation, ParameterInformation[] Parameters);

sealed record SignatureHelp(Signature[] Signatures, int ActiveParameter);

enum OutlineKind { Module = 2, Enum = 10, Function = 12, Variable = 13, Constant = 14 }

sealed record DocumentSymbol(string Name, string Detail, OutlineKind Kind, Range Range, Range SelectionRange);

sealed record CodeAction(string Title, Problem[] Diagnostics, WorkspaceEdit Edit, string Kind = "quickfix", bool IsPreferred = true);

sealed record SemanticTokens(List<int> Data);
