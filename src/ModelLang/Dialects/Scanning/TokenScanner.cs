using ModelLang.Diagnostics;

namespace ModelLang.Dialects.Scanning;

/// <summary>Splits a text into tokens, one at a time, as the grammar asks for them.</summary>
abstract class TokenScanner(Nesting nesting)
{
    public Nesting Nesting { get; } = nesting;

    /// <summary>Whether this is a second reading of a statement with an error, in which rules supply what is missing and go on.</summary>
    public bool IsLenient { get; protected set; }

    public abstract Token After(Token previous);

    /// <summary>The message for a token that stands where something else is wanted.</summary>
    public virtual Diagnostic Unexpected(Token found, string wanted, string? hint) =>
        found.Content as Diagnostic ?? PortingMessages.Expected(found.Span, wanted, found.AtEnd ? null : found.Spelling);
}
