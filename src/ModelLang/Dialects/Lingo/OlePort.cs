using System.Collections.Immutable;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Lingo;

/// <summary>
/// Translates <c>@OLE</c>. The port reads the workbook with <c>from</c>, but its members and blanks are needed here too, since LINGO's
/// subscripts count positions and a blank cell makes a variable.
/// </summary>
sealed class OlePort(Porter porter)
{
    DataPreview Preview => porter.Context.Preview;

    public void Read(DataLine line, OleCall call, Entity[] targets)
    {
        var book = Preview.Get(PathOf(call), call.Span, call.Span);
        var files = call.Ranges.Length == 1 && targets.Length > 1
            ? Columns(Cells(book, call.Ranges[0]), targets)
            : [.. Ranges(call, targets.Select(target => target.Name.Text)).Select(range => Cells(book, range))];
        targets[0].Layouts.Add(line.Layout with { BlankLineBefore = false });
        foreach (var (target, file) in targets.Zip(files).OrderBy(pair => pair.First is Quantity))
        {
            if (target is LingoSet set)
                ReadMembers(set, file);
            else
                ReadValues((Quantity)target, file, line);
        }
    }

    /// <summary>Each item goes to its own range, or all go side by side to one.</summary>
    public List<Statement> Write(ExportLine line, OleCall call, Frame frame)
    {
        string path = PathOf(call);
        var book = Preview.Find(path, call.Span, call.Span) ?? new(path, IsGrid: false, call.Span);
        bool sharesRange = call.Ranges.Length == 1 && line.Items.Length > 1;
        var groups = sharesRange ? [line.Items] : line.Items.Select(item => ImmutableArray.Create(item));
        var ranges = sharesRange ? call.Ranges : Ranges(call, line.Items.Select(item => item.Span.Text));
        return [.. groups.Zip(ranges, (items, range) => Save(items, book with { Range = range, InOrder = true }, frame, line.Span))];
    }

    static int Width(Entity target) => (target as LingoSet)?.Primitives.Count ?? 1;

    /// <summary>With no ranges given, each is named like its set or attribute.</summary>
    static ImmutableArray<string> Ranges(OleCall call, IEnumerable<string> names) =>
        call.Ranges.IsEmpty ? [.. names]
        : call.Ranges.Length == names.Count() ? call.Ranges
        : throw new DiagnosticException(LingoDataMessages.RangeCount(call.Span, names.Count(), call.Ranges.Length));

    /// <summary>With no name, LINGO takes the workbook that is open in Excel.</summary>
    string PathOf(OleCall call)
    {
        if (call.Path.Length > 0)
            return Path.HasExtension(call.Path) ? call.Path : call.Path + ".xlsx";
        var books = porter.Context.Files.NamesIn("", call.Span)
            .Where(name => Path.GetExtension(name).ToLowerInvariant() is ".xlsx" or ".xls" or ".xlsm");
        if (books.ToList() is not [var only])
            throw new DiagnosticException(LingoDataMessages.WhichWorkbook(call.Span));
        porter.Diagnostics.Add(LingoDataMessages.OnlyWorkbook(call.Span, only));
        return only;
    }

    DataFile Cells(DataFile book, string range)
    {
        var (sheet, cells) = CellRange.SplitSheet(range);
        var workbook = Preview.Open(book).Workbook(book.Span);
        if (workbook.FindName(cells, sheet) is not null || CellRange.ParseExact(cells) is not { } area)
            return book with { Range = range, InOrder = true };
        return book with { Sheet = sheet ?? workbook.Sheets.FirstOrDefault().Name, Range = area.ToString(), InOrder = true };
    }

