using System.Collections.Immutable;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Gams.DollarControl;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>One key of some data, with its value or its description.</summary>
sealed record DataEntry(DataLabel[] Key, double? Value, string? Text, Span Span);

/// <summary>Spells data out, and gives the members that a set has before anything runs.</summary>
sealed class SetMembers(Listing listing)
{
    /// <summary>Entries are spelled out in memory, so their limit is lower than that of a set.</summary>
    public const int MostEntries = 5_000_000;

    readonly Dictionary<string, List<DataEntry>> known = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The symbols whose data gives members to a set, and the position in each.</summary>
    ILookup<string, (Declaration Symbol, int Position)> Implied => field ??= listing.Statements.OfType<Declaration>()
        .SelectMany(symbol =>
            (symbol.Domain?.Items ?? []).Index().Where(set => set.Item is ImplicitSet).Select(set => (symbol, set.Index, set.Item)))
        .ToLookup(set => listing.Root(((ImplicitSet)set.Item).Set.Text), set => (set.symbol, set.Index), StringComparer.OrdinalIgnoreCase);

    public bool IsImplied(string set) => Implied.Contains(set);

    public List<DataLabel[]> Of(string set) => EntriesOf(set).ConvertAll(entry => entry.Key);

    /// <summary>The members from all of a set's data, each once, in written order.</summary>
    public List<DataEntry> EntriesOf(string set)
    {
        if (known.TryGetValue(listing.Root(set), out var members))
            return members;

        // A set whose data names itself finds it empty.
        known[listing.Root(set)] = [];
        IEnumerable<DataEntry> entries = [];
        foreach (var declaration in listing.DeclarationsOf(set))
        {
            if (declaration is SetDeclaration { Data: { } data })
                entries = ExpandedText.IsOn(Switches.MultiReplace, declaration.Span)
                    ? Spell(data, declaration)
                    : [.. entries, .. Spell(data, declaration)];
        }
        foreach (var (symbol, position) in Implied[listing.Root(set)])
        {
            entries =
                [.. entries, .. AllDataOf(symbol).SelectMany(item => Spell([item], symbol)).Where(entry => position < entry.Key.Length)
                .Select(entry => new DataEntry([entry.Key[position]], null, null, entry.Span))];
        }
        return known[listing.Root(set)] = [.. entries.Where(entry => entry.Value != 0)
            .DistinctBy(entry => entry.Key is [var only] ? only.Text : string.Join('\n', entry.Key.Select(label => label.Text)),
                StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>The files from which a set takes members, and whether it has any data beside them.</summary>
    public (List<DataFile> Files, bool HasOtherData) FilesOf(string set)
    {
        var own = listing.DeclarationsOf(set);
        int replaced = own.FindLastIndex(each => Listing.DataOf(each) is not null && ExpandedText.IsOn(Switches.MultiReplace, each.Span));
        List<DataItem> data = [.. own.Skip(replaced).SelectMany(each => Listing.DataOf(each) ?? [])];
        foreach (var (symbol, position) in Implied[listing.Root(set)])
            data.AddRange(AllDataOf(symbol)
                .Select(item => item is DataFile file ? file with { Index = position + 1, Filtered = false } : item));
        return ([.. data.OfType<DataFile>()], data.Exists(item => item is not DataFile));
    }

    IEnumerable<DataItem> AllDataOf(Declaration symbol) =>
        listing.DeclarationsOf(symbol.Name.Text).SelectMany(each => Listing.DataOf(each) ?? []);

    /// <summary>A file's entries, which have no places of their own in the listing.</summary>
    IEnumerable<DataEntry> Spell(DataFile file, Declaration symbol)
    {
        var shape = new Formats.Tables.DataShape(symbol.Name.Text, null, [], symbol is SetDeclaration ? CellKind.None : CellKind.Number);
        var domain = file.Filtered ? listing.DomainOf(symbol.Name.Text)?.Items ?? [] : [];
        var allowed = domain.Select(set =>
            NameOf(set) is { } name && listing.Root(name) != "*" && !listing.IsSameSet(name, symbol.Name.Text)
            ? Of(name).Select(key => key[0].Text).ToHashSet(StringComparer.OrdinalIgnoreCase)
            : null).ToList();
        return from entry in listing.Context.Preview.Entries(file, shape)
               where entry.Key.Zip(allowed).All(pair => pair.Second?.Contains(pair.First) != false)
               select new DataEntry([.. entry.Key.Select(label => new DataLabel(label, symbol.Span.Start))], entry.Value, null,
                   symbol.Span);
    }

    public IEnumerable<DataEntry> Spell(ImmutableArray<DataItem> data, Declaration? symbol = null) => data.SelectMany(item => item switch
    {
        DataFile file when symbol is not null => Spell(file, symbol),
        DataRows rows => Enumerable.Range(0, rows.Count).Select(index => new DataEntry(
            [.. rows.Labels.Slice(index * rows.Arity, rows.Arity)], rows.Values.IsEmpty ? null : rows.Values[index],
            rows.Texts.IsEmpty ? null : rows.Texts[index], rows.Span)),
        DataProduct product => new KeyExpansion(MostEntries, set => Of(set.Set.Text)).Of(product.Key)
            .Select(key => new DataEntry(key, product.Value, product.Text, product.Span)),
        DataTable table => Spell(table),
        _ => [],
    });

    /// <summary>Entries as data again. In a list of single labels, a run such as <c>t1, t2, t3, t4</c> becomes a range.</summary>
    public static ImmutableArray<DataItem> Gather(List<DataEntry> entries, Span at)
    {
        var rows = new RowsBuilder(at.Source);
        for (int index = 0, count; index < entries.Count; index += count)
        {
            var entry = entries[index];
            count = RunFrom(entries, index) is >= 4 and var run ? run : 1;
            if (count > 1)
                rows.Add(
                    new([new KeyRange(entry.Key[0].Text, entries[index + count - 1].Key[0].Text, entry.Span)], null, null, entry.Span));
            else
                rows.Add(entry.Key, entry.Value, entry.Text, at.Start, at.End);
        }
        return rows.Finish();
    }

    static int RunFrom(List<DataEntry> entries, int start)
    {
        int count = 0;
        while (start + count < entries.Count && entries[start + count] is { Key: [var last], Value: null, Text: null }
            && LabelRange.Between(entries[start].Key[0].Text, last.Text) is { } range && range.Count == count + 1
            && range[count] == last.Text
            && (count == 0 || (range[0] == entries[start].Key[0].Text && range[count - 1] == entries[start + count - 1].Key[0].Text)))
        {
            count++;
        }
        return count;
    }

    static IEnumerable<DataEntry> Spell(DataTable table)
    {
        int columns = table.ColumnLabels.Length / table.ColumnArity;
        return table.Cells.Index().Where(cell => cell.Item is not null).Select(cell => new DataEntry(
            [.. table.RowLabels.Slice(cell.Index / columns * table.RowArity, table.RowArity),
             .. table.ColumnLabels.Slice(cell.Index % columns * table.ColumnArity, table.ColumnArity)],
            cell.Item, null, table.Span));
    }
}
