using System.Runtime.CompilerServices;
using ModelLang.Data;
using ModelLang.Evaluation;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>
/// Gathers the terms of one row straight into the problem's arrays, merging repeated columns. One writer serves every solve of a run,
/// so that compiled equations can be kept.
/// </summary>
sealed class RowWriter(Store store)
{
    /// <summary>What is left when coefficients cancel, relative to their size, is rounding error.</summary>
    const double Cancelled = 1e-14;

    readonly RowPlaces places = new();
    readonly Dictionary<string, Size> sizes = [];
    readonly Dictionary<string, int> jumpingCurves = [];
    readonly Dictionary<string, int> numberedFamilies = [];
    readonly Dictionary<(int Family, string Suffix), int> helperFamilies = [];
    FlatList<int> columns = new();
    FlatList<double> values = new();
    List<(int Column, double Value)>? nested;
    ProductTerms? products;
    int rowStart,
        firstNewColumn,
        firstNewDefinition;
    bool hasZeros;

    public Problem Problem { get; private set; } = new("", store.Labels);

    /// <summary>The variable behind each family of the problem; null for equations and helpers.</summary>
    public List<VariableColumns?> Owners { get; private set; } = [];

    /// <summary>Helper columns that can only take whole values.</summary>
    HashSet<int> WholeHelpers { get; } = [];

    public bool Relaxed { get; private set; }

    /// <summary>The row being written, for messages.</summary>
    public Func<string> RowName { get; set; } = () => "";

    public double Constant { get; set; }

    public ReadOnlySpan<int> Columns => columns.Slice(rowStart, columns.Count - rowStart);

    public ReadOnlySpan<double> Values => values.Slice(rowStart, values.Count - rowStart);

    /// <summary>Counts the problems and shares that it has begun.</summary>
    public long Starts { get; private set; }

    /// <summary>It has made room by the size of the same model's last problem.</summary>
    public bool KnowsItsSize => sizes.ContainsKey(Problem.Name);

    /// <summary>In one thread's share of some rows, how many columns the whole problem has. Its own are numbered after those.</summary>
    public int SharedColumns { get; private set; }

    /// <summary>The lists that grow with the problem.</summary>
    public IEnumerable<(IGrowing List, bool IsLasting)> Lists() =>
        [
            .. Problem.Lists.Select(list => (list, true)),
            .. Owners.OfType<VariableColumns>().Select(owner => (owner.Storage, false)),
            .. Problem.Families.Select(family => (family.Tuples.Storage, false)),
        ];

    /// <summary>Empties the problem, which holds only plain rows, for the next share.</summary>
    public void StartShare(int sharedColumns)
    {
        Problem.ClearPlainRows();
        Owners.Clear();
        (columns, values, SharedColumns) = (Problem.TermColumns, Problem.TermValues, sharedColumns);
        Starts++;
    }

    public void Start(string name, bool relaxed)
    {
        (Problem, Owners, Relaxed) = (new Problem(name, store.Labels), [], relaxed);
        Starts++;
        if (sizes.TryGetValue(name, out var last))
            Problem.Reserve(last.Rows + last.Rows / 16, last.Columns + last.Columns / 16, last.Terms + last.Terms / 16);
        (columns, values) = (Problem.TermColumns, Problem.TermValues);
        WholeHelpers.Clear();
        jumpingCurves.Clear();
        numberedFamilies.Clear();
        helperFamilies.Clear();
    }

    /// <summary>Drops the terms of a row that was not finished, and notes the size for this model's next solve.</summary>
    public void Finish()
    {
        BeginRow();
        sizes[Problem.Name] = new(Problem.RowCount, Problem.ColumnCount, Problem.TermColumns.Count);
    }

    public int AddFamily(Family family, VariableColumns? owner = null)
    {
        Owners.Add(owner);
        return Problem.AddFamily(family);
    }

    public int AddColumn(EntryName name, double lower, double upper, ColumnKind kind) =>
        SharedColumns + Problem.AddColumn(name, lower, upper, kind);

    /// <summary>Gives a definition its column, and returns that.</summary>
    public int Define(EntryName name, DefinedColumn definition)
    {
        // A jump leaves a choice, which must be the same wherever the same function of the same argument stands.
        string? jumping = definition.Curve is { HasJumps: true } curve ? Identity(curve, definition.Operands[0]) : null;
        if (jumping is not null && !jumpingCurves.TryAdd(jumping, Problem.ColumnCount))
            return jumpingCurves[jumping];
        int column = AddColumn(name, double.NegativeInfinity, double.PositiveInfinity, ColumnKind.Continuous);
        Problem.Definitions.Add(definition with { Column = column });
        if (definition.IsWhole(form => form.HasWholeNumbers && form.Columns.All(IsWhole)))
            WholeHelpers.Add(column);
        return column;
    }

    /// <summary>The name with a suffix on its symbol and the same labels.</summary>
    public EntryName HelperOf(EntryName name, string suffix)
    {
        if (!helperFamilies.TryGetValue((name.Family, suffix), out int family))
        {
            var parent = Problem.Families[name.Family];
            family = AddFamily(new Family($"{parent.Name}.{suffix}", parent.Tuples, parent.Span) { IsHelper = true });
            helperFamilies[(name.Family, suffix)] = family;
        }
        return name with { Family = family };
    }

    /// <summary>A name with a running number, for a helper that no indices tell apart.</summary>
    public EntryName Numbered(string name, Span at)
    {
        if (!numberedFamilies.TryGetValue(name, out int family))
            numberedFamilies[name] = family = AddFamily(new Family(name, new TupleList(1), at) { IsHelper = true });
        var tuples = Problem.Families[family].Tuples;
        return new(family, tuples.Add([store.Labels.Intern(tuples.Count + 1)]));
    }

