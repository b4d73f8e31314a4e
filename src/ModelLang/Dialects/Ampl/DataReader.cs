using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>What one statement of data mode gives to one symbol.</summary>
sealed record GivenData(Symbol Symbol, ImmutableArray<DataItem> Items, Span Span)
{
    public Expression? Default { get; init; }

    /// <summary>The symbols that the name of its file is worked out from.</summary>
    public HashSet<Symbol> Reads { get; init; } = [];

    /// <summary>The key of a family's member that is given as empty, which a list of entries cannot show.</summary>
    public ImmutableArray<DataLabel> EmptyMember { get; init; } = [];
}

/// <summary>Reads one statement of data mode: lists, slices, tables and tables of several parameters.</summary>
sealed class DataReader(DataCommand command, Translation translation)
{
    readonly DataScanner data = new(command.Text);
    readonly Labels labels = translation.Labels;

    /// <summary>The entry being read: a slice fixes some positions, and the data fills those in <see cref="free"/>.</summary>
    DataLabel[] key = [];
    int[] free = [];
    bool transposed, sawTable;

    public List<GivenData> Read()
    {
        if (command.Keyword == "set")
            return [ReadSet()];
        var common = ReadDefault();
        return data.Is(":") ? ReadColumns(common) : [ReadParameter()];
    }

    GivenData ReadSet()
    {
        var at = data.Span;
        var set = ReadName(SymbolKind.Set);
        Begin(set.Arity + set.Dimension);
        if (set.Arity > 0)
        {
            data.Expect("[");
            ReadSlice(0, set.Arity, "]");
            free = [.. Enumerable.Range(set.Arity, set.Dimension)];
        }
        var entries = new DataEntries(key.Length, command.Text);
        for (int words = labels.WordsRead; !data.AtEnd; set.HasWords |= labels.WordsRead > words)
        {
            if (data.IsLabel)
                ReadMember(entries);
            else if (data.Take("("))
                ReadTuple(set, entries);
            else if (!data.TakeAssignment())
                ReadTable(() => ReadMark(entries));
        }
        return new(set, entries.ToItems(false), at) { EmptyMember = entries.Count == 0 ? [.. key[..set.Arity]] : [] };
    }

    void ReadMember(DataEntries entries)
    {
        if (!data.IsQuoted && data.Spelling.Contains("..", StringComparison.Ordinal))
            throw new DiagnosticException(AmplMessages.RangeInData(data.Span));
        ReadKey(free);
        entries.Add(key);
    }

    void ReadTuple(Symbol set, DataEntries entries)
    {
        if (TakeTransposed())
        {
            ReadTable(() => ReadMark(entries));
            return;
        }
        ReadSlice(set.Arity, set.Dimension, ")");
        if (free.Length > 0)
            return;
        entries.Add(key);
        free = [.. Enumerable.Range(set.Arity, set.Dimension)];
    }

    void ReadMark(DataEntries entries)
    {
        if (data.Take("+"))
            entries.Add(key);
        else if (!data.Take("-"))
            throw data.Unexpected("'+' or '-'");
    }

    GivenData ReadParameter()
    {
        var at = data.Span;
        var parameter = ReadName(SymbolKind.Parameter, SymbolKind.Variable);
        var fallback = ReadDefault();
        var entries = new DataEntries(parameter.Arity, command.Text);
        Begin(parameter.Arity);
        while (!data.AtEnd)
        {
            if (data.IsLabel)
            {
                if (parameter.Arity == 0 && entries.Count > 0)
                    throw data.Unexpected($"';' after the one value of {parameter.Name}");
                ReadKey(free);
                ReadValue(parameter, entries);
            }
            else if (data.Take("["))
            {
                if (key.Length > 1 && TakeTransposed(']'))
                    ReadTable(() => ReadValue(parameter, entries));
                else
                    ReadSlice(0, key.Length, "]");
            }
            else if (!data.TakeAssignment())
                ReadTable(data.Take("(") && !TakeTransposed() ? throw data.Unexpected("'tr'") : () => ReadValue(parameter, entries));
        }
        return new(parameter, entries.ToItems(sawTable), at) { Default = fallback };
    }

    /// <summary><c>param: Set: a b := key 1 2 ...</c>, where the set is optional and further headers may follow.</summary>
    List<GivenData> ReadColumns(Expression? fallback)
    {
        List<GivenData> given = [];
        while (data.Take(":"))
        {
            var at = data.Span;
            List<Symbol> columns = [ReadName(SymbolKind.Parameter, SymbolKind.Variable, SymbolKind.Set)];
            var set = columns[0].Kind == SymbolKind.Set ? columns[0] : null;
            if (set is not null)
            {
                data.Expect(":");
                columns.Clear();
            }
            while (!data.TakeAssignment())
                columns.Add(ReadName(SymbolKind.Parameter, SymbolKind.Variable));
            Begin(set?.Dimension ?? columns[0].Arity);
            if (columns.Find(column => column.Arity != key.Length) is { } odd)
                throw new DiagnosticException(PortingMessages.Subscripts(at, odd.Name, odd.Arity, key.Length));
            given.AddRange(ReadRows(set, columns, at).Select(part => part.Symbol == set ? part : part with { Default = fallback }));
        }
        return data.AtEnd ? given : throw data.Unexpected("a label");
    }

