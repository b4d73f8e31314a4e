using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Text;

namespace ModelLang.Formats.Matrix;

/// <summary>
/// Writes the text form of AMPL's <c>.nl</c> format, with names as comments. The format fixes the order: nonlinear rows come first, and
/// columns run from nonlinear to linear, with the integers last in each. A node that is used twice is written once, as a defined variable.
/// </summary>
sealed class NlWriter
{
    readonly Problem problem;
    readonly TextWriter text;
    readonly double[] start;
    readonly NameTable names;
    readonly Dictionary<int, ExpressionNode> nodes;
    readonly Dictionary<int, int[]> behind = [];
    readonly Dictionary<int, int> numbers = [];
    readonly HashSet<int> curved;
    readonly int[] rows, columns, shared;

    public NlWriter(Linearization form, double[] start, TextWriter text)
    {
        (problem, this.start, this.text, names) = (form.Linear, start, text, new(form.Linear));
        if (problem.Definitions.Find(definition => definition.Node.Operation == Operation.Errorf) is { } lacking)
            throw new DiagnosticException(NonlinearMessages.NotInNl(lacking.Span));
        nodes = problem.Definitions.ToDictionary(definition => definition.Column, definition => definition.Node);
        foreach (var definition in problem.Definitions)
            behind[definition.Column] = [.. definition.Operands.SelectMany(Variables).Distinct()];
        curved = [.. behind.Values.SelectMany(variables => variables)];
        rows =
            [.. Enumerable.Range(0, problem.RowCount).Where(row => !problem.IsFreeRow(row)).OrderBy(row => !HasNodes(problem.FormOf(row)))];
        columns = [.. Enumerable.Range(0, problem.ColumnCount).Where(column => !nodes.ContainsKey(column) && !form.Dropped.Contains(column))
            .OrderBy(Group)];
        shared = [.. SharedNodes.Of(problem)];
        foreach (int column in columns.Concat(shared))
            numbers[column] = numbers.Count;
    }

    public void Write(CancellationToken cancellation)
    {
        var objective = problem.ObjectiveForm();
        var gradients = Array.ConvertAll(rows, row => Gradient(problem.FormOf(row)));
        WriteHeader(objective, gradients.Sum(gradient => (long)gradient.Count));
        foreach (int column in shared)
        {
            Line($"V{numbers[column]} 0 0");
            WriteNode(nodes[column]);
        }
        foreach (var (number, row) in rows.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            Line($"C{number}\t#{names.Text(problem.RowNames[row])}");
            WriteSum(Nonlinear(problem.FormOf(row)));
        }
        Line($"O0 {(problem.Maximize ? 1 : 0)}\t#{(problem.ObjectiveName is { } name ? names.Text(name) : MatrixLayout.NoObjective)}");
        WriteSum(Nonlinear(objective));
        WriteSegment(
            "x", [.. columns.Where(column => start.ElementAtOrDefault(column) != 0).Select(column => (numbers[column], start[column]))]);
        WriteLimits("r", rows.Select(row => (problem.SidesOf(row), problem.RowNames[row])));
        WriteLimits("b", columns.Select(column => (problem.BoundsOf(column), problem.ColumnNames[column])));
        WriteColumnCounts(gradients);
        foreach (var (number, gradient) in gradients.Index())
            WriteSegment(FormattableString.Invariant($"J{number} "), gradient);
        WriteSegment("G0 ", Gradient(objective));
    }

    static int Code(Operation operation) => operation switch
    {
        Operation.Quotient => 3,
        Operation.Power or Operation.Exponential => 5,
        Operation.Min => 11,
        Operation.Max => 12,
        Operation.Abs => 15,
        Operation.Tanh => 37,
        Operation.Tan => 38,
        Operation.Sinh => 40,
        Operation.Sin => 41,
        Operation.Log => 43,
        Operation.Exp => 44,
        Operation.Cosh => 45,
        Operation.Cos => 46,
        Operation.Arctan2 => 48,
        Operation.Arctan => 49,
        Operation.Arcsin => 51,
        _ => 53,
    };

    int Group(int column) =>
        curved.Contains(column) ? problem.IsInteger(column) ? 1 : 0
        : !problem.IsInteger(column) ? 2
        : problem.BoundsOf(column) == new Interval(0, 1) ? 3
        : 4;

    bool HasNodes(LinearForm form) => Array.Exists(form.Columns, nodes.ContainsKey);

    IEnumerable<int> Variables(LinearForm form) => form.Columns.SelectMany(column => behind.GetValueOrDefault(column) ?? [column]);

    LinearForm Nonlinear(LinearForm form)
    {
        var terms = form.Columns.Zip(form.Values).Where(term => nodes.ContainsKey(term.First)).ToList();
        return new([.. terms.Select(term => term.First)], [.. terms.Select(term => term.Second)], form.Constant);
    }

