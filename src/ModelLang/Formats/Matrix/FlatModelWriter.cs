using System.Text;
using ModelLang.Problems;
using ModelLang.Reformulation;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Formats.Matrix;

/// <summary>
/// Writes a problem as a <c>.mdl</c> model with its numbers filled in: an equation for each row, with logic and functions as they were
/// written. As in an LP file, a long sum takes a line for each term. Users' snapshots hold these bytes.
/// </summary>
sealed class FlatModelWriter(Linearization form, double[] start, TextWriter text)
{
    const string Mark = "// A flat export of ";
    const int MostTermsOnALine = 4;
    readonly Problem problem = form.Linear;
    readonly Dictionary<int, DefinedColumn> definitions = form.Linear.Definitions.ToDictionary(definition => definition.Column);
    readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "point" };
    readonly Dictionary<int, string> symbols = [], named = [], curves = [];

    /// <summary>
    /// Tours, ordered sets and semi-continuous variables need sets or types that a flat model lacks, and are restated as rows.
    /// </summary>
    public static bool Takes(Problem problem) =>
        problem.Circuits.Count + problem.SosSets.Count == 0 && !Enumerable.Range(0, problem.ColumnCount).Any(problem.IsSemi);

    public static bool Wrote(string content) => content.Length == 0 || content.StartsWith(Mark, StringComparison.Ordinal);

    public void Write(CancellationToken cancellation)
    {
        text.WriteLine($"{Mark}{NameEscape.Label(problem.Name)}.\n");
        int[] columns = [.. Enumerable.Range(0, problem.ColumnCount)
            .Where(column => !definitions.ContainsKey(column) && !form.Dropped.Contains(column))];
        new NameOrder(problem).Sort(columns);
        foreach (var family in columns.GroupBy(column => problem.ColumnNames[column].Family))
            Declare(family.Key, [.. family]);
        foreach (var definition in problem.Definitions.Where(definition => definition.Curve is not null))
            DeclarePoints(definition);
        foreach (int column in SharedNodes.Of(problem))
        {
            string value = Column(column);
            text.WriteLine($"variable {named[column] = Fresh(problem.ColumnNames[column])} = {value};");
        }
        text.WriteLine();
        var conditions = problem.Implications.ToDictionary(implication => implication.Row, implication => implication.Conditions);
        foreach (int row in Enumerable.Range(0, problem.RowCount).Where(row => !problem.IsFreeRow(row)))
        {
            cancellation.ThrowIfCancellationRequested();
            string[] premises =
                [.. conditions.GetValueOrDefault(row, []).Select(condition => Compared(condition.Form, condition.Comparison))];
            string given = premises.Length == 0 ? "" : $"{string.Join(" and ", premises)} implies ";
            text.WriteLine($"equation {Fresh(problem.RowNames[row])}.. {given}{Row(row)};");
        }
        if (problem.ObjectiveName is { } name)
            text.WriteLine($"\n{(problem.Maximize ? "maximize" : "minimize")} {Fresh(name)}.. {Sum(problem.ObjectiveForm())};");
        text.WriteLine("solve;");
    }

    static string Number(double value) => Numbers.Exact(value + 0.0);

    string Fresh(string wanted)
    {
        string name = MdlWords.FreshName(wanted, candidate => taken.Contains(candidate) || MdlWords.IsBuiltIn(candidate));
        taken.Add(name);
        return name;
    }

    string Fresh(EntryName name) =>
        Fresh(string.Join('_', problem.Labels.Texts(problem.TupleOf(name)).Prepend(problem.Families[name.Family].Name)));

    string Subscripts(int column)
    {
        var tuple = problem.TupleOf(problem.ColumnNames[column]);
        var labels = problem.Labels.Texts(tuple)
            .Zip(tuple.ToArray(), (label, id) => Data.LabelPool.IsWhole(id) ? label : Escapes.Quote(label));
        return tuple.IsEmpty ? "" : $"({string.Join(", ", labels)})";
    }

    /// <summary>The type suits most entries, and an assignment follows for each that differs.</summary>
    void Declare(int family, int[] columns)
    {
        string symbol = symbols[family] = Fresh(problem.Families[family].Name);
        bool isWhole = columns.Any(problem.IsInteger);
        bool isBinary = isWhole && columns.All(column => new Interval(0, 1).Contains(problem.BoundsOf(column)));
        var (type, usual) = isBinary ? ("binary ", new Interval(0, 1))
            : isWhole ? ("integer ", Interval.AtLeast(0))
            : columns.Any(column => problem.ColumnLower[column] == 0) ? ("positive ", Interval.AtLeast(0))
            : ("", Interval.All);
        int arity = problem.Families[family].Tuples.Arity;
        text.WriteLine($"{type}variable {symbol}{(arity == 0 ? "" : $"({string.Join(", ", Enumerable.Repeat("*", arity))})")};");
        foreach (int column in columns)
        {
            Assign("lo", problem.ColumnLower[column], usual.Lower);
            Assign("up", problem.ColumnUpper[column], usual.Upper);
            Assign("relaxed", isWhole && !problem.IsInteger(column) ? 1 : 0, 0);
            Assign("l", start.ElementAtOrDefault(column), 0);

            void Assign(string suffix, double value, double implied)
            {
                if (value != implied)
                    text.WriteLine($"{symbol}.{suffix}{Subscripts(column)} = {Number(value)};");
            }
        }
    }

    void DeclarePoints(DefinedColumn definition)
    {
        var (curve, name) = (definition.Curve!, Fresh(problem.ColumnNames[definition.Column]) + "_points");
        taken.Add(curves[definition.Column] = name);
        var points = curve.Xs.Index()
            .Select(x => $"{Number(x.Index + 1)}.x {Number(x.Item)}, {Number(x.Index + 1)}.y {Number(curve.Ys[x.Index])}");
        text.WriteLine($"parameter {name}(*, *) / {string.Join(", ", points)} /;");
    }

    string Row(int row)
    {
        var terms = problem.FormOf(row);
        if (terms.Columns is [var only] && definitions.GetValueOrDefault(only) is { IsRequired: true } logic)
            return Logic(logic.Claim!, logic.Operands);
        return problem.SidesOf(row) switch
        {
            (double.NegativeInfinity, var upper) => $"{Sum(terms)} <= {Number(upper)}",
            (var lower, double.PositiveInfinity) => $"{Sum(terms)} >= {Number(lower)}",
            var (lower, upper) =>
                lower == upper ? $"{Sum(terms)} = {Number(lower)}" : $"{Number(lower)} <= {Sum(terms)} <= {Number(upper)}",
        };
    }

    string Compared(LinearForm terms, Comparison comparison) =>
        $"{Sum(terms with { Constant = 0 })} {comparison.Spelling()} {Number(-terms.Constant)}";

    string Logic(Claim claim, LinearForm[] operands) => claim switch
    {
        Comparing comparing => Compared(operands[comparing.Operand], comparing.Comparison),
        Connected connected => string.Join(
            connected.NeedsAll ? " and " : " or ",
            connected.Parts.Select(part => part is Connected ? $"({Logic(part, operands)})" : Logic(part, operands))),
        Differing all => $"{(all.IsDenied ? "not " : "")}allDifferent({List(operands.Skip(all.First).Take(all.Count))})",
        _ => throw new System.Diagnostics.UnreachableException(),
    };

    string List(IEnumerable<LinearForm> operands) => string.Join(", ", operands.Select(Sum));

    string Sum(LinearForm terms)
    {
        var sum = new StringBuilder();
        string gap = terms.Columns.Length > MostTermsOnALine ? "\n  " : " ";
        foreach (var (column, value) in terms.Columns.Zip(terms.Values))
            Add(value, Math.Abs(value) == 1 ? Column(column) : $"{Number(Math.Abs(value))} * {Column(column)}");
        if (terms.Constant != 0 || sum.Length == 0)
            Add(terms.Constant, Number(Math.Abs(terms.Constant)));
        return sum.ToString();

        void Add(double value, string term) =>
            sum.Append(sum.Length == 0 ? value < 0 ? "-" : "" : $"{gap}{(value < 0 ? '-' : '+')} ").Append(term);
    }

    string Factor(LinearForm terms) =>
        terms is { Values: [1], Constant: 0 } or { Columns: [], Constant: >= 0 } ? Sum(terms) : $"({Sum(terms)})";

    /// <summary>As a factor: whatever holds together less tightly is in brackets.</summary>
    string Column(int column)
    {
        if (!definitions.TryGetValue(column, out var definition))
            return symbols[problem.ColumnNames[column].Family] + Subscripts(column);
        if (named.TryGetValue(column, out string? name))
            return name;
        var operands = definition.Operands;
        return definition.Kind switch
        {
            DefinitionKind.Truth => $"({Logic(definition.Claim!, operands)})",
            DefinitionKind.Piecewise => $"piecewise(point in 1..{Number(definition.Curve!.Xs.Length)}, "
                + $"{curves[column]}(point, \"x\"), {curves[column]}(point, \"y\"), {Sum(operands[0])})",
            DefinitionKind.Choice => $"ifThen({List(operands)})",
            DefinitionKind.Floor or DefinitionKind.Trunc => $"{definition.Kind.ToString().ToLowerInvariant()}({List(operands)})",
            _ when definition.Node.Operation is Operation.Products or Operation.Quotient => $"({definition.Node.Spell(Sum, Factor)})",
            _ => definition.Node.Spell(Sum, Factor),
        };
    }
}