    /// <summary>The quadratic terms of the row or operand being written.</summary>
    public ProductTerms Products(string owner, Span at) => products ??= new(owner, at);

    /// <summary>Starts a row, and drops the terms of one that was not finished.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeginRow()
    {
        rowStart = Problem.RowStart[Problem.RowCount];
        DropTerms();
        products = null;
        (firstNewColumn, firstNewDefinition, Constant, nested, hasZeros) = (Problem.ColumnCount, Problem.Definitions.Count, 0, null, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, double value)
    {
        if (nested is not null)
        {
            nested.Add((column, value));
        }
        else if (places.TakeAsHighest(column) || !TryMerge(column, value))
        {
            columns.Add(column);
            values.Add(value);
        }
    }

    public void Add(LinearForm form, double factor)
    {
        for (int k = 0; k < form.Columns.Length; k++)
            Add(form.Columns[k], factor * form.Values[k]);
        Constant += factor * form.Constant;
    }

    /// <summary>Evaluates a linear expression on its own, leaving the row as it is.</summary>
    public LinearForm Form(Action<double> emit)
    {
        var (outer, outerConstant, outerProducts) = (nested, Constant, products);
        products = null;
        var terms = nested = [];
        Constant = 0;
        double constant;
        try
        {
            emit(1);
            EndProducts();
            constant = Constant;
        }
        finally
        {
            (nested, Constant, products) = (outer, outerConstant, outerProducts);
        }
        if (terms is [var (only, coefficient)])
            return new LinearForm([only], [coefficient], constant);
        var merged = terms
            .GroupBy(
                term => term.Column,
                (column, same) => (Column: column, Value: same.Aggregate(0.0, (sum, term) => Merged(sum, term.Value)))
            )
            .Where(term => term.Value != 0)
            .ToArray();
        return new LinearForm([.. merged.Select(term => term.Column)], [.. merged.Select(term => term.Value)], constant);
    }

    /// <summary>
    /// Removes terms that cancelled. Unless something else refers to them, so are columns that only those terms brought in.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle(bool keepColumns)
    {
        if (products is not null)
            EndProducts();
        if (hasZeros)
            RemoveZeros(keepColumns);
    }

    /// <summary>Gives up the row, and the columns that it brought in.</summary>
    public void DropRow()
    {
        DropTerms();
        RemoveZeros(keepColumns: false);
    }

    public bool IsWhole(int column) =>
        Problem.Kinds[column] is ColumnKind.Integer or ColumnKind.SemiInteger || WholeHelpers.Contains(column);

    static string Identity(Curve curve, LinearForm argument)
    {
        var terms = argument.Columns.Zip(argument.Values).Order().SelectMany(term => new[] { term.First, term.Second });
        return string.Join(' ', terms.Concat([argument.Constant, double.NaN, .. curve.Xs, .. curve.Ys]));
    }

    static double Merged(double a, double b)
    {
        double sum = a + b;
        return Math.Abs(sum) > Cancelled * Math.Abs(a) ? sum : 0;
    }

    bool TryMerge(int column, double value)
    {
        int place = places.Find(Columns, column);
        if (place < 0)
            return false;
        ref double merged = ref values[rowStart + place];
        merged = Merged(merged, value);
        hasZeros |= merged == 0;
        return true;
    }

    void EndProducts()
    {
        if (products is not { } terms)
            return;
        products = null;
        var sum = terms.Finish();
        Add(Define(Numbered($"{terms.Owner}.products", sum.Span), sum), 1);
    }

    void DropTerms()
    {
        columns.Truncate(rowStart);
        values.Truncate(rowStart);
        places.BeginRow();
    }

    void RemoveZeros(bool keepColumns)
    {
        bool renumber = !keepColumns && Problem.Definitions.Count == firstNewDefinition;
        int kept = rowStart,
            nextColumn = firstNewColumn;
        for (int column = firstNewColumn; renumber && column < Problem.ColumnCount; column++)
            Owners[Problem.ColumnNames[column].Family]!.Renumber(Problem.ColumnNames[column].Entry, -1);
        for (int place = rowStart; place < columns.Count; place++)
        {
            if (values[place] == 0)
                continue;
            // The row's new columns stand in it in the order they were made, so each moves down and overwrites none that is still needed.
            int own = columns[place] - SharedColumns;
            int column = renumber && own >= firstNewColumn ? Move(own, nextColumn++) : columns[place];
            (columns[kept], values[kept]) = (column, values[place]);
            kept++;
        }
        columns.Truncate(kept);
        values.Truncate(kept);
        places.Rewritten();
        if (!renumber)
            return;
        Problem.ColumnNames.Truncate(nextColumn);
        Problem.ColumnLower.Truncate(nextColumn);
        Problem.UpperBounds.Truncate(nextColumn);
        Problem.Cost.Truncate(nextColumn);
        Problem.Kinds.Truncate(nextColumn);
    }

    int Move(int from, int to)
    {
        var name = Problem.ColumnNames[to] = Problem.ColumnNames[from];
        Problem.ColumnLower[to] = Problem.ColumnLower[from];
        Problem.Kinds[to] = Problem.Kinds[from];
        if (Problem.UpperBounds.Uniform is null)
            Problem.ColumnUpper[to] = Problem.ColumnUpper[from];
        Owners[name.Family]!.Renumber(name.Entry, SharedColumns + to);
        return SharedColumns + to;
    }

    sealed record Size(int Rows, int Columns, int Terms);
}
