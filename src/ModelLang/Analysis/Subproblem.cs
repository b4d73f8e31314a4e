using ModelLang.Problems;

namespace ModelLang.Analysis;

/// <summary>Some of a problem's requirements as a problem of their own, with no objective and only the columns that they mention.</summary>
sealed class Subproblem
{
    readonly Source source;
    readonly Dictionary<int, int> numbers = [];
    readonly Queue<DefinedColumn> needed = new();

    Subproblem(Source source, IEnumerable<Requirement> requirements)
    {
        this.source = source;
        var whole = source.Whole;
        Problem = new(whole.Name, whole.Labels);
        Problem.Families.AddRange(whole.Families);
        foreach (var (kind, index) in requirements)
        {
            if (kind == RequirementKind.Row)
                AddRow(index);
            else if (kind == RequirementKind.Set)
                Problem.SosSets.Add(whole.SosSets[index] with { Columns = Array.ConvertAll(whole.SosSets[index].Columns, Number) });
            else
            {
                int column = Number(index);
                (kind == RequirementKind.Lower ? Problem.ColumnLower : Problem.ColumnUpper)[column] =
                    (kind == RequirementKind.Lower ? whole.ColumnLower : whole.ColumnUpper)[index];
            }
        }
        while (needed.TryDequeue(out var definition))
            Problem.Definitions.Add(
                definition with { Column = Number(definition.Column), Operands = Array.ConvertAll(definition.Operands, Renumber) });
        Problem.Definitions.Sort(
            (first, second) => source.Definitions[Columns[first.Column]].CompareTo(source.Definitions[Columns[second.Column]]));
    }

    public Problem Problem { get; }

    /// <summary>For each row here, its number in the whole problem.</summary>
    public List<int> Rows { get; } = [];

    public List<int> Columns { get; } = [];

    void AddRow(int row)
    {
        Rows.Add(row);
        int number = Problem.AddRow(source.Whole.RowNames[row], Renumber(source.Whole.FormOf(row)), source.Whole.SidesOf(row));
        if (source.Implications.TryGetValue(row, out var implication))
            Problem.Implications.Add(
                new(number, Array.ConvertAll(implication.Conditions, each => each with { Form = Renumber(each.Form) }), implication.Span));
        if (source.Circuits.TryGetValue(row, out var circuit))
            Problem.Circuits.Add(
                circuit with { Row = number, Arcs = Array.ConvertAll(circuit.Arcs, arc => arc with { Chosen = Renumber(arc.Chosen) }) });
    }

    LinearForm Renumber(LinearForm form) => form with { Columns = Array.ConvertAll(form.Columns, Number) };

    int Number(int column)
    {
        if (numbers.TryGetValue(column, out int known))
            return known;
        var (lower, upper) = Requirement.TypeBounds(source.Whole, column);
        Columns.Add(column);
        if (source.Definitions.TryGetValue(column, out int position))
            needed.Enqueue(source.Whole.Definitions[position]);
        return numbers[column] = Problem.AddColumn(source.Whole.ColumnNames[column], lower, upper, source.Whole.Kinds[column]);
    }

    /// <summary>A problem with its logic indexed, from which many subproblems are drawn.</summary>
    public sealed class Source(Problem whole)
    {
        public Problem Whole { get; } = whole;

        public Dictionary<int, Implication> Implications { get; } = whole.Implications.ToDictionary(implication => implication.Row);

        public Dictionary<int, Circuit> Circuits { get; } = whole.Circuits.ToDictionary(circuit => circuit.Row);

        /// <summary>The position of each defined column's definition.</summary>
        public Dictionary<int, int> Definitions { get; } = whole.Definitions.Index()
            .ToDictionary(each => each.Item.Column, each => each.Index);

        public Subproblem With(IEnumerable<Requirement> requirements) => new(this, requirements);

        /// <summary>Rows and sets, followed by the bounds of all the columns that they mention.</summary>
        public List<Requirement> WithBounds(IReadOnlyCollection<Requirement> rules) =>
            [.. rules, .. With(rules).Columns.Order().SelectMany(column => Requirement.BoundsOf(Whole, column))];

        public List<Requirement> AllRules() =>
        [
            .. Enumerable.Range(0, Whole.RowCount).Select(row => new Requirement(RequirementKind.Row, row)),
            .. Enumerable.Range(0, Whole.SosSets.Count).Select(set => new Requirement(RequirementKind.Set, set)),
        ];
    }
}
