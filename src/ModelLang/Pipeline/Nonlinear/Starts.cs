using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Solvers;
using ModelLang.Solvers.Derivatives;
using ModelLang.Text;

namespace ModelLang.Pipeline.Nonlinear;

/// <summary>Points for a local method to start from: the model's own levels, and seeded ones near them and far from them.</summary>
sealed class Starts(NonlinearForm form, SolveSettings settings)
{
    const int MostTries = 40;
    readonly Request request = form.Request;
    readonly Random random = new(settings.Seed ?? 0);
    readonly Evaluator point = new(form.Request);

    /// <summary>The model's levels, moved into their bounds.</summary>
    public double[] Own { get; } =
    [
        .. Enumerable.Range(0, form.Request.ColumnCount).Select(column => Math.Clamp(
            settings.Start.ElementAtOrDefault(column), form.Request.ColumnLower.Span[column], form.Request.ColumnUpper.Span[column])),
    ];

    /// <summary>The model's own start if every function has a value and a slope there, else the nearest that is found, else null.</summary>
    public double[]? First()
    {
        if (IsSound(Own))
            return Own;
        foreach (double step in (double[])[0.01, 1])
        {
            double[] inside = Moved(Own, (level, bounds) =>
                level == bounds.Upper ? level - Inwards(step, bounds)
                : level == 0 || level == bounds.Lower ? level + Inwards(step, bounds)
                : level);
            if (IsSound(inside))
                return inside;
        }
        return Near(Own, 0.1) ?? Anywhere(Own);
    }

    public double[]? Near(double[] centre, double share) =>
        Sound(() => Moved(
            centre, (level, bounds) => level + Inwards(share * Math.Max(1, Math.Abs(level)), bounds) * (2 * random.NextDouble() - 1)));

    /// <summary>Within the bounds, and where those are missing or very wide, within a few times the size of a known point.</summary>
    public double[]? Anywhere(double[] centre) => Sound(() =>
    {
        double reach = Math.Pow(10, 1.5 * random.NextDouble());
        return Moved(centre, (level, bounds) =>
        {
            double size = reach * Math.Max(1, Math.Abs(level));
            var range = bounds.Upper - bounds.Lower <= 100 * size ? bounds : bounds.Intersect(new(level - size, level + size));
            return range.Lower + random.NextDouble() * (range.Upper - range.Lower);
        });
    });

    /// <summary>What has no value at the model's own start, with the row, the variables and the line to add; or null.</summary>
    public Diagnostic? Fault(bool isMended)
    {
        if (point.MoveTo(Own) || point.Fault is not { } node)
            return null;
        var problem = form.Restated;
        var operand = node.Operation == Operation.Quotient ? node.Operands[1] : node.Operands[0];
        var definitions = problem.Definitions.ToDictionary(definition => definition.Column);
        int[] columns = [.. Behind(operand).Distinct().Take(3)];
        string calculation = node.Spell(Value, Value), row = Owner(problem, node.Column);
        string variables =
            string.Join(", ", columns.Select(column => $"{problem.DescribeColumn(column)} = {Numbers.Readable(Own[column])}"));
        return NonlinearMessages.NoValueAtStart(
            definitions[node.Column].Span, calculation, row, variables, Remedy(node, operand, columns), isMended);

        string Value(LinearForm each) => Numbers.Readable(each.ValueAt(point.Levels));

        IEnumerable<int> Behind(LinearForm each) =>
            each.Columns.SelectMany(
                column => definitions.TryGetValue(column, out var inner) ? inner.Operands.SelectMany(Behind) : [column]);
    }

    static double Inwards(double step, Interval bounds) => Math.Min(step, (bounds.Upper - bounds.Lower) / 2);

    /// <summary>The first row that uses a node, directly or through others; or else the objective.</summary>
    static string Owner(Problem problem, int node)
    {
        HashSet<int> users = [node];
        foreach (var definition in problem.Definitions.Where(
            definition => definition.Operands.Any(operand => users.Overlaps(operand.Columns))))
            users.Add(definition.Column);
        int row = Enumerable.Range(0, problem.RowCount).FirstOrDefault(row => users.Overlaps(problem.ColumnsOf(row).ToArray()), -1);
        var name = row >= 0 ? problem.RowNames[row] : problem.ObjectiveName ?? problem.ColumnNames[node];
        return problem.Labels.Entry(problem.Families[name.Family].Name.Split('.')[0], problem.TupleOf(name));
    }

    string Remedy(ExpressionNode node, LinearForm operand, int[] columns)
    {
        if (columns is not [var column, ..])
            return "correct the data.";
        var name = form.Restated.ColumnNames[column];
        var labels = form.Restated.Labels.Texts(form.Restated.TupleOf(name));
        string symbol = form.Restated.Families[name.Family].Name;
        string subscripts = labels.Length == 0 ? "" : $"({string.Join(", ", labels.Select(label => $"'{label}'"))})";
        if (operand.Columns is not [var only] || only != column || node.Operation is Operation.Arcsin or Operation.Arccos or Operation.Exp)
            return $"add a bound such as {symbol}.lo{subscripts} = 0.001; or give a start with {symbol}.l{subscripts}.";
        double bound = (0.001 - operand.Constant) / operand.Values[0];
        return $"add the bound {symbol}.{(operand.Values[0] > 0 ? "lo" : "up")}{subscripts} = {Numbers.Readable(bound)};";
    }

    double[]? Sound(Func<double[]> draw) => Enumerable.Range(0, MostTries).Select(_ => draw()).FirstOrDefault(IsSound);

    bool IsSound(double[] levels)
    {
        if (!point.MoveTo(levels))
            return false;
        return request.Nodes.Index()
            .All(each => Array.TrueForAll(point.PartialsOf(each.Index), double.IsFinite) || each.Item.Operands[0].Columns.Length == 0);
    }

    double[] Moved(double[] levels, Func<double, Interval, double> move) =>
    [
        .. levels.Select((level, column) =>
        {
            var bounds = new Interval(request.ColumnLower.Span[column], request.ColumnUpper.Span[column]);
            return Math.Clamp(move(level, bounds), bounds.Lower, bounds.Upper);
        }),
    ];
}
