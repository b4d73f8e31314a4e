using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Formats.Gdx;

/// <summary>Writes an uncompressed GDX file of version 7. The same symbols always give the same bytes.</summary>
sealed class GdxWriter
{
    const int LongestName = 63;
    const int IndexBytes = 80;

    readonly BinaryWriter output;

    /// <summary>The descriptions of members, numbered. The first stands for none.</summary>
    readonly OrderedDictionary<string, int> texts = new(StringComparer.Ordinal) { [""] = 0 };

    GdxWriter(BinaryWriter output) => this.output = output;

    public static byte[] Write(IReadOnlyList<string> labels, IReadOnlyList<GdxRecords> symbols, Span at)
    {
        var names = labels.Concat(symbols.Select(records => records.Symbol.Name));
        if (names.FirstOrDefault(name => Encoding.UTF8.GetByteCount(name) > LongestName) is { } tooLong)
            throw new DiagnosticException(GdxMessages.NameTooLong(at, tooLong, LongestName));
        if (symbols.FirstOrDefault(records => records.Symbol.Dimension > GdxSymbol.MostDimensions) is { } tooWide)
            throw new DiagnosticException(GdxMessages.TooManyIndices(at, tooWide.Symbol.Name, GdxSymbol.MostDimensions));

        using var bytes = new MemoryStream();
        using var output = new BinaryWriter(bytes);
        new GdxWriter(output).WriteFile(labels, symbols);
        return bytes.ToArray();
    }

    long Here => output.BaseStream.Position;

    void WriteFile(IReadOnlyList<string> labels, IReadOnlyList<GdxRecords> symbols)
    {
        WriteHeader();
        long index = Here;
        output.Write(new byte[IndexBytes]);
        long[] offsets = [.. symbols.Select(WriteRecords)];

        long symbolsAt = Here;
        Text(GdxFormat.Symbols);
        output.Write(symbols.Count);
        for (int number = 0; number < symbols.Count; number++)
            WriteSymbol(symbols[number], offsets[number], LinkedDomain(symbols, number));
        Text(GdxFormat.Symbols);

        long textsAt = WriteList(GdxFormat.Texts, texts.Keys);
        long labelsAt = WriteList(GdxFormat.Labels, labels);
        long acronymsAt = WriteList(GdxFormat.Acronyms, []);
        long domainsAt = WriteDomainNames(symbols);

        output.BaseStream.Position = index;
        output.Write(GdxFormat.IndexMark);
        foreach (long offset in new[] { symbolsAt, labelsAt, textsAt, acronymsAt, symbolsAt, domainsAt })
            output.Write(offset);
    }

    void WriteHeader()
    {
        output.Write((byte)sizeof(ushort));
        output.Write(GdxFormat.WordPattern);
        output.Write((byte)sizeof(int));
        output.Write(GdxFormat.IntegerPattern);
        output.Write((byte)sizeof(double));
        output.Write(GdxFormat.DoublePattern);
        output.Write(GdxFormat.HeaderByte);
        Text(GdxFormat.Signature);
        output.Write(GdxFormat.Version);

        // No compression; then the library and the program that wrote the file.
        output.Write(0);
        Text("ModelLang GDX writer");
        Text("ModelLang");
    }

    long WriteRecords(GdxRecords records)
    {
        var (symbol, keys, start) = (records.Symbol, records.Keys, Here);
        if (symbol.Kind == GdxKind.Alias)
            return 0;
        Text(GdxFormat.Data);
        output.Write((byte)symbol.Dimension);
        output.Write(keys.Count);
        var (least, sizes) = (new int[symbol.Dimension], new int[symbol.Dimension]);
        for (int position = 0; position < symbol.Dimension; position++)
        {
            int[] column = keys.Count == 0 ? [0] : keys.Column(position);
            least[position] = column.Min();
            sizes[position] = GdxFormat.LabelBytes(least[position], column.Max());
            output.Write(least[position] + 1);
            output.Write(column.Max() + 1);
        }

        int[] order = [.. Enumerable.Range(0, keys.Count)];
        Array.Sort(order, (one, other) => keys[one].SequenceCompareTo(keys[other]));
        for (int step = 0; step < order.Length; step++)
        {
            var key = keys[order[step]];
            int same = step == 0 ? 0 : key.CommonPrefixLength(keys[order[step - 1]]);
            output.Write((byte)(same + 1));
            for (int position = same; position < key.Length; position++)
                WriteLabel(key[position] - least[position], sizes[position]);
            WriteValues(records, order[step]);
        }

        output.Write(GdxFormat.EndOfRecords);
        return start;
    }