    IEnumerable<GivenData> ReadRows(Symbol? set, List<Symbol> columns, Span at)
    {
        var members = new DataEntries(key.Length, command.Text);
        DataEntries[] entries = [.. columns.Select(_ => new DataEntries(key.Length, command.Text))];
        while (data.IsLabel || data.Is("["))
        {
            if (data.Take("["))
                ReadSlice(0, key.Length, "]");
            int words = labels.WordsRead, start = data.Start;
            ReadKey(free);
            if (set is not null)
            {
                members.Add(key);
                set.HasWords |= labels.WordsRead > words;
            }
            for (int column = 0; column < entries.Length; column++)
                ReadValue(columns[column], entries[column]);
            if (data.Start == start)
                break;
        }
        var values = columns.Select((column, place) => new GivenData(column, entries[place].ToItems(false), at));
        return set is null ? values : values.Prepend(new(set, members.ToItems(false), at));
    }

    /// <summary>
    /// One or more header lines, each after a colon, and then rows. The headers fill the last free positions, or the first under
    /// <c>(tr)</c>.
    /// </summary>
    void ReadTable(Action readCell)
    {
        var at = data.Span;
        if (!data.Take(":") && !(transposed && data.IsLabel))
            throw data.Unexpected("a label or a number");
        List<List<DataLabel>> headers = [[]];
        while (!data.TakeAssignment())
        {
            if (data.Take(":"))
                headers.Add([]);
            else
                headers[^1].Add(ReadLabel("a column's label or ':='"));
        }
        if (headers.Count > free.Length || headers.Exists(header => header.Count != headers[0].Count || header.Count == 0))
            throw new DiagnosticException(AmplMessages.TableShape(at, free.Length));
        int[] across = transposed ? free[..headers.Count] : free[^headers.Count..], down = [.. free.Except(across)];
        for (sawTable = true; data.IsLabel;)
        {
            ReadKey(down);
            for (int column = 0; column < headers[0].Count; column++)
            {
                for (int line = 0; line < across.Length; line++)
                    key[across[line]] = headers[line][column];
                readCell();
            }
        }
    }

    bool TakeTransposed(char closer = ')')
    {
        if (!data.Is("tr") || !command.Text.Source!.Content.AsSpan(data.Start + 2).TrimStart().StartsWith(closer))
            return false;
        data.Next().Next().TakeAssignment();
        return transposed = true;
    }

    void Begin(int arity) => (key, free) = (new DataLabel[arity], [.. Enumerable.Range(0, arity)]);

    void ReadSlice(int first, int count, string closer)
    {
        var at = data.Span;
        List<int> stars = [];
        int position = first;
        for (; !data.Take(closer); position++)
        {
            if (data.Take("*"))
                stars.Add(position);
            else if (ReadLabel($"a label, '*' or '{closer}'") is var label && position < key.Length)
                key[position] = label;
        }
        if (position - first != count)
            throw new DiagnosticException(AmplMessages.SliceSize(at, count, position - first));
        (free, transposed) = ([.. stars], false);
    }

    void ReadKey(int[] positions)
    {
        foreach (int position in positions)
            key[position] = ReadLabel("a label");
    }

    DataLabel ReadLabel(string what)
    {
        if (!data.IsLabel)
            throw data.Unexpected(what);
        var label = new DataLabel(
            data.IsQuoted ? labels.Quoted(AmplScanner.Unquote(data.Spelling), data.Span) : labels.Bare(data.Spelling, data.Span),
                data.Start);
        data.Next();
        return label;
    }

    void ReadValue(Symbol parameter, DataEntries entries)
    {
        if (data.Take("."))
            return;
        if (parameter.IsSymbolic)
        {
            entries.Add(key, ReadLabel($"a value for {parameter.Name}").Text);
            parameter.HasWords = true;
            return;
        }
        entries.Add(key, Number() ?? throw new DiagnosticException(AmplMessages.NotANumber(
            data.Span, parameter.Name, [.. key.Select(label => label.Text)], data.AtEnd ? ";" : data.Spelling.ToString())));
        data.Next();
    }

    double? Number() => Numerals.Read(data.Spelling) ?? data.Spelling switch
    {
        "Infinity" or "+Infinity" or "Inf" => double.PositiveInfinity,
        "-Infinity" or "-Inf" => double.NegativeInfinity,
        _ => null,
    };

    Expression? ReadDefault()
    {
        if (!data.Take("default"))
            return null;
        var (at, number) = (data.Span, Number());
        var label = ReadLabel("a default value");
        return number is null ? new TextLiteral(label.Text, at) : Trees.Number(number.Value, at);
    }

    Symbol ReadName(params SymbolKind[] kinds)
    {
        if (!data.IsLabel)
            throw data.Unexpected("a name");
        var symbol = translation.Find(new(data.Spelling.ToString(), data.Span), kinds);
        data.Next();
        return symbol;
    }
}
