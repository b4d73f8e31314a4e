using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Sweeping;

/// <summary>Reads a table of cases. What its headings mean is for <see cref="CasePlan"/> to say.</summary>
sealed class ScenarioFile(string path)
{
    public const string NameHeading = "scenario";
    readonly DiagnosticBag diagnostics = new();

    public static List<Scenario> Read(string path)
    {
        var file = new ScenarioFile(path);
        var cases = ModelException.Guard(file.Cases);
        return file.diagnostics.HasErrors ? throw new ModelException(new RunResult(file.diagnostics.Items)) : cases;
    }

    /// <summary>A title may stand above the table.</summary>
    static int RowsAboveHeadings(Sheet sheet)
    {
        const int MostTitleRows = 20;
        using var row = sheet.Open();
        for (int passed = 0; passed <= MostTitleRows && row.Read(); passed++)
        {
            for (int column = 0; column < row.Width; column++)
            {
                if (CellText.Clean(row[column]).Equals(NameHeading, StringComparison.OrdinalIgnoreCase))
                    return passed;
            }
        }
        return 0;
    }

    /// <summary>The decimal mark of the numbers that can be read in only one way, if they agree on it.</summary>
    static char? MarkOf(Sheet sheet, int nameColumn)
    {
        HashSet<char> marks = [];
        using var row = sheet.Open();
        while (row.Read())
        {
            for (int column = 0; column < row.Width; column++)
            {
                if (column != nameColumn && row.Stored(column) is null && NumberText.MarkOf(row[column]) is { } mark)
                    marks.Add(mark);
            }
        }
        return marks.Count == 1 ? marks.Single() : null;
    }

    /// <summary>With no mark to go by, 1,500 may be fifteen hundred or one and a half, and is no number.</summary>
    static double? NumberIn(string cell, char? mark) => mark is null && cell.Contains(',') ? null : NumberText.Parse(cell, mark ?? '.');

    List<Scenario> Cases()
    {
        var (file, limits) = (new DataFile(path, IsGrid: false, default), new Limits());
        var reading = new DataReading(new LabelPool(), new DataFiles(new FileGate(), limits), diagnostics, default);
        var sheet = DataFileReader.OpenSheet(new OpenFile(path, SourceReader.ReadBytes(path, default), limits), file, NameHeading, reading);
        using var row = sheet.Open();
        int titleRows = RowsAboveHeadings(sheet);
        for (int passed = 0; passed <= titleRows; passed++)
        {
            if (!row.Read())
                throw new DiagnosticException(sheet.At(SweepMessages.NoCases(), 1, 0));
        }
        var (headings, top) = (Headings(sheet, row), row.Row);
        int nameColumn = Array.FindIndex(headings, heading => heading.Equals(NameHeading, StringComparison.OrdinalIgnoreCase));
        if (nameColumn < 0)
            throw new DiagnosticException(sheet.At(SweepMessages.NoNameColumn(headings), top, 0));
        var table = new Table(sheet, headings, top, nameColumn, MarkOf(sheet, nameColumn));
        List<Scenario> cases = [];
        while (!diagnostics.IsFull && row.Read())
            cases.Add(Case(table, row));
        return cases.Count > 0 ? cases : throw new DiagnosticException(sheet.At(SweepMessages.NoCases(), top, 0));
    }

    string[] Headings(Sheet sheet, RowReader row)
    {
        var headings = new string[row.Width];
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        for (int column = 0; column < headings.Length; column++)
        {
            headings[column] = CellText.Clean(row[column]);
            if (headings[column].Length > 0 && !seen.Add(headings[column]))
                diagnostics.Add(sheet.At(SweepMessages.NamedTwice(headings[column]), row.Row, column));
        }
        return headings;
    }

    Scenario Case(Table table, RowReader row)
    {
        var (sheet, headings, top, nameColumn, mark) = table;
        var values = new OrderedDictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, string> numbers = [],
            folders = [];
        int line = row.Row;
        for (int column = 0; column < Math.Max(row.Width, headings.Length); column++)
        {
            string heading = headings.ElementAtOrDefault(column) ?? "";
            string cell = row.Stored(column) is { } stored ? Numbers.Exact(stored) : CellText.Unguard(row[column]).ToString();
            if (row.Fault(column) is { } fault)
                diagnostics.Add(sheet.At(fault, line, column));
            else if (heading.Length == 0 && cell.Length > 0)
                diagnostics.Add(sheet.At(SweepMessages.NoHeading(), line, column));
            if (heading.Length == 0 || column == nameColumn)
                continue;
            (values[heading], folders[heading]) = (cell, Path.GetDirectoryName(path) ?? "");
            if (row.Stored(column) is null && cell.Any(char.IsAsciiDigit) && NumberIn(cell, mark) is { } number)
                numbers[heading] = Numbers.Exact(number);
        }
        return new Scenario(CellText.Clean(CellText.Unguard(row[nameColumn])), values)
        {
            Place = Place,
            Numbers = numbers,
            Folders = folders,
        };

        // What is wrong with a whole column is placed at its heading.
        Diagnostic Place(Diagnostic diagnostic, string? name)
        {
            int column = name is null ? nameColumn : Array.IndexOf(headings, name);
            return column < 0 ? diagnostic : sheet.At(diagnostic, CasePlan.ConcernsColumn(diagnostic) ? top : line, column);
        }
    }

    sealed record Table(Sheet Sheet, string[] Headings, int Top, int NameColumn, char? Mark);
}