    void WriteLabel(int number, int size)
    {
        for (int part = 0; part < size; part++)
            output.Write((byte)(number >> (8 * part)));
    }

    void WriteValues(GdxRecords records, int record)
    {
        if (records.Symbol.Kind == GdxKind.Set)
        {
            string text = records.Texts.GetValueOrDefault(record, "");
            texts.TryAdd(text, texts.Count);
            WriteValue(texts[text]);
            return;
        }

        for (int field = 0; field < records.Symbol.FieldCount; field++)
            WriteValue(records.Value(record, (GdxField)field));
    }

    void WriteValue(double value)
    {
        bool isUndefined = BitConverter.DoubleToInt64Bits(value) == BitConverter.DoubleToInt64Bits(GdxFormat.Undefined);
        bool isEps = value != 0 && Numbers.Flush(value) == 0;
        int code = isUndefined ? 0 : Array.LastIndexOf(GdxFormat.CommonValues, isEps ? Numbers.Eps : value);
        output.Write((byte)(code < 0 ? GdxFormat.CommonValues.Length : code));
        if (code < 0)
            output.Write(value);
    }

    void WriteSymbol(GdxRecords records, long offset, int[]? domain)
    {
        var symbol = records.Symbol;
        Text(symbol.Name);
        output.Write(offset);
        output.Write(symbol.Dimension);
        output.Write((byte)symbol.Kind);
        output.Write(symbol.Subtype);
        output.Write(records.Keys.Count);
        output.Write(0);
        output.Write(records.Texts.Count > 0);
        Text(symbol.Description);
        output.Write(false);
        output.Write(domain is not null);
        foreach (int set in domain ?? [])
            output.Write(set);
        output.Write(0);
    }

    /// <summary>The places of a domain's sets, from 1 and with 0 for <c>*</c>, or null unless they all come earlier in the file.</summary>
    static int[]? LinkedDomain(IReadOnlyList<GdxRecords> symbols, int number)
    {
        var earlier = symbols.Take(number).Select(records => records.Symbol).ToList();
        int Place(string name)
        {
            int found = earlier.FindIndex(set => set is { Kind: GdxKind.Set or GdxKind.Alias, Dimension: 1 } && set.Name == name);
            return name == "*" ? 0 : found < 0 ? -1 : found + 1;
        }

        int[] places = [.. symbols[number].Symbol.Domain.Select(Place)];
        return places.Length == 0 || places.Contains(-1) ? null : places;
    }

    long WriteDomainNames(IReadOnlyList<GdxRecords> symbols)
    {
        var unlinked = symbols.Index().Where(each => each.Item.Symbol.Domain.Count > 0 && LinkedDomain(symbols, each.Index) is null)
            .ToList();
        List<string> names = [.. unlinked.SelectMany(each => each.Item.Symbol.Domain).Distinct()];
        long start = WriteList(GdxFormat.Domains, names);
        foreach (var (index, records) in unlinked)
        {
            output.Write(index + 1);
            foreach (string set in records.Symbol.Domain)
                output.Write(names.IndexOf(set) + 1);
        }

        output.Write(-1);
        Text(GdxFormat.Domains);
        return start;
    }

    long WriteList(string marker, IReadOnlyCollection<string> list)
    {
        long start = Here;
        Text(marker);
        output.Write(list.Count);
        foreach (string text in list)
            Text(text);
        Text(marker);
        return start;
    }

    /// <summary>A description is cut, at a whole character, to the 255 bytes that fit.</summary>
    void Text(string text)
    {
        Span<byte> bytes = stackalloc byte[byte.MaxValue];
        System.Text.Unicode.Utf8.FromUtf16(text, bytes, out _, out int length);
        output.Write((byte)length);
        output.Write(bytes[..length]);
    }
}
