using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Reports.Page.Markup;

namespace ModelLang.Reports.Page;

/// <summary>Typesets an equation as MathML, which browsers draw without any library.</summary>
sealed class MathMarkup(Func<string, bool> isVariable)
{
    const int MostTerms = 40;

    /// <summary>MathML does not break lines, so each term is a formula of its own and the page wraps between them.</summary>
    public string Of(Expression body, IndexList? over)
    {
        string each = over is null
            ? ""
            : $"<span class=\"each\">{Formula((over.Items.IsEmpty ? Word("if") : Sign("∀")) + Indices(over))}</span>";
        return string.Concat(Pieces(body, "").Select(Formula)) + each;
    }

    static string Formula(string content) => $"<math displaystyle=\"true\"><mrow>{content}</mrow></math>";

    static string Sign(string sign) => $"<mo form=\"infix\">{sign}</mo>";

    static string Word(string word) => $"<mtext>&#x2009;{word}&#x2009;</mtext>";

    static string Fenced(string content, string open = "(", string close = ")") =>
        $"<mrow><mo stretchy=\"false\">{open}</mo>{content}<mo stretchy=\"false\">{close}</mo></mrow>";

    static int Level(Expression expression) =>
        expression switch
        {
            Chain chain => chain.Operators[0] switch
            {
                Operator.Implies => 0,
                <= Operator.And => 1,
                <= Operator.Within => 2,
                <= Operator.Cross => 3,
                <= Operator.CircularMinus => 4,
                <= Operator.Divide => 5,
                _ => 6,
            },
            Membership or Not => 2,
            Negation or RangeExpression => 4,
            Reduction => 5,
            _ => 7,
        };

    static string Symbol(Operator sign) =>
        sign switch
        {
            Operator.Or or Operator.Xor or Operator.And => Word(sign.ToString().ToLowerInvariant()),
            _ => Sign(
                sign switch
                {
                    Operator.Implies => "⇒",
                    Operator.Less => "&lt;",
                    Operator.LessOrEqual => "≤",
                    Operator.Equal => "=",
                    Operator.NotEqual => "≠",
                    Operator.GreaterOrEqual => "≥",
                    Operator.Greater => "&gt;",
                    Operator.Unrelated => "∼",
                    Operator.Within => "⊆",
                    Operator.Union => "∪",
                    Operator.Diff => "∖",
                    Operator.SymDiff => "△",
                    Operator.Inter => "∩",
                    Operator.Cross => "×",
                    Operator.Plus => "+",
                    Operator.Minus => "−",
                    Operator.CircularPlus => "⊕",
                    Operator.CircularMinus => "⊖",
                    Operator.Divide => "/",
                    _ => "⋅",
                }
            ),
        };

    IEnumerable<string> Pieces(Expression expression, string lead) =>
        expression is Chain chain && Level(chain) is 0 or 2 or 4
            ? chain
                .Operands.Take(MostTerms)
                .SelectMany(
                    (operand, k) =>
                        (k == 0 ? lead : Symbol(chain.Operators[k - 1])) is var sign
                        && (Level(operand) > Level(chain) || (k == 0 && operand is Negation))
                            ? Pieces(operand, sign)
                            : [sign + Fenced(Set(operand))]
                )
                .Concat(chain.Operands.Length > MostTerms ? [Sign("+") + Sign("⋯")] : [])
            : [lead + Set(expression)];

    string Within(Expression operand, int level) => Level(operand) < level ? Fenced(Set(operand)) : Set(operand);

    string Listed(IEnumerable<Expression> items) => $"<mrow>{string.Join("<mo>,</mo>", items.Take(MostTerms).Select(Set))}</mrow>";

    string Indices(IndexList list) =>
        Listed(list.Items) + (list.Condition is null ? "" : (list.Items.IsEmpty ? "" : Sign(":")) + Set(list.Condition));

