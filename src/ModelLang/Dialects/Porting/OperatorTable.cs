using System.Collections.Frozen;
using System.Collections.Immutable;
using Sprache;

namespace ModelLang.Dialects.Porting;

/// <summary>Parses infix operators by precedence. Operators of one level are read in a loop, so a long sum is one flat term.</summary>
/// <param name="operand">What stands between the operators, prefix operators included.</param>
/// <param name="levels">The operators of each level, loosest first.</param>
sealed class OperatorTable(Func<Parser<Term>> operand, params string[][] levels)
{
    readonly FrozenDictionary<string, int> levelOf =
        levels.SelectMany((keys, level) => keys.Select(key => KeyValuePair.Create(key, level))).ToFrozenDictionary();

    /// <summary>An expression whose operators bind at least as tightly as this one.</summary>
    public Parser<Term> From(string loosest)
    {
        int level = levelOf[loosest];
        return TokenRules.Nested<Term>(() => input => Climb(input, level));
    }

    IResult<Term> Climb(IInput input, int loosest)
    {
        var last = operand()(input);
        while (last.WasSuccessful && LevelAt(last.Remainder) is var level && level >= loosest)
        {
            var operands = ImmutableArray.CreateBuilder<Term>(2);
            var operators = ImmutableArray.CreateBuilder<string>(1);
            operands.Add(last.Value);
            do
            {
                var sign = (Token)last.Remainder;
                operators.Add(sign.Key);
                last = Climb(sign.Next, level + 1);
                operands.Add(last.WasSuccessful
                    ? last.Value
                    : throw TokenRules.Unexpected(sign.Next, $"an expression after '{sign.Text}'"));
            }
            while (LevelAt(last.Remainder) == level);
            var span = operands[0].Span.To(last.Value.Span);
            last = Result.Success<Term>(new InfixTerm(operands.DrainToImmutable(), operators.DrainToImmutable(), span), last.Remainder);
        }
        return last;
    }

    int LevelAt(IInput input) => levelOf.GetValueOrDefault(((Token)input).Key, -1);
}
