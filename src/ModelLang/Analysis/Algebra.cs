using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Problems;
using static ModelLang.Text.Numbers;

namespace ModelLang.Analysis;

/// <summary>Spells rows as the model would, with their numbers filled in and their logic as it was written.</summary>
sealed class Algebra(Problem problem)
{
    const int MostTerms = 5, MostCharacters = 80, DeepestNesting = 3;
    readonly Dictionary<int, DefinedColumn> definitions = problem.Definitions.ToDictionary(definition => definition.Column);
    readonly Dictionary<int, Implication> implications = problem.Implications.ToDictionary(implication => implication.Row);
    readonly Dictionary<int, Circuit> circuits = problem.Circuits.ToDictionary(circuit => circuit.Row);

    public string Row(int row)
    {
        if (circuits.TryGetValue(row, out var circuit))
            return $"circuit of {Message.Count(circuit.Nodes.Length, "node")} and {Message.Count(circuit.Arcs.Length, "arc")}";
        string form = Form(problem.FormOf(row), 0), body = problem.SidesOf(row) switch
        {
            _ when problem.ColumnsOf(row) is [var only] && definitions.GetValueOrDefault(only) is { IsRequired: true } logic =>
                Logic(logic.Claim!, logic.Operands, 0),
            var (lower, upper) when problem.Families[problem.RowNames[row].Family].Name.EndsWith(".within", StringComparison.Ordinal) =>
                $"{Readable(lower)} <= {form} <= {Readable(upper)}, between the ends of piecewise",
            (double.NegativeInfinity, var upper) => $"{form} <= {Readable(upper)}",
            (var lower, double.PositiveInfinity) => $"{form} >= {Readable(lower)}",
            var (lower, upper) => lower == upper ? $"{form} = {Readable(lower)}" : $"{Readable(lower)} <= {form} <= {Readable(upper)}",
        };
        if (!implications.TryGetValue(row, out var implication))
            return body;
        string[] conditions = Array.ConvertAll(implication.Conditions, condition => Condition(condition.Form, condition.Comparison));
        if (!problem.ColumnsOf(row).IsEmpty || conditions.Length == 0)
            return $"{string.Join(" and ", conditions)} implies {body}";
        // A false row says that its last condition fails, which is how '<>' is stored.
        var (last, comparison) = implication.Conditions[^1];
        string denial = comparison == Comparison.Equal ? Condition(last, Comparison.NotEqual) : $"not ({conditions[^1]})";
        return conditions.Length == 1 ? denial : $"{string.Join(" and ", conditions[..^1])} implies {denial}";
    }

    string Condition(LinearForm form, Comparison comparison)
    {
        if (comparison == Comparison.Equal && form is { Values: [1], Constant: -1 }
            && definitions.GetValueOrDefault(form.Columns[0]) is { Claim: { } claim } truth)
            return Logic(claim, truth.Operands, 1);
        string relation = comparison.Spelling();
        if (form is { Columns: [var first, var second], Values: [1, -1], Constant: 0 })
            return $"{Column(first, 0)} {relation} {Column(second, 0)}";
        return $"{Form(form with { Constant = 0 }, 0)} {relation} {Readable(-form.Constant)}";
    }

    string Logic(Claim claim, LinearForm[] operands, int depth)
    {
        if (claim is Comparing comparing)
            return Condition(operands[comparing.Operand], comparing.Comparison);
        if (claim is Differing run)
            return $"{(run.IsDenied ? "not " : "")}allDifferent({List(operands[run.First..(run.First + run.Count)], depth)})";
        var (needsAll, parts) = (Connected)claim;
        var shown = parts.Take(MostTerms).Select(part => Logic(part, operands, depth + 1));
        string text = string.Join(needsAll ? " and " : " or ", parts.Length > MostTerms ? shown.Append("…") : shown);
        return depth == 0 ? text : $"({text})";
    }

    string Function(ExpressionNode node, int depth)
    {
        bool isCut = node.Operation == Operation.Products && node.Operands.Length > 2 * MostTerms;
        string text = (isCut ? node with { Operands = node.Operands[..(2 * MostTerms)] } : node).Spell(Plain, Bracketed);
        return node.Operation == Operation.Products && node.Operands.Length > 2 ? $"({text}{(isCut ? " + …" : "")})" : text;

        string Plain(LinearForm operand) => Form(operand, depth + 1);

        string Bracketed(LinearForm operand) =>
            operand is { Columns: [] } || (operand is { Values: [1], Constant: 0 } && !definitions.ContainsKey(operand.Columns[0]))
                ? Plain(operand)
                : $"({Plain(operand)})";
    }

    string List(LinearForm[] operands, int depth) =>
        string.Join(", ", operands.Take(MostTerms).Select(operand => Form(operand, depth + 1)))
            + (operands.Length > MostTerms ? ", …" : "");

    string Form(LinearForm form, int depth)
    {
        var text = new StringBuilder();
        int count = form.Columns.Length;
        for (int term = 0; term < count; term++)
        {
            if (term > 0 && term < count - 2 && (count > MostTerms || count * (text.Length / term) > MostCharacters))
            {
                text.Append(" + … (").Append(Message.Count(count - 1 - term, "term")).Append(')');
                term = count - 1;
            }
            double size = Math.Abs(form.Values[term]);
            text.Append(Sign(form.Values[term])).Append(size == 1 ? "" : $"{Readable(size)} * ").Append(Column(form.Columns[term], depth));
        }
        if (form.Constant != 0 || count == 0)
            text.Append(Sign(form.Constant)).Append(Readable(Math.Abs(form.Constant)));
        return text.ToString();

        string Sign(double value) => text.Length == 0 ? value < 0 ? "-" : "" : value < 0 ? " - " : " + ";
    }

    string Column(int column, int depth)
    {
        if (!definitions.TryGetValue(column, out var definition))
            return problem.DescribeColumn(column);
        if (depth >= DeepestNesting)
            return "…";
        var operands = definition.Operands;
        if (definition.Kind == DefinitionKind.Product)
            return string.Join(" * ", operands.Select(
                operand => operand is { Values: [1], Constant: 0 } ? Form(operand, depth + 1) : $"({Form(operand, depth + 1)})"));
        if (definition.Kind == DefinitionKind.Function)
            return Function(definition.Node, depth);
        if (definition.Kind == DefinitionKind.Choice)
            return $"ifThen({List(operands, depth)})";
        if (definition.Claim is { } claim)
            return $"({Logic(claim, operands, 0)})";
        if (definition.Curve is { } curve)
        {
            var points = curve.Xs.Zip(curve.Ys, (x, y) => $"({Readable(x)}, {Readable(y)})").Take(MostTerms);
            return $"piecewise({string.Join(", ", points)}{(curve.Xs.Length > MostTerms ? ", …" : "")}; {List(operands, depth)})";
        }
        return $"{definition.Kind.ToString().ToLowerInvariant()}({List(operands, depth)})";
    }
}