    /// <summary>One range for several names has a column for each attribute, and for each position of a set.</summary>
    List<DataFile> Columns(DataFile whole, Entity[] targets)
    {
        var sheet = (WorkbookSheet)Preview.Sheet(whole, "");
        var area = OrderedCells.Extent(sheet);
        if (area.Right - area.Left + 1 != targets.Sum(Width))
            throw new DiagnosticException(LingoDataMessages.RangeWidth(whole.Span, targets.Sum(Width), area.Right - area.Left + 1));
        List<DataFile> files = [];
        foreach (var target in targets)
        {
            files.Add(whole with { Sheet = sheet.Name, Range = (area with { Right = area.Left + Width(target) - 1 }).ToString() });
            area = area with { Left = area.Left + Width(target) };
        }

        return files;
    }

    void ReadMembers(LingoSet set, DataFile file)
    {
        if (set.HasMembers || set.Filter is not null)
            throw new DiagnosticException(LingoMessages.GivenTwice(file.Span, $"The membership of {set.Name.Text}"));
        var members = Preview.Entries(file, new(set.Name.Text, Width(set), [], CellKind.None)).Select(entry => entry.Key).ToList();
        set.File = file;
        if (set.IsPrimitive)
            set.Labels = members.ConvertAll(member => member[0]);
        else
            set.Listed = members.ConvertAll(member => member.Zip(set.Primitives, Position).ToArray());

        int Position(string label, LingoSet primitive) =>
            primitive.Position(label) is > 0 and var place ? place : throw primitive.NotAMember(label, file.Span);
    }

    void ReadValues(Quantity quantity, DataFile file, DataLine line)
    {
        var area = OrderedCells.Extent(Preview.Sheet(file, quantity.Name.Text));
        long cells = Math.Max(0, (area.Right - area.Left + 1L) * (area.Bottom - area.Top + 1));
        if (quantity.Set is { IsPrimitive: true, HasMembers: false } unsized && cells > 1)
            unsized.Last = new NumberTerm(cells, line.Span);
        long size = quantity.Set is null || cells == 1 ? 1 : porter.Constants.Size(quantity.Set, line.Span);
        if (cells != size)
            throw new DiagnosticException(LingoMessages.ValueCount(line.Span, quantity.Name.Text, size, cells));

        // Each cell's key is its place in the range.
        var places = new TupleList(1);
        var values = new double[size];
        for (int place = 0; place < size; place++)
            values[places.Add([place])] = double.NaN;
        foreach (var (key, value) in Preview.Entries(file, new(quantity.Name.Text, 1, [], CellKind.Number) { Keys = () => places }))
            values[(int)Numerals.Read(key[0])!] = value ?? double.NaN;

        if (line.IsStart)
            (quantity.Start, quantity.StartFile) = (values, file);
        else if (quantity.Values is not null)
            throw new DiagnosticException(LingoMessages.GivenTwice(line.Span, $"The data of {quantity.Name.Text}"));
        else
            (quantity.Values, quantity.File, quantity.IsKnown) = (values, file, !Array.Exists(values, double.IsNaN));
    }

    SaveStatement Save(ImmutableArray<Term> items, DataFile file, Frame frame, Span at)
    {
        LoopHead? head = null;
        if (items is [LoopTerm { Function: "@WRITEFOR" } loop])
            (head, items) = (loop.Head, loop.Bodies);
        var named = items.SelectMany(item => item is LoopTerm ? [] : item.Walk()).OfType<NameTerm>().Where(name => name.IsBare);
        var owner = named.Select(name => porter.Catalogue.Find(name.Name.Text))
            .Select(entity => entity as LingoSet ?? (entity as Quantity)?.Set)
            .FirstOrDefault(set => set is not null);
        head ??= owner is null ? null : new(owner.Name, [], null);

        var over = porter.Indices.Bind(head is null ? [] : [head], frame);
        var values = items.SelectMany(item =>
            item is NameTerm name && over.Inner.Find(item) is null && porter.Catalogue.Find(name.Name.Text) is LingoSet set
            ? porter.Indices.Key(set, name, over.Inner)
            : [porter.Terms.Value(item, over.Inner)]);
        return new([.. values.Select(value => new SaveItem(value, null))], file, at) { Each = head is null ? Once(at) : over.List };
    }
}
