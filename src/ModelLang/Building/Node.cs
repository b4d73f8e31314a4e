using ModelLang.Evaluation;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Building;

/// <summary>What is behind a <see cref="Linear"/>: the operations as they were applied. A sum may nest a million deep.</summary>
abstract class Node
{
    /// <summary>
    /// The numbers, entries and functions in written order, each with its factor. A zero factor hides what it multiplies.
    /// </summary>
    public IEnumerable<(Node Leaf, double Factor)> Leaves()
    {
        Stack<(Node Node, double Factor)> pending = new([(this, 1)]);
        while (pending.TryPop(out var next))
        {
            if (next.Node is Total total)
            {
                for (int k = total.Terms.Length - 1; k >= 0; k--)
                    pending.Push((total.Terms[k], next.Factor));
            }
            else if (next.Node is not Multiple multiple)
            {
                yield return next;
            }
            else if (multiple.Factor != 0)
            {
                pending.Push((multiple.Operand, next.Factor * multiple.Factor));
            }
        }
    }

    public double Value(Func<Entry, double> level) =>
        Leaves()
            .Sum(term =>
                NumberCompiler.Times(
                    term.Factor,
                    term.Leaf switch
                    {
                        Entry entry => level(entry),
                        Applied { Function: var function } applied
                            when Array.ConvertAll(applied.Operands, operand => operand.Value(level)) is var values => function switch
                            {
                                Function.Abs => Math.Abs(values[0]),
                                Function.Min => values.Aggregate(double.PositiveInfinity, Math.Min),
                                Function.Max => values.Aggregate(double.NegativeInfinity, Math.Max),
                                _ => values[0] * values[1],
                            },
                        var number => ((Number)number).Constant,
                    }
                )
            );

    public string Describe()
    {
        var terms = Leaves()
            .GroupBy(term => term.Leaf is Number ? "" : term.Leaf.ToString()!, term => term.Factor * ((term.Leaf as Number)?.Constant ?? 1))
            .Select(same => (Name: same.Key, Factor: same.Sum()))
            .Where(term => term.Factor != 0)
            .OrderBy(term => term.Name.Length == 0);
        string text = string.Concat(
            terms.Select(term =>
                (term.Factor < 0 ? " - " : " + ")
                + (
                    term.Name.Length == 0 ? Numbers.Exact(Math.Abs(term.Factor))
                    : Math.Abs(term.Factor) == 1 ? term.Name
                    : $"{Numbers.Exact(Math.Abs(term.Factor))} * {term.Name}"
                )
            )
        );
        return text.Length == 0 ? "0" : (text[1] == '-' ? "-" : "") + text[3..];
    }
}

sealed class Number(double constant) : Node
{
    public double Constant { get; } = constant;
}

sealed class Entry(NamedVariable variable, string[] key) : Node
{
    public NamedVariable Variable { get; } = variable;

    public string[] Key { get; } = key;

    public override string ToString() => Key.Length == 0 ? Variable.Name : $"{Variable.Name}({string.Join(',', Key)})";
}

sealed class Total(Node[] terms) : Node
{
    public Node[] Terms { get; } = terms;
}

sealed class Multiple(double factor, Node value) : Node
{
    public double Factor { get; } = factor;

    public Node Operand { get; } = value;
}

/// <summary><c>abs</c>, <c>min</c> or <c>max</c>; with no function, the product of two operands.</summary>
sealed class Applied(Function? function, Node[] operands) : Node
{
    public Function? Function { get; } = function;

    public Node[] Operands { get; } = operands;

    public override string ToString() =>
        Function is { } named
            ? $"{named.ToString().ToLowerInvariant()}({string.Join(", ", Operands.Select(operand => operand.Describe()))})"
            : $"({Operands[0].Describe()}) * ({Operands[1].Describe()})";
}
