using System.Collections.Immutable;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>
/// Puts the data of one statement into a set or parameter, and reports every entry that is outside the domain or given twice.
/// </summary>
sealed class DataLoader(Store store, DataFiles files, Load load, bool supplied)
{
    readonly Symbol symbol = load.Symbol;
    readonly LabelPool labels = store.Labels;
    readonly DomainCheck domain = store[load.Symbol].Domain;
    readonly bool isSet = load.Symbol is SetSymbol;
    readonly bool holdsLabels = load.Symbol is ParameterSymbol { Type: ParameterType.Symbolic };
    readonly ValueTable entries = new(load.Symbol.Arity + (load.Symbol is SetSymbol { IsFamily: true } family ? family.MemberArity : 0));

    /// <summary>Moves a diagnostic to a label of the entry being added.</summary>
    Func<Diagnostic, int, Diagnostic> place = (diagnostic, _) => diagnostic;

    /// <summary>The program's symbols, among which a GDX file's acronyms are found.</summary>
    public IReadOnlyList<Symbol> Symbols { get; init; } = [];

    /// <summary>Every key of a symbol's domain, in order, or null if it takes any label.</summary>
    public static TupleList? KeysOf(Symbol symbol, Store store)
    {
        if (!symbol.Domain!.IsFinite)
            return null;
        var compiler = new Compiler(store);
        var (key, keys) = (compiler.Key(symbol.Domain.KeyReads(symbol.Span)), new TupleList(symbol.Arity));
        var walk = new Walk(compiler, symbol.Domain.Space, Support.Anything, () =>
        {
            key.Load();
            store.CheckSize(keys.Add(key.Labels), "entries", symbol.Span);
            return true;
        });
        walk.Run();
        return keys;
    }

    public void Run(ImmutableArray<DataItem> data)
    {
        // The domain's labels come first, so that they keep their spelling and a file's cells can be matched to them.
        foreach (var set in symbol.Domain!.Space.SymbolsRead())
            store[set].Refresh();
        foreach (var item in data)
        {
            switch (item)
            {
                case DataRows rows:
                    AddRows(rows);
                    break;
                case DataProduct product:
                    AddProduct(product);
                    break;
                case DataTable table:
                    AddTable(table);
                    break;
                case DataFile file:
                    AddFile(file);
                    break;
            }
        }
        if (symbol is SetSymbol members)
            Keep(members, store[members]);
        else
            Keep(store[(ParameterSymbol)symbol]);
    }

    static Diagnostic At(Diagnostic diagnostic, Span item, DataLabel label)
    {
        if (item.Source is not { } source)
            return diagnostic;
        bool quoted = label.Offset < source.Content.Length && source.Content[label.Offset] is '"' or '\'';
        return Message.At(diagnostic, new Span(source, label.Offset, label.Text.Length + (quoted ? 2 : 0)));
    }

    void AddRows(DataRows rows)
    {
        int entry = 0;
        var key = new int[rows.Arity];
        place = (diagnostic, position) =>
            rows.Arity == 0 ? Message.At(diagnostic, rows.Span) : At(diagnostic, rows.Span, rows.Labels[entry * rows.Arity + position]);
        entries.Reserve(entries.Keys.Count + rows.Count);
        for (int count = rows.Count; entry < count && !store.Diagnostics.IsFull; entry++)
        {
            for (int position = 0; position < key.Length; position++)
                key[position] = labels.Intern(rows.Labels[entry * key.Length + position].Text);
            Add(key, rows.Values.IsEmpty ? null : rows.Values[entry], rows.Texts.IsEmpty ? null : rows.Texts[entry]);
        }
    }

    void AddProduct(DataProduct product)
    {
        place = (diagnostic, _) => Message.At(diagnostic, product.Span);
        var keys = Expand(product.Key, product.Span);
        for (int entry = 0, errors = store.Diagnostics.ErrorCount; entry < keys.Count && store.Diagnostics.ErrorCount == errors; entry++)
            Add(keys[entry], product.Value, product.Text);
    }

    TupleList Expand(ImmutableArray<KeyPart> key, Span at)
    {
        TupleList[] parts = [.. key.Select(Expand)];
        if (parts is [var only])
            return only;
        double count = parts.Aggregate(1.0, (product, part) => product * part.Count);
        store.CheckSize(count, "entries", at);
        var keys = new TupleList(parts.Sum(part => part.Arity));
        var tuple = new int[keys.Arity];
        for (int combination = 0; combination < count; combination++)
        {
            for (int k = parts.Length - 1, rest = combination, end = tuple.Length; k >= 0; rest /= parts[k--].Count)
                parts[k][rest % parts[k].Count].CopyTo(tuple.AsSpan(end -= parts[k].Arity));
            keys.Add(tuple);
        }
        return keys;
    }

    TupleList Expand(KeyPart part)
    {
        if (part is KeySet set)
            return store[load.Sets[set]].Members.Tuples;
        if (part is not KeyGroup group)
        {
            var range = part is KeyRange ends ? LabelRange.Between(ends.First, ends.Last) : null;
            store.CheckSize(range?.Count ?? 1, "members", part.Span);
            var listed = new TupleList(1);
            for (int k = 0; k < (range?.Count ?? 1); k++)
            {
                store.Cancellation.ThrowIfCancellationRequested();
                listed.Add([labels.Intern(range?[k] ?? ((KeyLabel)part).Text)]);
            }
            return listed;
        }
        TupleList? all = null;
        foreach (var choice in group.Choices.Select(choice => Expand(choice, group.Span)))
        {
            all ??= new TupleList(choice.Arity);
            store.CheckSize((double)all.Count + choice.Count, "entries", group.Span);
            for (int entry = 0; entry < choice.Count; entry++)
                all.Add(choice[entry]);
        }
        return all ?? new TupleList(1);
    }

