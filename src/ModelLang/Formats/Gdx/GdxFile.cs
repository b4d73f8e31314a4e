using ModelLang.Diagnostics;
using ModelLang.Text;
using static ModelLang.Formats.Gdx.GdxInput;

namespace ModelLang.Formats.Gdx;

/// <summary>A GDX file of version 5, 6 or 7. Its tables are read at once, and a symbol's records when they are asked for.</summary>
sealed class GdxFile
{
    const int OldestVersion = 5;

    /// <summary>Before version 7, a step in the last label was counted from the most dimensions that GAMS then had.</summary>
    const int OldMostDimensions = 10;

    readonly byte[] bytes;
    readonly Limits limits;
    readonly List<GdxSymbol> symbols = [];
    readonly List<(long Offset, int Count, bool Compressed)> places = [];
    readonly Dictionary<int, string> acronyms = [];
    List<string> texts = [];
    int version;

    GdxFile(string path, byte[] bytes, Limits limits) => (Path, this.bytes, this.limits) = (path, bytes, limits);

    public string Path { get; }

    public IReadOnlyList<GdxSymbol> Symbols => symbols;

    /// <summary>Every label, in the one order by which the file sorts its records.</summary>
    public IReadOnlyList<string> Labels { get; private set; } = [];

    public static GdxFile Open(string path, byte[] bytes, Limits limits, Span at)
    {
        if (!GdxFormat.IsGdx(bytes))
            throw new DiagnosticException(GdxMessages.NotGdx(at, path));
        var file = new GdxFile(path, bytes, limits);
        try
        {
            file.ReadTables(at);
            return file;
        }
        catch (InvalidDataException fault)
        {
            throw new DiagnosticException(GdxMessages.Damaged(at, path, fault.Message));
        }
    }