    /// <summary>Always one element, so that it can stand as a subscript or a numerator.</summary>
    string Set(Expression expression) =>
        expression switch
        {
            NumberLiteral number => $"<mn>{(double.IsPositiveInfinity(number.Value) ? "∞" : Numbers.Exact(number.Value))}</mn>",
            TruthLiteral truth => $"<mn>{(truth.Value ? 1 : 0)}</mn>",
            TextLiteral text => $"<mtext>{Escaped(text.Value)}</mtext>",
            Reference reference => Set(reference),
            Reduction { Kind: ReductionKind.AllDifferent } all =>
                $"<mrow>{Word("allDifferent")}{Fenced(Set(all.Body) + Sign("|") + Indices(all.Over))}</mrow>",
            Reduction { Kind: ReductionKind.Piecewise, Body: TupleExpression { Parts: [var x, var y, var argument] } } curve =>
                $"<mrow>{Word("piecewise")}{Fenced(Fenced(Listed([x, y])) + Sign("|") + Indices(curve.Over), "{", "}")}"
                + $"{Fenced(Set(argument))}</mrow>",
            TupleExpression tuple => Fenced(Listed(tuple.Parts)),
            SetLiteral set => Fenced(Listed(set.Members), "{", "}"),
            RangeExpression range =>
                $"<mrow>{Set(range.First)}<mo>…</mo>{Set(range.Last)}{(range.Step is null ? "" : Word("by") + Set(range.Step))}</mrow>",
            Negation negation => $"<mrow><mo>−</mo>{Within(negation.Operand, 5)}</mrow>",
            Not not => $"<mrow><mo>¬</mo>{Within(not.Operand, 6)}</mrow>",
            Membership member => $"<mrow>{Set(member.Element)}{Sign("∈")}{Set(member.Set)}</mrow>",
            Reduction reduction => Set(reduction),
            Chain chain => Set(chain),
            _ => "<mo>∗</mo>",
        };

    string Set(Reference reference)
    {
        string name = reference.Name.Text + (reference.Suffix is { } suffix ? $".{suffix.Text}" : "");
        bool variable = reference.Suffix is null && isVariable(name);
        var function = variable || reference.Suffix is not null ? null : Binding.FunctionTable.Find<Function>(name);
        string symbol = $"<mi class=\"{(variable ? "variable" : function is null ? "data" : "function")}\">{Escaped(name)}</mi>";
        return reference.Arguments.IsEmpty
            ? symbol
            : function switch
            {
                null => $"<msub>{symbol}{Listed(reference.Arguments)}</msub>",
                Function.Abs or Function.Card => Fenced(Listed(reference.Arguments), "|", "|"),
                Function.Floor => Fenced(Listed(reference.Arguments), "⌊", "⌋"),
                Function.Ceil => Fenced(Listed(reference.Arguments), "⌈", "⌉"),
                Function.Sqr => $"<msup>{Within(reference.Arguments[0], 7)}<mn>2</mn></msup>",
                Function.Power when reference.Arguments is [var under, var exponent] => $"<msup>{Within(under, 7)}{Set(exponent)}</msup>",
                Function.Exp => $"<msup><mi mathvariant=\"normal\">e</mi>{Listed(reference.Arguments)}</msup>",
                Function.Sqrt => $"<msqrt>{Listed(reference.Arguments)}</msqrt>",
                _ => $"<mrow>{symbol}{Fenced(Listed(reference.Arguments))}</mrow>",
            };
    }

    string Set(Reduction reduction)
    {
        if (reduction.Kind == ReductionKind.SetOf)
            return Fenced(Set(reduction.Body) + Sign("|") + Indices(reduction.Over), "{", "}");
        string sign = reduction.Kind switch
        {
            ReductionKind.Sum => "∑",
            ReductionKind.Product => "∏",
            ReductionKind.ForAll => "∀",
            ReductionKind.Exists => "∃",
            ReductionKind.UnionOf => "⋃",
            ReductionKind.InterOf => "⋂",
            var other => other.ToString().ToLowerInvariant(),
        };
        var lines = reduction.Over.Items.Chunk(2).Select(Listed).Concat(reduction.Over.Condition is { } condition ? [Set(condition)] : []);
        string limits = lines.Aggregate($"<mo movablelimits=\"false\">{sign}</mo>", (above, line) => $"<munder>{above}{line}</munder>");
        return $"<mrow>{limits}{Within(reduction.Body, 5)}</mrow>";
    }

    string Set(Chain chain) =>
        chain switch
        {
            { Operators: [Operator.Divide] } => $"<mfrac>{Set(chain.Operands[0])}{Set(chain.Operands[1])}</mfrac>",
            { Operators: [Operator.Power, ..] } => chain
                .Operands.Skip(1)
                .Aggregate(Within(chain.Operands[0], 7), (power, exponent) => $"<msup>{power}{Set(exponent)}</msup>"),
            { Operators: [Operator.Dollar, ..] } =>
                $"<mrow>{Within(chain.Operands[0], 6)}{string.Concat(chain.Operands.Skip(1).Select(condition => $"<mrow class=\"guard\">{Fenced(Word("if") + Set(condition), "[", "]")}</mrow>"))}</mrow>",
            _ =>
                $"<mrow>{string.Concat(chain.Operands.Take(MostTerms).Select((operand, k) => (k == 0 ? "" : Symbol(chain.Operators[k - 1]))
            + Within(operand, Level(chain) + (operand is Reduction && k == chain.Operands.Length - 1 || (k == 0 && operand is Negation) ? 0 : 1))))}{(chain.Operands.Length > MostTerms ? Sign("⋯") : "")}</mrow>",
        };
}
