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
        string relation = comparison switch
        {
            Comparison.Less => "<",
            Comparison.LessOrEqual => "<=",
            Comparison.Equal => "=",
            Comparison.NotEqual => "<>",
            Comparison.GreaterOrEqual => ">=",
            _ => ">",
        };
        if (form is { Columns: [var first, var second], Values: [1, -1], Constant: 0 })
            return $"{Column(first, 0)} {relation} {Column(second, 0)}";
        return $"{Form(form with { Constant = 0 }, 0)} {relation} {Readable(-form.Constant)}";
    }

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
        string list = string.Join(", ", operands.Take(MostTerms).Select(operand => Form(operand, depth + 1)));
        return $"{definition.Kind.ToString().ToLowerInvariant()}({list}{(operands.Length > MostTerms ? ", …" : "")})";
    }
}
