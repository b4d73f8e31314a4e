using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Mdl.Formatting;

/// <summary>The spaces between neighbours on a line. It is told of each token in turn.</summary>
sealed class Spacing(List<Statement> statements)
{
    readonly HashSet<int> bodies = [.. statements.Select(BodyOf).OfType<Expression>().Select(body => body.Span.Start)];
    readonly ILookup<string, int> declaredAt = statements.OfType<Declaration>()
        .ToLookup(declaration => declaration.Name.Text, declaration => declaration.Name.Span.Start, StringComparer.OrdinalIgnoreCase);
    bool afterOperand, afterSign, afterData, inOptionName;
    int brackets;

    public int Between(Token left, Token right, bool rightIsData, string written)
    {
        // Descriptions, data, bounds and bodies may be lined up by hand.
        int kept = written.Contains('/') ? 1 : Math.Max(1, written.Length), asWritten = Math.Min(1, written.Length);
        if (right.Key is "," or ";" or ")" or "}")
            return 0;
        if (rightIsData || afterData || left.Key is "variable" or "parameter" or ";" || (left.Key == ".." && OpensBody(left)))
            return kept;
        if (inOptionName ? right.Key != "=" : left.Kind == TokenKind.Stray || right.Kind == TokenKind.Stray)
            return asWritten;
        if (left.Key == "." || right.Key == "." || left.Key == "|" || right.Key == ":")
            return asWritten;
        if (afterSign)
            return right.Key is "-" or "+" or "--" or "++" ? 1 : 0;
        if (left.Key is "(" or "{" or "$" or ".." or "++" or "--" || right.Key is "$" or ".." or "++" or "--")
            return 0;
        if (right.Key == "(" && left.IsWord)
            return afterOperand ? 0 : asWritten;
        return brackets == 0 && afterOperand && (right.IsText || right.Key is "from" or "=" or "/" or "<=" or ">=") ? kept : 1;
    }

    public void Pass(Token token, bool isData)
    {
        afterSign = !isData && !afterOperand && token.Key is "-" or "+";
        afterOperand = isData || token.Kind is TokenKind.Number or TokenKind.Text || token.Key is ")" or "}"
            || (token.IsWord && (!IsKeyword(token) || IsSymbol(token)));
        afterData = isData;
        brackets += isData ? 0 : token.Key switch { "(" => 1, ")" => -1, _ => 0 };
        inOptionName = token.Key is not ("=" or ";") && (inOptionName || (token.Key == "option" && token.Next.IsWord));
    }

    /// <summary>A word after which an operand starts.</summary>
    static bool IsKeyword(Token word) => word.Key is
        "in" or "not" or "and" or "or" or "xor" or "implies" or "where" or "union" or "inter" or "diff" or "symdiff" or "cross" or "within"
        or "by" or "to" or "downto" or "from" or "default" or "alias" or "display" or "printf" or "assert" or "abort" or "save" or "until"
        or "elseif" or "else" or "repeat" or "lt" or "le" or "eq" or "ne" or "ge" or "gt";

    /// <summary>A symbol may be called <c>diff</c>, which is then an operator only after an operand.</summary>
    bool IsSymbol(Token word) => declaredAt.Contains(word.Text) && (!afterOperand || declaredAt[word.Text].Contains(word.Position));

    static Expression? BodyOf(Statement statement) => statement switch
    {
        EquationDeclaration equation => equation.Body,
        EquationDefinition equation => equation.Body,
        ObjectiveDeclaration objective => objective.Body,
        _ => null,
    };

    /// <summary>Tells the dots before an equation's body from those of a range.</summary>
    bool OpensBody(Token dots)
    {
        var token = dots.Next;
        while (token.Key is "(" or "+" && !bodies.Contains(token.Position))
            token = token.Next;
        return bodies.Contains(token.Position);
    }
}
