using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace ModelLang.Dialects.Scanning;

/// <summary>
/// Parses infix operators by precedence, where a higher level binds more tightly. Sprache's <c>ChainOperator</c> recurses for each
/// term, so the operators of one level are read in a loop, and a long sum is one flat node.
/// </summary>
abstract class OperatorTable<TNode, TOperator> where TNode : class
{
    readonly Dictionary<string, Infix> infixes = [];

    /// <summary>Reads an operator that makes no flat chain, and what follows it.</summary>
    public delegate TNode Rule(Token first, TNode left, ref Token at, Func<Token, bool>? ends);

    /// <summary>
    /// An expression whose operators outside brackets bind at least so tightly, and none of which <paramref name="ends"/> it.
    /// Null if none starts here.
    /// </summary>
    public TNode? Climb(ref Token at, int loosest, Func<Token, bool>? ends = null)
    {
        var first = at;
        var left = Operand(ref at, loosest, ends);
        int previous = -1, repeats = 0;
        while (left is not null && InfixAt(at, ends) is { } infix && infix.Level >= loosest)
        {
            // An operator that makes no flat chain deepens the tree each time that it is repeated.
            repeats += infix.Level == previous ? 1 : 0;
            previous = infix.Level;
            using var depth = repeats > 0 ? at.Scanner.Nesting.Enter(at.Span, repeats) : default;
            left = infix.Rule is { } rule ? rule(first, left, ref at, ends) : Chain(first, left, infix, ref at, ends);
        }
        return left;
    }

    /// <summary>The operator that a token stands for, or null.</summary>
    public Infix? InfixAt(Token token, Func<Token, bool>? ends = null) =>
        token.Key is not ("" or "," or ")" or ";") && infixes.TryGetValue(token.Key, out var infix)
            && (infix.Before is null || infix.Before == token.Next.Key) && ends?.Invoke(token) != true
            ? infix
            : null;

    /// <summary>Adds the spellings of an operator, or gives them a new meaning.</summary>
    protected void Add(Infix infix, params ReadOnlySpan<string> keys)
    {
        foreach (string key in keys)
            infixes[key] = infix;
    }

    /// <summary>What stands between the operators, prefix operators included. Null if nothing does.</summary>
    protected abstract TNode? Operand(ref Token at, int loosest, Func<Token, bool>? ends);

    /// <summary>The node for a chain that starts at one token and ends before another.</summary>
    protected abstract TNode Join(ImmutableArray<TNode> operands, ImmutableArray<TOperator> operators, Token first, Token following);

    TNode Chain(Token first, TNode left, Infix opener, ref Token at, Func<Token, bool>? ends)
    {
        var operands = new TNode[2];
        var operators = new TOperator[1];
        operands[0] = left;
        int count = 0;
        for (var infix = opener; infix is { Rule: null } && infix.Level == opener.Level; infix = InfixAt(at, ends))
        {
            if (count == operators.Length)
                Resize(ref operands, ref operators, count * 4);
            var sign = at;
            at = at.Next;
            operators[count++] = infix.Operator;
            operands[count] = Climb(ref at, opener.Level + 1, ends)
                ?? throw TokenRules.Unexpected(sign.Next, $"an expression after '{sign.Text}'");
        }
        Resize(ref operands, ref operators, count);
        return Join(
            ImmutableCollectionsMarshal.AsImmutableArray(operands), ImmutableCollectionsMarshal.AsImmutableArray(operators), first, at);
    }

    static void Resize(ref TNode[] operands, ref TOperator[] operators, int count)
    {
        Array.Resize(ref operands, count + 1);
        Array.Resize(ref operators, count);
    }

    public sealed record Infix(int Level, TOperator Operator)
    {
        /// <summary>The key that must follow, as <c>in</c> does <c>not</c>.</summary>
        public string? Before { get; init; }

        public Rule? Rule { get; init; }
    }
}