    void AddTable(DataTable table)
    {
        var (rowArity, columnArity) = (table.RowArity, table.ColumnArity);
        int row = 0,
            column = 0,
            columns = table.ColumnLabels.Length / Math.Max(1, columnArity);
        int[] heads = [.. table.ColumnLabels.Select(label => labels.Intern(label.Text))],
            key = new int[rowArity + columnArity];
        place = (diagnostic, position) =>
            At(
                diagnostic,
                table.Span,
                position < rowArity
                    ? table.RowLabels[row * rowArity + position]
                    : table.ColumnLabels[column * columnArity + position - rowArity]
            );
        entries.Reserve(entries.Keys.Count + table.Cells.Length);
        for (; row * columns < table.Cells.Length; row++)
        {
            for (int position = 0; position < rowArity; position++)
                key[position] = labels.Intern(table.RowLabels[row * rowArity + position].Text);
            for (column = 0; column < columns && !store.Diagnostics.IsFull; column++)
            {
                for (int position = 0; position < columnArity; position++)
                    key[rowArity + position] = heads[column * columnArity + position];
                if (table.Cells[row * columns + column] is { } value)
                    Add(key, value, null);
            }
        }
    }

    void AddFile(DataFile file)
    {
        string?[] names =
        [
            .. Enumerable
                .Range(0, entries.Keys.Arity)
                .Select(position => position < symbol.Arity ? symbol.Domain!.SetAt(position)?.Name : null),
        ];
        var kind = isSet ? CellKind.None : holdsLabels ? CellKind.Label : CellKind.Number;
        var shape = new DataShape(symbol.Name, names.Length, names, kind) { Keys = () => KeysOf(symbol, store), Scalar = ScalarNamed };
        var read = DataFileReader.Read(file, shape, new(labels, files, store.Diagnostics, store.Cancellation));
        int entry = 0, before = entries.Keys.Count;
        place = (diagnostic, position) => read.At(diagnostic, entry, position);
        entries.Reserve(entries.Keys.Count + read.Keys.Count);
        for (; entry < read.Keys.Count && !store.Diagnostics.IsFull; entry++)
        {
            if (file.Filtered && !domain.Holds(read.Keys[entry]))
                continue;
            if (symbol is SetSymbol set && read.Texts.TryGetValue(entry, out string? text))
                store[set].Descriptions[labels.Entry("", read.Keys[entry])] = text;
            Store(read.Keys[entry], isSet ? 1 : read.Values[entry]);
        }

        if (file.Filtered && read.Keys.Count > 0 && entries.Keys.Count == before)
            store.Diagnostics.Add(TableMessages.AllFiltered(file.Span, symbol.Name, file.Path, labels.Entry(symbol.Name, read.Keys[0])));
    }

    double? ScalarNamed(string name) =>
        Symbols.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is ParameterSymbol { Arity: 0 } scalar
            ? store[scalar].At([], scalar.Span)
            : null;

    void Add(ReadOnlySpan<int> key, double? value, string? text)
    {
        if (isSet && text is not null)
            store[(SetSymbol)symbol].Descriptions[labels.Entry("", key)] = text;
        if (text is null || isSet)
            Store(key, holdsLabels ? labels.Intern(value ?? 1) : value ?? 1);
        else if (holdsLabels)
            Store(key, labels.Intern(text));
        else
            store.Diagnostics.Add(place(RunMessages.TextForNumber(symbol.Span, symbol.Name, text), 0));
    }

    void Store(ReadOnlySpan<int> key, double value)
    {
        if (domain.IsNeeded && !domain.Holds(key))
        {
            var (error, position) = domain.Explain(key, symbol.Span, isSubscript: false);
            store.Diagnostics.Add(place(error, position));
        }
        else if (entries.Keys.Add(key) == entries.Values.Count)
        {
            entries.Values.Add(value);
        }
        else
        {
            store.Diagnostics.Add(
                place(
                    RunMessages.DuplicateEntry(
                        symbol.Span,
                        isSet ? $"The member {string.Join('.', labels.Texts(key))} of {symbol.Name}" : labels.Entry(symbol.Name, key)
                    ),
                    0
                )
            );
        }
    }

    void Keep(ParameterState parameter)
    {
        if (load.IsDeclaration || parameter.Table.Keys.Count == 0)
        {
            parameter.Replace(entries, supplied);
            return;
        }
        for (int entry = 0; entry < entries.Keys.Count; entry++)
            parameter.Set(entries.Keys.Tuples[entry], entries[entry]);
        parameter.Changed();
    }

    void Keep(SetSymbol set, SetState state)
    {
        int keyArity = set.IsFamily ? set.Arity : 0;
        if (keyArity == 0 && !state.HasMembersGiven && !entries.Values.Span.Contains(0))
        {
            state.Replace([], entries.Keys, load.Span);
            return;
        }
        var keys = new TupleTable(keyArity);
        List<TupleTable> sets = [];
        if (keyArity == 0)
            sets.Add(state.HasMembersGiven ? state.Members.Copy() : new TupleTable(set.Arity));
        for (int entry = 0; entry < entries.Keys.Count; entry++)
        {
            var tuple = entries.Keys.Tuples[entry];
            int group = keys.Add(tuple[..keyArity]);
            if (group == sets.Count)
                sets.Add(new TupleTable(set.MemberArity));
            if (entries[entry] != 0)
                sets[group].Add(tuple[keyArity..]);
        }
        for (int group = 0; group < sets.Count; group++)
            state.Replace(keyArity == 0 ? [] : keys.Tuples[group], sets[group], load.Span);
    }
}
