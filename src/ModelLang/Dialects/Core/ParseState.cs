using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Core;

/// <summary>What one reading of a program remembers from statement to statement, and from file to file.</summary>
sealed class ParseState
{
    readonly Dictionary<string, Declaration> declared = new(StringComparer.OrdinalIgnoreCase);
    ParseState? outer;

    public ParseState(ParseContext context)
    {
        Context = context;
        Nesting = new(context.Limits.Nesting, (at, depth) => GiveUp(SyntaxMessages.TooDeep(at with { Length = 1 }, depth)));
    }

    public ParseContext Context { get; }

    /// <summary>Open brackets and blocks.</summary>
    public Nesting Nesting { get; }

    public StringPool Pool { get; } = new();

    /// <summary>A limit was passed, so the rest is not read.</summary>
    public bool GaveUp { get; private set; }

    /// <summary>A state that knows the declarations so far, keeps its own and its messages to itself, and opens no file.</summary>
    public ParseState Aside() =>
        new(new() { Files = new(forbidden: true), Limits = Context.Limits, Cancellation = Context.Cancellation }) { outer = this };

    public DiagnosticException GiveUp(Diagnostic reason)
    {
        GaveUp = true;
        return new(reason);
    }

    /// <summary>The parser needs declarations only to tell a set's data from a parameter's, and <c>prod(i)</c> from a product.</summary>
    public Declaration? Declared(string name) => declared.GetValueOrDefault(name) ?? outer?.Declared(name);

    public void Declare(Declaration declaration)
    {
        if (declaration is not EquationDeclaration { Body: not null, Domain: null } && Declared(declaration.Name.Text)?.Domain is null)
            declared[declaration.Name.Text] = declaration;
    }
}
