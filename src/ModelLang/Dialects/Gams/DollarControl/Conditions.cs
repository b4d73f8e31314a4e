using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Exchange;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Dialects.Gams.Lowering;
using ModelLang.Formats.Gdx;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>
/// The tests of <c>$if</c> and its kin, and the formulas of <c>$eval</c>. Those that ask about symbols parse the listing so far.
/// </summary>
sealed class Conditions(ParseContext context, Expansion expansion, Variables variables, Macros macros, Includes includes, GdxDirectives gdx)
{
    GamsLexer? parsed;
    List<Statement> statements = [];
    int parsedLength;

    /// <summary>Reads a condition. The last letter of the option's name picks <c>i</c>gnoring case or an <c>e</c>xpression.</summary>
    public bool Test(string option, Words words, InputFile file)
    {
        bool negated = words.SkipWord("not");
        return negated != (option.EndsWith('e')
            ? Formula(words.Formula(), file.Line) != 0
            : Question(words, file) ?? Comparison(option, words, file.Line));
    }

    public double Formula(string text, Span at) =>
        new ConstantFormula(reference => Values(at).Of(reference)).Of(text, context) is var value && !double.IsNaN(value)
            ? value
            : throw new DiagnosticException(GamsMessages.NotConstant(at, text));

    /// <summary><c>$eval.set</c>: a set's <c>first</c> or <c>last</c> label.</summary>
    public string LabelOf(Words words, Span at)
    {
        var (name, part) = (words.Name(), words.Tag().ToLowerInvariant());
        return Values(at).MembersOf(name) is [var first, ..] members && part is "" or "tl" or "firsttl" or "lasttl"
            ? string.Join('.', (part == "lasttl" ? members[^1] : first).Select(label => label.Text))
            : throw new DiagnosticException(GamsMessages.NotConstant(at, name));
    }

    bool? Question(Words words, InputFile file)
    {
        var at = file.Line;
        Declaration? Symbol() => Parsed(at).State.Declared(words.Word());
        bool AtMost(int actual) => Formula(words.Word(), at) <= actual;

        return words.SkipWord("set") ? variables.Find(file, words.Word()) is not null
            : words.SkipWord("setglobal") ? variables.Find(file, words.Word(), Reach.Global) is not null
            : words.SkipWord("setlocal") ? variables.Find(file, words.Word(), Reach.Local) is not null
            : words.SkipWord("exist") ? Exists(words.Word(), at)
            : words.SkipWord("setenv") || words.SkipWord("dexist") || words.SkipWord("solver") ? words.Word() is null
            : words.SkipWord("declared") ? Symbol() is not null
            : words.SkipWord("defined") ? IsDefined(words.Word(), at)
            : words.SkipWord("dimension") ? Formula(words.Word(), at) == Dimension(Symbol())
            : words.SkipWord("settype") ? Symbol() is SetDeclaration
            : words.SkipWord("partype") ? Symbol() is ParameterDeclaration
            : words.SkipWord("vartype") ? Symbol() is VariableDeclaration
            : words.SkipWord("equtype") ? Symbol() is EquationDeclaration
            : words.SkipWord("modtype") ? Symbol() is ModelDeclaration
            : words.SkipWord("filtype") ? Symbol() is FileDeclaration
            : words.SkipWord("acrtype") ? Parsed(at).Acronyms.ContainsKey(words.Word())
            : words.SkipWord("gdxsymexist") ? gdx.Has(words.Word(), at)
            : words.SkipWord("mactype") ? macros.IsDefined(words.Word())
            : words.SkipWord("errorlevel") ? AtMost(0)
            : words.SkipWord("gamsversion") ? AtMost(int.Parse(SystemValues.OfSystem("gamsversion", ""), CultureInfo.InvariantCulture))
            : words.SkipWord("errorfree") || words.SkipWord("decla_ok") ? true
            : words.SkipWord("warnings") || words.SkipWord("putopen") ? false
            : null;
    }

    static int Dimension(Declaration? symbol) => symbol is null ? -1 : symbol.Domain?.Items.Length ?? (symbol is SetDeclaration ? 1 : 0);

    static bool Comparison(string option, Words words, Span at)
    {
        string left = words.Word(enders: "=");
        return words.Skip("==") || words.Skip("=")
            ? left.Equals(words.Word(), option.EndsWith('i') ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
            : throw new DiagnosticException(
                GamsMessages.DirectiveNeeds(at, option, "a test such as: set name, exist file, or \"a\" == \"b\""));
    }

    bool IsDefined(string name, Span at)
    {
        Parsed(at);
        return TreeWalk.Statements(statements).Any(statement => name.Equals(statement switch
        {
            SetDeclaration { Data: null } or ParameterDeclaration { Data: null } or VariableDeclaration or EquationDeclaration => null,
            Declaration declaration => declaration.Name.Text,
            Assignment assignment => assignment.Target.Name.Text,
            EquationDefinition definition => definition.Name.Text,
            _ => null,
        }, StringComparison.OrdinalIgnoreCase));
    }

    bool Exists(string path, Span at) => includes.Exists(path, at) || (GdxFormat.IsGdxPath(path) && gdx.Sources.IsConverted(path));

    CompiledValues Values(Span at)
    {
        Parsed(at);
        return new(statements, Quiet());
    }

    ParseContext Quiet() => new() { Limits = context.Limits, Cancellation = context.Cancellation, Preview = context.Preview };

    GamsLexer Parsed(Span at)
    {
        if (parsed is null || parsedLength != expansion.Length)
        {
            expansion.Spend(expansion.Length / 10, at);
            (parsed, parsedLength) = (gdx.LexerOf(expansion.ToText(), Quiet()), expansion.Length);
            statements = gdx.Parse(parsed);
        }
        return parsed;
    }
}
