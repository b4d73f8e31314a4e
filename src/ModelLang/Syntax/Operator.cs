namespace ModelLang.Syntax;

/// <summary>
/// The operators of a <see cref="Chain"/>, a line for each precedence, loosest first. <c>not</c> comes between <c>and</c> and the
/// comparisons, <c>in</c> just after the comparisons, and <c>..</c> between <c>cross</c> and <c>+</c>.
/// <see cref="Unrelated"/> is <c>=n=</c>, a row that binds nothing. <see cref="CircularPlus"/> is <c>t++1</c>, a lead that wraps around.
/// </summary>
enum Operator
{
    Implies,
    Or, Xor,
    And,
    Less, LessOrEqual, Equal, NotEqual, GreaterOrEqual, Greater, Unrelated, Within,
    Union, Diff, SymDiff,
    Inter,
    Cross,
    Plus, Minus, CircularPlus, CircularMinus,
    Times, Divide,
    Power,
    Dollar,
}
