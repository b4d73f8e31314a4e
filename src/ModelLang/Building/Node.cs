using ModelLang.Evaluation;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Building;

/// <summary>A solution, as expressions read it: each entry's level, and the side that it took at a jump of a piecewise function.</summary>
sealed record Levels(Func<Entry, double> Of, Func<Curve, double, double> OnCurve);

/// <summary>What is behind a <see cref="Linear"/>: the operations as they were applied. A sum may nest a million deep.</summary>
abstract class Node
{
    /// <summary>
    /// The numbers, entries, packed terms and functions in written order, each with its factor. A zero factor hides what it multiplies.
    /// </summary>
    public IEnumerable<(Node Leaf, double Factor)> Leaves(double factor = 1)
    {
        Stack<(Node Node, double Factor)> pending = new([(this, factor)]);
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

    /// <summary>Adds the <see cref="Leaves"/> to a list, and allocates nothing for the shallow expressions that most rows are.</summary>
    public void AddLeaves(List<(Node Leaf, double Factor)> leaves, double factor, int depth = 0)
    {
        const int Shallow = 32;
        if (depth > Shallow)
        {
            leaves.AddRange(Leaves(factor));
        }
        else if (this is Total total)
        {
            foreach (var term in total.Terms)
                term.AddLeaves(leaves, factor, depth + 1);
        }
        else if (this is not Multiple multiple)
        {
            leaves.Add((this, factor));
        }
        else if (multiple.Factor != 0)
        {
            multiple.Operand.AddLeaves(leaves, factor * multiple.Factor, depth + 1);
        }
    }

    public double Value(Levels level) => Singly().Sum(term => NumberCompiler.Times(term.Factor, term.Leaf.LeafValue(level)));

    /// <summary>The terms, merged, as <c>.mdl</c> would write them.</summary>
    public string Describe()
    {
        var terms = Singly()
            .GroupBy(term => term.Leaf is Number ? "" : term.Leaf.ToString()!, term => term.Factor * ((term.Leaf as Number)?.Constant ?? 1))
            .Select(same => (Name: same.Key, Factor: same.Sum()))
            .Where(term => term.Factor != 0)
            .OrderBy(term => term.Name.Length == 0);
        string text = string.Concat(terms.Select(term => (term.Factor < 0 ? " - " : " + ") + Unsigned(term.Name, Math.Abs(term.Factor))));
        return text.Length == 0 ? "0" : (text[1] == '-' ? "-" : "") + text[3..];
    }

    /// <summary>The value of a number, an entry or a function.</summary>
    protected virtual double LeafValue(Levels level) => Value(level);

    static string Unsigned(string name, double factor) =>
        name.Length == 0 ? Numbers.Exact(factor)
        : factor == 1 ? name
        : $"{Numbers.Exact(factor)} * {name}";

    /// <summary>The leaves, with packed terms one by one.</summary>
    IEnumerable<(Node Leaf, double Factor)> Singly() =>
        Leaves()
            .SelectMany(term =>
                term.Leaf is Packed packed ? packed.Unpacked().Select(each => ((Node)each.Entry, term.Factor * each.Factor)) : [term]
            );
}

sealed class Number(double constant) : Node
{
    public double Constant { get; } = constant;

    protected override double LeafValue(Levels level) => Constant;
}

/// <summary>A variable at a position in each set of its domain.</summary>
sealed class Entry(NamedVariable variable, int[] positions) : Node
{
    public NamedVariable Variable { get; } = variable;

    public int[] Positions { get; } = positions;

    public string[] Key => NamedSet.Texts(Variable.Domain, Positions);

    public override string ToString() => Positions.Length == 0 ? Variable.Name : $"{Variable.Name}({string.Join(',', Key)})";

    protected override double LeafValue(Levels level) => level.Of(this);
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

/// <summary>A function; with none, the product of two operands. <c>div</c> stands for their exact quotient.</summary>
sealed class Applied(Function? function, Node[] operands) : Node
{
    public Function? Function { get; } = function;

    public Node[] Operands { get; } = operands;

    public override string ToString() =>
        Function is { } named and not Syntax.Function.Div
            ? $"{named.ToString().ToLowerInvariant()}({string.Join(", ", Operands.Select(operand => operand.Describe()))})"
            : $"({Operands[0].Describe()}) {(Function is null ? '*' : '/')} ({Operands[1].Describe()})";

    protected override double LeafValue(Levels level)
    {
        double[] values = Array.ConvertAll(Operands, operand => operand.Value(level));
        return Function switch
        {
            Syntax.Function.Abs => Math.Abs(values[0]),
            Syntax.Function.Min => values.Aggregate(double.PositiveInfinity, Math.Min),
            Syntax.Function.Max => values.Aggregate(double.NegativeInfinity, Math.Max),
            null => values[0] * values[1],
            Syntax.Function.Div => values[0] / values[1],
            Syntax.Function.Sqrt => Math.Sqrt(values[0]),
            var other => ExpressionNode.Apply(Enum.Parse<Operation>(other.Value.ToString()), values[0], values[^1]),
        };
    }
}

/// <summary>1 where a rule holds, and else 0.</summary>
sealed class Counted(Rule rule) : Node
{
    public Rule Rule { get; } = rule;

    public override string ToString() => $"({Rule.Describe()})";

    protected override double LeafValue(Levels level) => Rule.Holds(level) ? 1 : 0;
}

sealed class Interpolated(Curve curve, Node argument) : Node
{
    public Curve Curve { get; } = curve;

    public Node Argument { get; } = argument;

    public override string ToString()
    {
        var points = Curve.Xs.Zip(Curve.Ys, (x, y) => $"({Numbers.Exact(x)}, {Numbers.Exact(y)})");
        return $"piecewise({string.Join(", ", points)}; {Argument.Describe()})";
    }

    protected override double LeafValue(Levels level) => level.OnCurve(Curve, Argument.Value(level));
}
