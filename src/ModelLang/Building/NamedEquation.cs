using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Evaluation;
using ModelLang.Syntax;

namespace ModelLang.Building;

/// <summary>Consecutive rows of an equation.</summary>
abstract record RowRun;

sealed record OneRow(Rule Rule) : RowRun;

/// <summary>Plain comparisons, which share their packed terms.</summary>
sealed record PlainRows(Packed Terms, FlatList<PackedRow> Rows) : RowRun;

/// <summary>The rows of an equation. Only its maker adds to it, before anyone else sees it.</summary>
/// <param name="name">Its name.</param>
/// <param name="domain">The sets whose product holds its keys.</param>
/// <param name="locate">A key's position in each set, or null if it is no key of the equation.</param>
sealed class NamedEquation(string name, NamedSet[] domain, Func<object?, int[]?> locate) : Named(name)
{
    readonly List<(Node Leaf, double Factor)> leaves = [];

    public NamedSet[] Domain { get; } = domain;

    public Func<object?, int[]?> Locate { get; } = locate;

    /// <summary>Each row's position in each set.</summary>
    public FlatList<int> Positions { get; } = new();

    public List<RowRun> Runs { get; } = [];

    public void Add(ReadOnlySpan<int> positions, Rule rule)
    {
        Positions.AddRange(positions);
        if (rule is not Compared { Relation: Operator.LessOrEqual or Operator.GreaterOrEqual or Operator.Equal } row || !TryPack(row))
            Runs.Add(new OneRow(rule));
        leaves.Clear();
    }

    /// <summary>The same equation with more terms in some rows.</summary>
    /// <exception cref="InvalidOperationException">One of those rows is logic, which has no side to add to.</exception>
    public NamedEquation Plus(IEnumerable<(int[] Positions, Node Terms)> additions)
    {
        var keys = new TupleTable(Domain.Length);
        var added = additions.ToLookup(addition => keys.Add(addition.Positions), addition => addition.Terms);
        var extended = new NamedEquation(Name, Domain, Locate);
        int next = 0;
        foreach (var rule in Runs.SelectMany(Rules))
        {
            var positions = Positions.Slice(next, Domain.Length);
            next += Domain.Length;
            int entry = keys.Find(positions);
            var longer = entry < 0 ? rule : rule.Plus(new Total([.. added[entry]]));
            extended.Add(positions, longer ?? throw new InvalidOperationException($"Terms cannot be added to the row {rule.Describe()}."));
        }
        return extended;
    }

    static IEnumerable<Rule> Rules(RowRun run) => run is OneRow one ? [one.Rule] : Unpacked((PlainRows)run);

    static IEnumerable<Rule> Unpacked(PlainRows run)
    {
        using var terms = run.Terms.Unpacked().GetEnumerator();
        for (int k = 0; k < run.Rows.Count; k++)
        {
            var (row, left) = (run.Rows[k], new Packed());
            while (left.Count < row.Terms && terms.MoveNext())
                left.Add(terms.Current.Entry, terms.Current.Factor);
            yield return new Compared(left, row.Relation, new Number(-row.Constant));
        }
    }

    bool TryPack(Compared row)
    {
        row.Left.AddLeaves(leaves, 1);
        row.Right.AddLeaves(leaves, -1);
        double constant = 0;
        foreach (var (leaf, factor) in leaves)
        {
            if (leaf is Number number)
                constant += NumberCompiler.Times(factor, number.Constant);
            else if (leaf is not (Entry or Packed))
                return false;
        }
        // The general way has the message for a constant that is no number.
        if (double.IsNaN(constant))
            return false;
        if (Runs is not [.., PlainRows])
            Runs.Add(new PlainRows(new(), new()));
        var (terms, rows) = (PlainRows)Runs[^1];
        int before = terms.Count;
        foreach (var (leaf, factor) in leaves)
        {
            if (leaf is Entry entry)
                terms.Add(entry, factor);
            else if (leaf is Packed packed)
                terms.Add(packed, factor);
        }
        rows.Add(new PackedRow(terms.Count - before, row.Relation, constant));
        return true;
    }
}