    /// <summary>The symbol of a name, or null. An alias gives its set, and <c>*</c> gives the set of all labels.</summary>
    public GdxSymbol? Find(string name)
    {
        var symbol = name == "*" ? Universe : symbols.Find(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        for (int steps = 0; symbol is { Kind: GdxKind.Alias } && steps <= symbols.Count; steps++)
            symbol = symbol.Subtype == 0 ? Universe : symbols[symbol.Subtype - 1];
        return symbol is { Kind: GdxKind.Alias } ? null : symbol;
    }

    public GdxSymbol Get(string name, Span at) =>
        Find(name) ?? throw new DiagnosticException(GdxMessages.NoSuchSymbol(at, Path, name, [.. symbols.Select(each => each.Name)]));

    /// <summary>The name of the acronym that a value stands for, or null for a number.</summary>
    public string? Acronym(double value) =>
        value >= GdxFormat.AcronymUnit && double.IsFinite(value)
            ? acronyms.GetValueOrDefault((int)Math.Round(value / GdxFormat.AcronymUnit))
            : null;

    public GdxRecords Records(GdxSymbol symbol, Span at, CancellationToken cancellation)
    {
        var records = new GdxRecords(symbol);
        if (ReferenceEquals(symbol, Universe))
        {
            for (int label = 0; label < Labels.Count; label++)
                records.Keys.Add([label]);
            return records;
        }

        var (offset, count, compressed) = places[symbols.IndexOf(symbol)];
        if (count > limits.Elements)
            throw new DiagnosticException(TableMessages.TooManyEntries(at, Path, limits.Elements));
        try
        {
            if (symbol.Kind != GdxKind.Alias)
                ReadRecords(new(bytes, offset, compressed), records, count, cancellation);
            return records;
        }
        catch (InvalidDataException fault)
        {
            throw new DiagnosticException(GdxMessages.Damaged(at, Path, $"in {symbol.Name}, {fault.Message}"));
        }
    }

    static GdxSymbol Universe { get; } = new("*", GdxKind.Set, 1);

    void ReadTables(Span at)
    {
        var header = new GdxInput(bytes, 0, compressed: false);
        bool hasPatterns = header.Byte() == sizeof(ushort) && header.Word() == GdxFormat.WordPattern
            && header.Byte() == sizeof(int) && header.Integer() == GdxFormat.IntegerPattern
            && header.Byte() == sizeof(double) && header.Double() == GdxFormat.DoublePattern;
        Require(hasPatterns && header.Byte() == GdxFormat.HeaderByte, "its header is wrong");
        header.Expect(GdxFormat.Signature);
        version = header.Integer();
        if (version is < OldestVersion or > GdxFormat.Version)
            throw new DiagnosticException(GdxMessages.Version(at, Path, version));
        bool compressed = version > OldestVersion && header.Integer() > 0;
        header.Text();
        header.Text();
        Require(header.Integer() == GdxFormat.IndexMark, "it was never closed by the program that wrote it");

        GdxInput Section(long offset) => new(bytes, offset, compressed);
        ReadSymbols(Section(Offset(header)));
        Labels = ReadList(Section(Offset(header)), GdxFormat.Labels);
        texts = ReadList(Section(Offset(header)), GdxFormat.Texts);
        if (version < GdxFormat.Version)
            return;
        ReadAcronyms(Section(Offset(header)));
        Offset(header);
        long domains = Offset(header);
        if (domains != 0)
            ReadDomainNames(Section(domains));
    }

    long Offset(GdxInput input) => version == OldestVersion ? input.Integer() : input.Long();

    int Count(GdxInput input)
    {
        int count = input.Count();
        Require(count <= limits.Elements, "a table is longer than the limit for elements");
        return count;
    }

    List<string> ReadList(GdxInput input, string marker)
    {
        input.Expect(marker);
        List<string> list = [];
        for (int left = Count(input); left > 0; left--)
            list.Add(input.Text());
        input.Expect(marker);
        return list;
    }

    void ReadSymbols(GdxInput input)
    {
        input.Expect(GdxFormat.Symbols);
        List<int[]> domains = [];
        for (int left = Count(input); left > 0; left--)
            domains.Add(ReadSymbol(input));
        input.Expect(GdxFormat.Symbols);

        for (int index = 0; index < symbols.Count; index++)
        {
            var symbol = symbols[index];
            Require(symbol.Kind != GdxKind.Alias || (uint)symbol.Subtype <= symbols.Count, $"the alias {symbol.Name} has no set");
            symbols[index] = symbol with { Domain = [.. domains[index].Select(set => symbols.ElementAtOrDefault(set - 1)?.Name ?? "*")] };
        }
    }

    /// <summary>Reads one entry of the table of symbols, and gives the places in that table of its domain's sets.</summary>
    int[] ReadSymbol(GdxInput input)
    {
        string name = input.Text();
        long offset = Offset(input);
        int dimension = input.Count();
        var kind = (GdxKind)input.Byte();
        Require(dimension <= GdxSymbol.MostDimensions && kind <= GdxKind.Alias, $"the entry for {name} makes no sense");
        int subtype = input.Integer();
        int count = input.Count();

        // How many records the writer rejected, and whether any member has a description.
        input.Integer();
        input.Byte();
        symbols.Add(new(name, kind, dimension) { Subtype = subtype, Description = input.Text() });
        places.Add((offset, count, version > OldestVersion && input.Byte() != 0));
        if (version < GdxFormat.Version)
            return [];

        int[] domain = input.Byte() == 0 ? [] : Integers(input, dimension);
        for (int comments = Count(input); comments > 0; comments--)
            input.Text();
        return domain;
    }

    static int[] Integers(GdxInput input, int count) => [.. Enumerable.Range(0, count).Select(_ => input.Integer())];

    void ReadAcronyms(GdxInput input)
    {
        input.Expect(GdxFormat.Acronyms);
        for (int left = Count(input); left > 0; left--)
        {
            string name = input.Text();
            input.Text();
            acronyms[input.Integer()] = name;
        }

        input.Expect(GdxFormat.Acronyms);
    }

    /// <summary>Domains whose sets are not in the file are given by name.</summary>
    void ReadDomainNames(GdxInput input)
    {
        var names = ReadList(input, GdxFormat.Domains);
        for (int number = input.Integer(); number > 0; number = input.Integer())
        {
            Require(number <= symbols.Count, "a domain belongs to no symbol");
            var symbol = symbols[number - 1];
            int[] sets = Integers(input, symbol.Dimension);
            symbols[number - 1] = symbol with { Domain = [.. sets.Select(set => names.ElementAtOrDefault(set - 1) ?? "*")] };
        }
    }

    void ReadRecords(GdxInput input, GdxRecords records, int count, CancellationToken cancellation)
    {
        int dimension = records.Symbol.Dimension;
        input.Expect(GdxFormat.Data);
        Require(input.Byte() == dimension, "the number of indices is wrong");
        input.Integer();
        var (least, sizes, key) = (new int[dimension], new int[dimension], new int[dimension]);
        for (int position = 0; position < dimension; position++)
        {
            least[position] = input.Integer();
            sizes[position] = GdxFormat.LabelBytes(least[position], input.Integer());
            key[position] = -1;
        }

        // A record's first byte is the first position whose label changes, or past this, a step in the last label.
        int lastPosition = version < GdxFormat.Version ? OldMostDimensions : dimension;
        var before = new int[dimension];
        for (int code = input.Byte(); code != GdxFormat.EndOfRecords; code = input.Byte())
        {
            cancellation.ThrowIfCancellationRequested();
            Require(code > 0 && records.Keys.Count < count, "there are more records than it lists");
            key.CopyTo(before);
            if (code > lastPosition && dimension > 0)
                key[^1] += code - lastPosition;
            for (int position = code - 1; position < dimension; position++)
            {
                int stored = sizes[position] switch { 1 => input.Byte(), 2 => input.Word(), _ => input.Integer() };
                key[position] = least[position] + stored - 1;
            }

            Require(!key.AsSpan().ContainsAnyExceptInRange(0, Labels.Count - 1), "a record has a label that the file lacks");
            Require(records.Keys.Count == 0 || key.AsSpan().SequenceCompareTo(before) > 0, "the records are out of order");
            ReadValues(input, records, records.Keys.Add(key));
        }

        Require(records.Keys.Count == count, "there are fewer records than it lists");
    }

    void ReadValues(GdxInput input, GdxRecords records, int record)
    {
        for (int field = 0; field < records.Symbol.FieldCount; field++)
        {
            int code = input.Byte();
            Require(code <= GdxFormat.CommonValues.Length, "a value is of no known kind");
            double value = code < GdxFormat.CommonValues.Length ? GdxFormat.CommonValues[code] : input.Double();
            if (records.Symbol.Kind != GdxKind.Set)
                records.Values.Add(value);
            else if (value >= 1 && value < texts.Count && texts[(int)value].Length > 0)
                records.Texts[record] = texts[(int)value];
        }
    }
}
