using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation.Planning;

/// <summary>Turns the clues of a <see cref="Support"/> into sources of index values.</summary>
readonly struct ClueSources(Compiler compiler, HashSet<IndexVariable> local)
{
    public IEnumerable<Source> Of(Bound clue)
    {
        // A divisor that is sound for this row lets the whole alternative go, even if it is the same all along the row.
        if (clue is not UnfitDivisor && !clue.FreeVariables().Overlaps(local))
            return [];
        return clue switch
        {
            Contains { Set: NumberRange } => [],
            Contains member => [new Source(compiler, member.Set, member.Operands, null)],
            EntryRead read when Support.IsSparse(read) => [.. Entries(read), .. EntrySieves(read)],
            Compare { Relation: Operator.Equal } equal =>
            [
                .. Equality(equal.Left, equal.Right),
                .. Equality(equal.Right, equal.Left),
                .. Sieves(clue),
            ],
            _ => Sieves(clue),
        };
    }

    /// <summary>For a bare entry this leaves out the zeros that a table of data has spelt out.</summary>
    List<Source> EntrySieves(Bound test)
    {
        if (EntrySieve.OnlyEntry(test) is not { } read || InDomain(read) is not { } inDomain)
            return [];
        var entries = new EntrySieve(compiler, test, read);
        return [new Source(compiler, entries.Table, read.Subscripts, []) { Sieve = entries, IsUsable = inDomain }];
    }

    List<Source> Sieves(Bound test)
    {
        var sources = EntrySieves(test);
        IndexVariable[] indices = [.. test.FreeVariables()];
        if (Array.TrueForAll(indices, ProductSieve.HasSteadySet))
        {
            var product = new ProductSieve(compiler, test, indices, local);
            sources.Add(
                new Source(compiler, product.Table, [.. indices.Select(index => new IndexRead(index, test.Span))], []) { Sieve = product }
            );
        }
        return sources;
    }

    IEnumerable<Source> Entries(EntryRead read)
    {
        var state = compiler.Store[read.Symbol];
        if (state is ParameterState { IsRecursive: true } || InDomain(read) is not { } inDomain)
            return [];
        Func<ValueTable> values = state is ParameterState parameter
            ? () => parameter.Table
            : () => ((ResultState)state).TableOf(read.Suffix ?? Suffix.L, read.Span);
        return [new Source(compiler, () => values().Keys, read.Subscripts, []) { Values = values, IsUsable = inDomain }];
    }

    /// <summary>
    /// Visiting only a symbol's entries would hide a subscript that leaves its domain. This gives a test that none can, or null if
    /// that cannot be known without visiting them all.
    /// </summary>
    Func<bool>? InDomain(EntryRead read)
    {
        var domain = read.Symbol.Domain!;
        List<Func<bool>> tests = [];
        foreach (var binder in domain.Unproved(read.Subscripts))
        {
            if (binder is not { Variables: [var key], Pattern.Length: 1 } || binder.Source.FreeVariables().Count > 0)
                return null;
            var subscript = read.Subscripts[Array.IndexOf(domain.Keys, key)];
            var (set, position) = subscript switch
            {
                IndexRead { Variable: { Owner: { } owner } variable } => (owner.Source, owner.PositionOf(variable)),
                Step step => (step.Set, 0),
                _ => (
                    new ListedSet(
                        [
                            [subscript],
                        ],
                        1,
                        subscript.Span
                    ),
                    0
                ),
            };
            if (set is AnyLabels || set.FreeVariables().Count > 0 || set.IsRandom)
                return null;
            tests.Add(Covers(compiler.Sets.Members(binder.Source), compiler.Sets.Members(set), position));
        }
        return domain.Space.Conditions.Length > 0 ? null : () => tests.TrueForAll(test => test());
    }

    static Func<bool> Covers(Func<TupleTable> domain, Func<TupleTable> source, int position)
    {
        var (known, covered) = (((TupleTable?)null, (TupleTable?)null), false);
        return () =>
        {
            var (whole, part) = (domain(), source());
            if (known != (whole, part))
                (known, covered) = ((whole, part), AllLabels(part, position, label => whole.Find(label) >= 0));
            return covered;
        };
    }

    static bool AllLabels(TupleTable table, int position, Func<int, bool> test)
    {
        int entry = 0;
        while (entry < table.Count && test(table.Tuples.Label(entry, position)))
            entry++;
        return entry == table.Count;
    }

    /// <summary><c>j = value</c> or <c>ord(j) = value</c> leaves one candidate for j.</summary>
    IEnumerable<Source> Equality(Bound index, Bound value)
    {
        var read = index as IndexRead ?? (index is Ordinal { Strict: true, Operands: [IndexRead only] } ? only : null);
        if (read is null || !local.Contains(read.Variable) || (index is Ordinal && value.Kind != ValueKind.Number))
            return [];
        var needs = value.FreeVariables();
        Func<int> label;
        Func<bool>? usable = null;
        if (index is Ordinal ordinal)
        {
            if (ordinal.Set != read.Variable.Home)
                return [];
            needs.UnionWith(ordinal.Set.FreeVariables());
            var (members, place) = (compiler.Sets.Members(ordinal.Set), compiler.Number(value));
            label = () =>
                place() is var k && members() is var set && k >= 1 && k <= set.Count ? set.Tuples.Label((int)k - 1, 0) : LabelPool.None;
        }
        else if (value.Kind == ValueKind.Label)
        {
            label = compiler.Label(value);
        }
        else
        {
            // Other spellings of a number, such as 01, equal it without being its label.
            if (read.Variable.Owner is not { Source: not AnyLabels } owner || owner.Source.FreeVariables().Count > 0)
                return [];
            var (members, number, position) = (
                compiler.Sets.Members(owner.Source),
                compiler.Number(value),
                owner.PositionOf(read.Variable)
            );
            TupleTable? whole = null;
            usable = () =>
                members() is var set && (set == whole || (AllLabels(set, position, LabelPool.IsWhole) && (whole = set) is not null));
            label = () => Numbers.Flush(number()) is var x && double.IsInteger(x) && LabelPool.IsWhole((int)x) ? (int)x : LabelPool.None;
        }
        return needs.Contains(read.Variable)
            ? []
            : [new Source(compiler, Single(label), [read], needs) { IsSingle = true, IsUsable = usable }];
    }

    /// <summary>A table for one label, which is only ever scanned whole, so its storage can be used again.</summary>
    static Func<TupleTable> Single(Func<int> label)
    {
        TupleTable none = new(1),
            one = new(1);
        one.Append([0]);
        return () =>
        {
            int value = label();
            one.Tuples.Overwrite(0, 0, value);
            return value == LabelPool.None ? none : one;
        };
    }
}
