using ModelLang.Dialects.Core;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Gams.DollarControl;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>The liberties that GAMS allows in data.</summary>
sealed class GamsDataCursor(GamsLexer lexer, int start) : DataCursor(lexer, start)
{
    public override bool StartsGroup => Current is '(' or '[' or '{';

    public override bool BlankEndsValue => true;

    public override int CellReach => 1;

    /// <summary>The older <c>set.</c> does for <c>#</c>.</summary>
    public override int SetMarkLength =>
        lexer[At + 3] == '.' && lexer.Text.AsSpan(At).StartsWith("set", StringComparison.OrdinalIgnoreCase)
            && lexer.TokenAt(At + 4).Declared is SetDeclaration
            ? 4
            : base.SetMarkLength;

    protected override double Zero { get; } = ExpandedText.IsOn(Switches.Eps, lexer.Between(start, start)) ? Numbers.Eps : 0;

    public override double ValueOfBareKey(Span key) => 1;

    public override string? UnquotedText(bool inGroup) => Unquoted(inGroup ? ",/;)" : ",/;");

    public override bool SkipPairing() => Skip(':');

    protected override string QuotedLabel() => Quoted().TrimEnd(' ');

    protected override Diagnostic? Unreadable() => lexer.UnsetVariableAt(At);

    protected override int AfterSign() => lexer[At + 1] == ' ' && lexer[At + 2] != ' ' ? At + 2 : At + 1;

    protected override double? ValueNamed(string word) =>
        base.ValueNamed(word) ?? (lexer.Acronyms.TryGetValue(word, out double acronym) ? acronym : null);

    /// <summary>A constant in brackets, such as <c>[1/3]</c>. Brackets that hold anything else are a group of labels.</summary>
    protected override int SpecialValue(int from, out double value)
    {
        if (lexer[from] is not ('[' or '(' or '{'))
            return base.SpecialValue(from, out value);
        int end = from, depth = 0;
        do
            depth += lexer[end] is '[' or '(' or '{' ? 1 : lexer[end] is ']' or ')' or '}' ? -1 : 0;
        while (++end < lexer.Text.Length && depth > 0 && lexer[end] != '\n');
        var formula = new ConstantFormula(reference => lexer.Compiled?.Invoke(lexer.Declarations, from)(reference));
        value = formula.Of(lexer.Text[from..end], lexer.State.Context);
        return double.IsNaN(value) ? from : end;
    }
}
