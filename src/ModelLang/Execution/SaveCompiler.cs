using System.Globalization;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Formats.Gdx;
using ModelLang.Formats.Tables;
using ModelLang.Reports;
using ModelLang.Syntax;

namespace ModelLang.Execution;

/// <summary>Compiles <c>save</c>. The file's extension says what to write.</summary>
sealed class SaveCompiler(Job job, Interpreter interpreter, Compiler compiler)
{
    readonly Store store = interpreter.Store;
    readonly OutputFiles files = interpreter.Output.Files;

    public Action<DataFile> Compile(Save save)
    {
        // A run that writes nothing needs the content only if it may read it back.
        if (job.StopAtSolve is not null && !Usage.Flatten(job.Program.Statements).Exists(statement => ReadsFileAfter(statement, save)))
            return _ => { };

        var items = save.Content.Items;
        var values = Array.ConvertAll(items, item => item is ShowSymbol ? null : Listings.Cell(item, compiler));
        var table = save.Content.Each is { } space ? Table(space, values!) : null;
        return file =>
        {
            if (GdxFormat.IsGdxPath(file.Path))
                WriteGdx(save, values, file);
            else if (table is not null)
                Write(file, [Headed("Sheet1", items.Select(item => item.Title), table(), file)]);
            else
                Write(file, [.. items.Zip(values, (item, value) => Block(item, value, file))]);
        };
    }

    static bool ReadsFileAfter(BoundStatement statement, Save save) =>
        statement is LoadResults or Load { Data: [DataFile] }
        && (statement is not Load { IsDeclaration: true } || statement.Span.Source != save.Span.Source
            || statement.Span.Start > save.Span.Start);

    void WriteGdx(Save save, Func<object>?[] values, DataFile file)
    {
        if (save.Content.Each is not null || file.Clauses.Any())
            throw new DiagnosticException(GdxMessages.NeedsWholeSymbol(save.Span));
        var export = new GdxExport(store, save.Span);
        if (save.TakesAll)
            export.AddAll(save.Content.Items.Select(item => ((ShowSymbol)item).Symbol));
        foreach (var (item, value) in save.TakesAll ? [] : save.Content.Items.Zip(values))
        {
            string name = MdlWords.IsName(item.Title) ? item.Title : MdlWords.FreshName(item.Title, _ => false);
            if (item is ShowSymbol whole)
                export.Add(name, whole.Symbol, whole.Suffix);
            else
                export.Add(name, value!() as double? ?? throw new DiagnosticException(GdxMessages.NeedsWholeSymbol(save.Span)));
        }

        foreach (var (name, set) in save.Aliases)
            export.AddAlias(name, set);
        byte[] bytes = export.ToBytes();
        files.Open(file.Path, append: false, anew: true, file.Span).Write(bytes);
    }

    void Write(DataFile file, List<CellBlock> blocks)
    {
        string extension = Path.GetExtension(file.Path).ToLowerInvariant();
        if (extension is not (".csv" or ".xlsx" or ".xlsm" or ".xls"))
            throw new DiagnosticException(TableMessages.UnknownFormat(file.Span, file.Path));
        if (blocks.Count != 1 && (extension == ".csv" || (file.Sheet ?? file.Range) is not null))
            throw new DiagnosticException(TableMessages.OneTableOnly(file.Span));
        string[] allowed = extension == ".csv" ? [] : ["sheet", "range", "matching"];
        if (file.Clauses.Select(clause => clause.Word).Except([.. allowed, "down", "across", "no header", "ordered"])
            .FirstOrDefault() is { } stray)
            throw new DiagnosticException(TableMessages.ClauseDoesNotApply(file.Span, stray, "a file that is saved"));
        if (file.InPlace && !file.IsBlock)
            throw new DiagnosticException(TableMessages.ClauseDoesNotApply(file.Span, "matching", "a table without 'down' or 'across'"));

        if (extension == ".csv")
            CsvWriter.Write(files.Open(file.Path, append: false, anew: true, file.Span), blocks[0].Rows, blocks[0].Width);
        else
            blocks.ForEach(block => files.Write(file, block, store.Cancellation));
    }

    /// <summary>A row for every tuple, zeros and all. A label that is a whole number is written as one.</summary>
    Func<List<object?[]>> Table(Space space, Func<object>[] cells)
    {
        List<object?[]> rows = [];
        var walk = new Walk(compiler, space, Support.Anything, () =>
        {
            rows.Add([.. cells.Select(cell => AsCell(cell()))]);
            store.CheckSize(rows.Count, "rows", space.Span);
            return true;
        });
        return () =>
        {
            rows = [];
            walk.Run();
            return rows;
        };

        static object AsCell(object value) =>
            value is string text && int.TryParse(text, CultureInfo.InvariantCulture, out int whole)
                && text == whole.ToString(CultureInfo.InvariantCulture)
                ? (double)whole
                : value;
    }

    static CellBlock Headed(string title, IEnumerable<string> headers, IEnumerable<object?[]> rows, DataFile file) =>
        file.InOrder || file.IsBlock || file.NoHeader ? new(title, [.. rows]) : new(title, [[.. headers], .. rows]) { HasHeader = true };

    CellBlock Block(DisplayItem item, Func<object>? value, DataFile file)
    {
        if (item is not ShowSymbol { Symbol: var symbol } whole)
            return Headed(item.Title, [item.Title], [[value!()]], file);
        if (file.InOrder && symbol is not SetSymbol)
            return new(item.Title, InOrder(whole, file));

        var listing = new Listings(store).Of(symbol, whole.Suffix, whole.Span);
        if (!file.IsBlock)
        {
            var table = ResultTables.Of(listing);
            return Headed(item.Title, table.Headers, table.Rows, file);
        }

        var (down, across) = (file.Down ?? 0, file.Across ?? 0);
        if (down + across != symbol.Arity)
            throw new DiagnosticException(TableMessages.WrongBlock(file.Span, symbol.Name, symbol.Arity, down + across));
        object Cell(ListingRow row) => symbol is not SetSymbol set ? row.Values[0]
            : store[set].Descriptions.GetValueOrDefault(store.Labels.Entry("", store.Labels.Intern(row.Index)),
                down * across > 0 ? "Y" : "");
        int Rank(int position, string label) =>
            symbol.Domain!.SetAt(position) is { Arity: 1 } set ? store[set].Members.Find(store.Labels.Find(label)) : 0;
        return CellBlock.Grid(item.Title, [.. listing.Rows.Select(row => (row.Index, Cell(row)))], down, across, Rank);
    }

    List<object?[]> InOrder(ShowSymbol whole, DataFile file)
    {
        var keys = DataLoader.KeysOf(whole.Symbol, store)
            ?? throw new DiagnosticException(TableMessages.ClauseDoesNotApply(file.Span, "ordered", "an open domain"));
        object ValueAt(int entry) => store[whole.Symbol] switch
        {
            ParameterState text when whole.Symbol is ParameterSymbol { Type: ParameterType.Symbolic } =>
                store.Labels.Text((int)text.At(keys[entry], file.Span)),
            ParameterState parameter => parameter.At(keys[entry], file.Span),
            var results => ((ResultState)results).Read(whole.Suffix ?? Suffix.L, keys[entry], file.Span),
        };
        return [.. Enumerable.Range(0, keys.Count).Select(entry => new[] { ValueAt(entry) })];
    }
}
