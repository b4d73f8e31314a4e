using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates tables in CSV files and workbooks: reading becomes <c>from</c>, and writing <c>save</c> or <c>printf</c>.</summary>
sealed class TablePort(Translation translation)
{
    readonly Dictionary<string, TableCommand> declared = [];

    public IReadOnlyList<Statement> Declare(TableCommand table, Scope scope)
    {
        if (table.IsImmediate)
            return WriteCsv(table, scope);
        declared[table.Name.Text] = table;
        return [];
    }

    public TableCommand Find(Name name) =>
        declared.GetValueOrDefault(name.Text)
            ?? throw new DiagnosticException(PortingMessages.Undeclared(name.Span, name.Text, "table", declared.Keys));

    public List<GivenData> Read(TableCommand table)
    {
        HashSet<Symbol> reads = [];
        var file = translation.Reading(reads, () => FileOf(table, Scope.Top));
        ImmutableArray<string> keys = [.. table.Keys.Select(ColumnOf).Select(key => key == "RECNO" && table.IsImmediate ? "#" : key)];
        var fields = table.Fields.Where(field => (field.Direction ?? table.Direction) != "OUT").ToList();
        bool isPivot = table.Arguments.Any(argument => argument is TextTerm { Value: "2D" or "2d" });
        file = file with { Keys = isPivot ? keys[..^1] : keys, IsGrid = isPivot };

        var setName = !table.ReadsSet ? null : (table.Rows ?? table.Keys.FirstOrDefault()?.Term) as NameTerm;
        var set = setName is null ? null : translation.Find(setName.Name, SymbolKind.Set);
        var parameters = fields.ConvertAll(field => Target(field, table));
        var symbolic = fields.Zip(parameters).Where(pair => pair.Second.IsSymbolic).Select(pair => ColumnOf(pair.First));
        file = WithRenames(file, [.. keys, .. symbolic], isPivot || fields.Exists(field => field.Across is not null), set);

        List<GivenData> given = set is null ? [] : [new(set, [isPivot ? Members(file, keys.Length) : file], table.Span) { Reads = reads }];
        foreach (var (field, parameter) in fields.Zip(parameters))
        {
            var own = isPivot || field.Across is not null ? file with { IsGrid = true } : file with { Column = ColumnOf(field) };
            given.Add(new(parameter, [own], field.Term.Span) { Reads = reads });
        }

        return given;
    }

    /// <summary>A row for each member of the table's set, or else for each entry of its first symbol.</summary>
    public IReadOnlyList<Statement> Write(TableCommand table, Scope scope)
    {
        if (table.Direction == "IN" && table.Fields.All(field => field.Direction is null or "IN"))
            return [];
        var first = table.Fields.SelectMany(field => field.Term.Walk()).OfType<NameTerm>()
            .Select(name => translation.TryFind(name.Name.Text)).FirstOrDefault(symbol => symbol?.Arity == table.Keys.Length);
        var over = table.Rows is { } rows ? translation.Sets.Bind(rows as BracesTerm ?? new([rows], null, rows.Span), scope)
            : first is not null ? translation.Sets.Whole(first, scope)
            : translation.Sets.Bind(null, scope);
        if (over.Positions.Count != table.Keys.Length || table.Fields.Any(field => field.Across is not null))
            throw new DiagnosticException(AmplMessages.TableForm(table.Span));

        // A key may name an index for the fields to use, and a field with no subscripts takes the keys.
        string[] names =
            [.. table.Keys.Select((key, place) => key is { Column: not null, Term: NameTerm index } ? index.Name.Text : $"#{place}")];
        var inner = names.Zip(over.Positions).Aggregate(over.Inner, (outer, key) => outer.With(new(key.First, key.Second)));
        ImmutableArray<Term> subscripts = [.. names.Select(name => new NameTerm(new(name, table.Span), [], null, table.Span))];
        Term Indexed(Term term) => term is NameTerm { Subscripts.IsEmpty: true } whole && translation.TryFind(whole.Name.Text)?.Arity > 0
            ? whole with { Subscripts = subscripts }
            : term;

        ImmutableArray<SaveItem> items =
        [
            .. table.Keys.Zip(over.Positions, (key, position) => new SaveItem(position, ColumnOf(key))),
            .. table.Fields.Select(field => new SaveItem(translation.Terms.Value(Indexed(field.Term), inner), ColumnOf(field))),
        ];
        var each = over.Positions.Count > 0 ? over.List : Once(table.Span);
        return [new SaveStatement(items, FileOf(table, scope) with { Delimiter = null, Beside = translation.Main },
            table.Span) { Each = each }];
    }

    static string ColumnOf(TableField field) =>
        field.Column ?? (field.Term is NameTerm name
            ? name.Name.Text + (name.Suffix is { } suffix ? "." + suffix.Text : "")
            : field.Term.Span.Text);

    /// <summary>The members of a grid are its filled cells, even those that hold 0.</summary>
    static DataFile Members(DataFile grid, int arity) =>
        grid with { IsGrid = false, Keys = [], Down = arity - 1, Across = 1, Members = "filled" };

    static string Tail(Term term) => term switch { TextTerm text => text.Value, InfixTerm joined => Tail(joined.Operands[^1]), _ => "" };