    /// <summary>The linear terms, with a zero for each variable that is only in a node.</summary>
    List<(int Number, double Value)> Gradient(LinearForm form)
    {
        var own = form.Columns.Zip(form.Values).ToDictionary();
        return [.. Variables(form).Distinct().Select(column => (numbers[column], own.GetValueOrDefault(column))).Order()];
    }

    void WriteHeader(LinearForm objective, long entries)
    {
        var sides = Array.ConvertAll(rows, problem.SidesOf);
        int ranges = sides.Count(each => each.IsFinite && each.Lower != each.Upper);
        int equalities = sides.Count(each => each.Lower == each.Upper);
        Line($"g3 1 1 0\t# problem {NameEscape.Label(problem.Name)}");
        Line($" {columns.Length} {rows.Length} 1 {ranges} {equalities}\t# variables, rows, objectives, ranges, equalities");
        Line($" {rows.Count(row => HasNodes(problem.FormOf(row)))} {(HasNodes(objective) ? 1 : 0)}\t# nonlinear rows, objectives");
        Line($" 0 0\t# network rows");
        Line($" {curved.Count} {curved.Count} {curved.Count}\t# nonlinear variables in rows, objectives, both");
        Line($" 0 0 0 1\t# network variables, functions, arithmetic, flags");
        Line($" {Count(3)} {Count(4)} {Count(1)} 0 0\t# binaries, integers, nonlinear integers");
        Line($" {entries} {Gradient(objective).Count}\t# nonzeros in rows, objectives");
        Line($" 0 0\t# longest names");
        Line($" {shared.Length} 0 0 0 0\t# defined variables");

        int Count(int group) => columns.Count(column => Group(column) == group);
    }

    void WriteNode(ExpressionNode node)
    {
        if (node.Operation == Operation.Products)
        {
            BeginSum(node.Operands.Length / 2);
            foreach (var pair in node.Operands.Chunk(2))
            {
                Line($"o2");
                Array.ForEach(pair, WriteSum);
            }
            return;
        }
        Line($"o{Code(node.Operation)}");
        if (node.Operation is Operation.Min or Operation.Max)
            Line($"{node.Operands.Length}");
        Array.ForEach(node.Operands, WriteSum);
    }

    void WriteSum(LinearForm form)
    {
        bool hasConstant = form.Constant != 0 || form.Columns.Length == 0;
        BeginSum(form.Columns.Length + (hasConstant ? 1 : 0));
        foreach (var (column, value) in form.Columns.Zip(form.Values))
        {
            if (value != 1)
                Line($"o2\nn{Numbers.Exact(value)}");
            if (numbers.TryGetValue(column, out int number))
                Line($"v{number}");
            else
                WriteNode(nodes[column]);
        }
        if (hasConstant)
            Line($"n{Numbers.Exact(form.Constant)}");
    }

    void BeginSum(int terms)
    {
        if (terms > 1)
            Line($"{(terms == 2 ? "o0" : FormattableString.Invariant($"o54\n{terms}"))}");
    }

    void WriteLimits(string heading, IEnumerable<(Interval Limits, EntryName Name)> all)
    {
        foreach (var (place, (limits, name)) in all.Index())
        {
            if (place == 0)
                text.WriteLine(heading);
            string written = limits switch
            {
                (double.NegativeInfinity, double.PositiveInfinity) => "3",
                (double.NegativeInfinity, var upper) => $"1 {Numbers.Exact(upper)}",
                (var lower, double.PositiveInfinity) => $"2 {Numbers.Exact(lower)}",
                var (lower, upper) => lower == upper ? $"4 {Numbers.Exact(lower)}" : $"0 {Numbers.Exact(lower)} {Numbers.Exact(upper)}",
            };
            Line($"{written}\t#{names.Text(name)}");
        }
    }

    void WriteColumnCounts(List<(int Number, double Value)>[] gradients)
    {
        if (columns.Length == 0)
            return;
        long[] counts = new long[columns.Length];
        foreach (var (number, _) in gradients.SelectMany(gradient => gradient))
            counts[number]++;
        Line($"k{columns.Length - 1}");
        long total = 0;
        foreach (long count in counts[..^1])
            Line($"{total += count}");
    }

    void WriteSegment(string heading, List<(int Number, double Value)> entries)
    {
        if (entries.Count > 0)
            Line($"{heading}{entries.Count}");
        foreach (var (number, value) in entries)
            Line($"{number} {Numbers.Exact(value)}");
    }

    void Line(FormattableString line) => text.WriteLine(FormattableString.Invariant(line));
}
