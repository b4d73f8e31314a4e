using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Core;

/// <summary>Tells a keyword from a name that is spelled like one.</summary>
static class Keywords
{
    public static string[] OfStatements =>
    [
        "set", "alias", "scalar", "parameter", "table", "variable", "equation", "model", "minimize", "maximize", "solve", "option",
        "display", "printf", "abort", "assert", "include", "data", "clear", "loop", "while", "repeat", "positive", "negative", "binary",
        "integer", "free", "singleton", "symbolic", "semicont", "semiint",
    ];

    /// <summary>The type that a word before <c>variable</c> gives, or <see cref="VariableType.Unstated"/>.</summary>
    public static VariableType TypeNamed(string key) => key switch
    {
        "free" => VariableType.Free,
        "positive" or "nonnegative" => VariableType.Positive,
        "negative" => VariableType.Negative,
        "binary" => VariableType.Binary,
        "integer" => VariableType.Integer,
        "semicont" => VariableType.SemiContinuous,
        "semiint" => VariableType.SemiInteger,
        "sos1" => VariableType.Sos1,
        "sos2" => VariableType.Sos2,
        _ => VariableType.Unstated,
    };

    /// <summary>The singular of a word that declares symbols, or null.</summary>
    public static string? Noun(Token token) => token.IsWord ? token.Language.Declarations.Noun(token.Key) : null;

    public static bool IsAdjective(Token token) => token.Key is "singleton" or "symbolic" || TypeNamed(token.Key) != VariableType.Unstated;

    public static bool StartsDeclaration(Token token) =>
        Noun(token) is not null ? token.Next.IsWord && token.Key != "tables" : IsAdjective(token) && Noun(token.Next) is not null;

    /// <summary>
    /// Whether a statement surely starts here: it ends one that has no semicolon, and is a place to go on after an error.
    /// </summary>
    public static bool StartsStatement(Token token) => token.IsWord && (StartsDeclaration(token) || token.Key switch
    {
        "alias" or "loop" or "if" or "while" or "for" when token.Next.Key == "(" => true,
        "solve" => token.Next.IsWord || token.Next.Key == ";",
        "option" or "options" => token.Next.IsWord,
        "display" or "abort" => token.Next.IsWord || token.Next.IsText || token.Next.Key == "$",
        _ => token.Language.StartsOwnStatement(token),
    });

    /// <summary>Whether a word that could be a keyword is here the name of a symbol.</summary>
    public static bool IsTarget(Token word) =>
        word.Next.Key is "=" or "." or ".." or "$" || (word.Next.Key == "(" && word.Declared is not null);

    /// <summary>Whether a name begins an assignment or an equation's definition.</summary>
    public static bool StartsAssignment(Token name)
    {
        var token = name.Next.Key == "." ? name.Next.Next.Next : name.Next;
        for (int depth = 0; (depth > 0 || token.Key is "(" or "$") && !token.AtEnd && token.Key != ";"; token = token.Next)
        {
            depth += token.Key == "(" ? 1 : token.Key == ")" ? -1 : 0;
            token = depth == 0 && token.Key == "$" && token.Next.IsWord ? token.Next : token;
        }
        return token.Key is "=" or "..";
    }

    public static bool EndsBlock(Token token) =>
        token.AtEnd || token.Key is ")" or "else" or "elseif" or "until" || token.Language.EndsOwnBlock(token);
}