    Symbol Target(TableField field, TableCommand table)
    {
        var name = field.Term as NameTerm
            ?? throw new DiagnosticException(AmplMessages.Malformed(table.Span, "Set <- [keys], parameter ~ column"));
        var indices = table.Keys.Select(key => key.Term).Concat(field.Across?.Items.Select(item => (item as InfixTerm)?.Operands[0]) ?? []);
        bool isInOrder = name.Subscripts.Select(subscript => subscript.Span.Text).SequenceEqual(indices.Select(index => index?.Span.Text));
        bool isHeadedByMembers = field.Across is null || (field.Column == "" && table.Fields.Length == 1);
        if (name.Suffix is not null || !(name.Subscripts.IsEmpty || isInOrder) || !isHeadedByMembers)
            throw new DiagnosticException(AmplMessages.TableForm(field.Term.Span));
        return translation.Find(name.Name, SymbolKind.Parameter);
    }

    /// <summary>The file among a table's texts, and the range, table or sheet that is named after it, or else like the table.</summary>
    DataFile FileOf(TableCommand table, Scope scope)
    {
        string driver = (table.Arguments.FirstOrDefault() as TextTerm)?.Value.ToLowerInvariant() ?? "";
        bool IsFile(Term argument) => Path.GetExtension(Tail(argument)).ToLowerInvariant() is ".csv" or ".xlsx" or ".xls" or ".xlsm";
        var path = table.IsImmediate ? table.Arguments[1]
            : table.Arguments.FirstOrDefault(IsFile)
                ?? (driver is "amplxl" or "amplcsv" ? table.Arguments.FirstOrDefault(each => each is not TextTerm) : null);
        if ((table.Over is not null && !table.IsImmediate) || (path is null && driver is not ("amplxl" or "amplcsv")))
            throw new DiagnosticException(AmplMessages.TableDriver(table.Span));

        path ??= new TextTerm(table.Name.Text + (driver == "amplxl" ? ".xlsx" : ".csv"), table.Span);
        DataFile file;
        if (path is TextTerm { Value: var written })
        {
            file = translation.Context.Preview.Find(written, path.Span, translation.Main) ?? new(written, IsGrid: false, path.Span);
        }
        else
        {
            var name = translation.Terms.Value(path, scope with { AsText = true });
            file = new("", IsGrid: false, path.Span) { Computed = name, Beside = translation.Main };
        }

        var options = table.Arguments.Skip(1).OfType<TextTerm>().Where(text => text != path).Select(text => text.Value).ToList();
        string? Option(string name) =>
            options.Find(option => option.StartsWith(name + "=", StringComparison.Ordinal))?[(name.Length + 1)..];
        if (Option("SQL") is not null || Option("header") == "false" || Option("write") == "append")
            throw new DiagnosticException(AmplMessages.TableForm(table.Span));
        if (table.IsImmediate || driver == "amplcsv" || Tail(path).EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
            return file with { Delimiter = Option("sep") };
        string? range = options.Find(option =>
            !option.Contains('=') && option.ToLowerInvariant() is not ("odbc" or "2d" or "verbose" or "overwrite"));
        return file with { Range = (range ?? table.Name.Text).TrimEnd('$') };
    }

    /// <summary>Keeps apart the labels in a file that differ only in case, from each other and from those of the listing.</summary>
    DataFile WithRenames(DataFile file, List<string> columns, bool hasLabelsAcross, Symbol? set)
    {
        if (file.Beside is null || file.Computed is not null)
            return file;
        var rows = DataPreview.Rows(translation.Context.Preview.Sheet(file, ""));
        string[] header = rows.FirstOrDefault() ?? [];
        var places = columns.Select(column => Array.IndexOf(header, column)).Where(place => place >= 0).ToList();
        var cells = rows.Skip(1).SelectMany(row => places.Select(row.ElementAtOrDefault))
            .Concat(hasLabelsAcross ? header.Except(columns) : []);
        List<(string, string)> renames = [];
        foreach (string cell in cells.OfType<string>().Distinct().Where(cell => cell.Length > 0 && Numerals.Read(cell) is null))
        {
            set?.HasWords = true;
            string label = translation.Labels.Quoted(cell, file.Span);
            if (label != cell)
                renames.Add((cell, label));
        }

        return file with { Renames = [.. renames] };
    }

    /// <summary>MathProg quotes every label that is not a number, which <c>save</c> would not.</summary>
    List<Statement> WriteCsv(TableCommand table, Scope scope)
    {
        Span at = table.Span;
        var file = translation.Terms.Value(table.Arguments[1], scope with { AsText = true });
        var over = translation.Sets.Bind(table.Over, scope);
        string header = string.Join(',', table.Fields.Select(ColumnOf)).Replace("%", "%%", StringComparison.Ordinal);
        var row = new PrintfStatement(new TextLiteral(string.Join(',', table.Fields.Select(_ => "%v")) + "\n", at),
            [.. table.Fields.Select(field => translation.Terms.Value(field.Term, over.Inner))], file, at);
        return [new PrintfStatement(new TextLiteral(header + "\n", at), [], file, at) { Anew = true }, .. Loop(over.List, [row])];
    }
}
