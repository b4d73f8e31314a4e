using System.Collections.Immutable;
using ModelLang.Dialects.Scanning;
using Sprache;

namespace ModelLang.Dialects.Porting;

/// <summary>The infix operators of a listing's terms.</summary>
sealed class TermOperators : OperatorTable<Term, string>
{
    readonly Func<Parser<Term>> operand;
    readonly string[][] levels;

    /// <param name="operand">What stands between the operators, prefix operators included.</param>
    /// <param name="levels">The operators of each level, loosest first.</param>
    public TermOperators(Func<Parser<Term>> operand, params string[][] levels)
    {
        (this.operand, this.levels) = (operand, levels);
        for (int level = 0; level < levels.Length; level++)
        {
            foreach (string key in levels[level])
                Add(new(level, key), key);
        }
    }

    /// <summary>An expression whose operators bind at least as tightly as this one.</summary>
    public Parser<Term> From(string loosest)
    {
        int level = Array.FindIndex(levels, keys => keys.Contains(loosest));
        Parser<Term> expression = input =>
        {
            var at = (Token)input;
            return Climb(ref at, level) is { } term ? Result.Success(term, at) : TokenRules.Miss<Term>(input);
        };
        return TokenRules.Nested(() => expression);
    }

    protected override Term? Operand(ref Token at, int loosest, Func<Token, bool>? ends)
    {
        var found = operand()(at);
        if (!found.WasSuccessful)
            return null;
        at = (Token)found.Remainder;
        return found.Value;
    }

    protected override Term Join(ImmutableArray<Term> operands, ImmutableArray<string> operators, Token first, Token following) =>
        new InfixTerm(operands, operators, operands[0].Span.To(operands[^1].Span));
}
