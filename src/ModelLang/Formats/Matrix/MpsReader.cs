using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Formats.Matrix;

/// <summary>Reads MPS, with fields parted by blanks or, where names hold blanks, in the fixed columns.</summary>
sealed class MpsReader
{
    readonly MatrixFile file = new();
    readonly Dictionary<string, Declared> rows = [];
    readonly Dictionary<string, string> firstSets = [];
    readonly MpsLines lines;
    string section = "";
    string? objectiveName;
    FileRow? quadratic;
    bool inIntegers, hasObjective;

    MpsReader(SourceText source, bool fixedColumns) => lines = new(source, fixedColumns);

    /// <summary>If neither layout fits, the fault is told in the one that read further.</summary>
    public static MatrixFile Read(SourceText source)
    {
        try
        {
            return new MpsReader(source, fixedColumns: false).ReadAll();
        }
        catch (DiagnosticException free)
        {
            try
            {
                return new MpsReader(source, fixedColumns: true).ReadAll();
            }
            catch (DiagnosticException laidOut) when (laidOut.Diagnostic.Line <= free.Diagnostic.Line)
            {
                throw new DiagnosticException(free.Diagnostic);
            }
        }
    }

    MatrixFile ReadAll()
    {
        while (section != "ENDATA")
        {
            if (!lines.Advance())
                throw new DiagnosticException(MatrixMessages.Unfinished(lines.End, "ENDATA"));
            if (lines.IsIndented || !ReadHeading())
                ReadData();
        }
        foreach (var (row, kind, side, range) in rows.Values.Select(row => (row.Row, row.Kind, row.Side, row.Range)))
        {
            double width = Math.Abs(range ?? (kind == "E" ? 0 : double.PositiveInfinity));
            bool upwards = kind == "G" || (kind == "E" && range > 0);
            row.Sides = kind == "N" ? Interval.All
                : double.IsInfinity(width) ? upwards ? Interval.AtLeast(side) : Interval.AtMost(side)
                : upwards ? new(side, side + width) : new(side - width, side);
            file.Constant = row == file.Objective ? -side : file.Constant;
        }
        foreach (var column in file.Columns.Where(column => column is { IsInteger: true, Lower: null, Upper: null }))
            column.Upper = 1;
        if (lines.SawNegatedNote)
            Negate();
        return file;
    }

    void Negate()
    {
        (file.Maximize, file.Constant) = (!file.Maximize, -file.Constant);
        foreach (var (pair, value) in file.Objective.Products?.ToList() ?? [])
            file.Objective.Products![pair] = -value;
        var terms = file.Objective.Terms;
        for (int term = 0; term < terms.Count; term++)
            terms[term] = (terms[term].Column, -terms[term].Value);
    }

    bool ReadHeading()
    {
        string word = lines[0].ToUpperInvariant();
        switch (word)
        {
            case "NAME" or "OBJSENSE" or "OBJNAME" when rows.Count == 0:
            case "ROWS" or "LAZYCONS" or "COLUMNS" or "RHS" or "RANGES" or "BOUNDS" or "ENDATA" when lines.Count == 1:
            case "USERCUTS" or "SOS" or "INDICATORS" when lines.Count == 1:
                section = word;
                if (word != "NAME" && lines.Count > 1)
                    ReadObjectiveSetting(1);
                return true;
            case "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX":
                (section, quadratic) = (word, word is "QSECTION" or "QCMATRIX" ? Row(1).Row : file.Objective);
                return true;
            case "SETS" or "CSECTION":
            case "GENCONS" or "PWLOBJ":
                throw new DiagnosticException(MatrixMessages.Unsupported(lines.At(0), $"a section {word}"));
            default:
                return false;
        }
    }

    void ReadData()
    {
        switch (section)
        {
            case "OBJSENSE" or "OBJNAME":
                ReadObjectiveSetting(0);
                break;
            case "ROWS" or "LAZYCONS" or "USERCUTS":
                ReadRow();
                break;
            case "SOS":
                ReadSetLine();
                break;
            case "INDICATORS":
                ReadIndicator();
                break;
            case "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX":
                ReadProducts();
                break;
            case "COLUMNS":
                ReadEntries();
                break;
            case "RHS" or "RANGES":
                ReadSides();
                break;
            case "BOUNDS":
                ReadBound();
                break;
            default:
                throw Expected(0, "a section, such as NAME or ROWS");
        }
    }

    void ReadObjectiveSetting(int field)
    {
        if (section == "OBJNAME")
            objectiveName = lines[field];
        else
        {
            file.Maximize = lines[field].ToUpperInvariant() switch
            {
                "MAX" or "MAXIMIZE" => true,
                "MIN" or "MINIMIZE" => false,
                _ => throw Expected(field, "MAX or MIN"),
            };
        }
    }

    void ReadRow()
    {
        string kind = lines[0].ToUpperInvariant();
        if (kind is not ("N" or "L" or "G" or "E"))
            throw Expected(0, "N, L, G or E");
        if (lines.Count != 2)
            throw lines.Count < 2 ? Expected(1, "a row's name") : Expected(2, "the end of the line");
        bool isObjective = kind == "N" && !hasObjective && (objectiveName ?? lines[1]) == lines[1];
        hasObjective |= isObjective;
        var row = isObjective ? file.Objective : new(lines[1]);
        (row.Name, row.Span) = (lines[1], lines.At(1));
        if (!rows.TryAdd(lines[1], new(row, kind)))
            throw new DiagnosticException(MatrixMessages.RepeatedRow(lines.At(1)));
        // A cut is a hint that the other rows imply, and solvers are free to leave it out.
        if (!isObjective && section != "USERCUTS")
            file.Rows.Add(row);
    }

    void ReadEntries()
    {
        if (lines[1] == "'MARKER'")
        {
            inIntegers = lines[2] switch { "'INTORG'" => true, "'INTEND'" => false, _ => throw Expected(2, "'INTORG' or 'INTEND'") };
            return;
        }
        int column = file.Column(lines.At(0));
        file.Columns[column].IsInteger |= inIntegers;
        for (int field = 1; field < Math.Max(2, lines.Count); field += 2)
            Row(field).Row.Terms.Add(
                (column, double.IsFinite(Number(field + 1)) ? Number(field + 1) : throw Expected(field + 1, "a finite number")));
    }

    /// <summary>The name of the set is optional, and sets after the first are alternatives that no reader uses.</summary>
    void ReadSides()
    {
        int first = lines.Count % 2;
        for (int field = first; field < Math.Max(2, lines.Count); field += 2)
        {
            var (row, value) = (Row(field), MatrixReader.AsBound(Number(field + 1)));
            if (first == 1 && !IsFirstSet(lines[0]))
                continue;
            if (section == "RHS")
                row.Side = value;
            else
                row.Range = value;
        }
    }

    void ReadBound()
    {
        string kind = lines[0].ToUpperInvariant();
        bool takesValue = kind switch
        {
            "UP" or "LO" or "FX" or "UI" or "LI" or "SC" or "SI" => true,
            "FR" or "MI" or "PL" or "BV" => false,
            _ => throw Expected(0, "a kind of bound, such as UP, LO, FX or FR"),
        };
        int field = lines.Count >= 4 || (lines.Count == 3 && file.FindColumn(lines[takesValue ? 1 : 2]) is null == takesValue) ? 2 : 1;
        var column = file.Columns[Column(field)];
        double value = takesValue ? MatrixReader.AsBound(Number(field + 1)) : 0;
        if (field == 2 && !IsFirstSet(lines[1]))
            return;
        column.IsInteger |= kind is "UI" or "LI" or "BV" or "SI";
        column.IsSemi |= kind is "SC" or "SI";
        (column.Lower, column.Upper) = kind switch
        {
            "LO" or "LI" => (value, column.Upper),
            "FX" => (value, value),
            "FR" => (double.NegativeInfinity, double.PositiveInfinity),
            "MI" => (double.NegativeInfinity, column.Upper),
            "PL" => (column.Lower, double.PositiveInfinity),
            "BV" => (0, 1),
            _ => (column.Lower ?? (value < 0 ? double.NegativeInfinity : null), (double?)value),
        };
    }

    /// <summary>A set begins with <c>S1 [SOS] name [priority]</c>, and each member is <c>[set] column weight</c>.</summary>
    void ReadSetLine()
    {
        string kind = lines[0].ToUpperInvariant();
        bool isMember = file.Sets.Count > 0 && lines.Count >= 2 && file.FindColumn(lines[lines.Count - 2]) is not null && lines[1] != "SOS";
        if (isMember)
            file.Sets[^1].Members.Add((Column(lines.Count - 2), Number(lines.Count - 1)));
        else if (kind is "S1" or "S2")
            file.Sets.Add(new(lines[lines[1] == "SOS" && lines.Count > 2 ? 2 : Math.Min(1, lines.Count - 1)], kind[1] - '0', lines.At(0)));
        else
            throw Expected(0, file.Sets.Count == 0 ? "S1 or S2" : "a column and its weight, or S1 or S2");
    }

    /// <summary>
    /// QUADOBJ and QSECTION give one triangle of a Hessian, QMATRIX all of it, and QCMATRIX all of the Q in <c>x·Q·x</c>.
    /// </summary>
    void ReadProducts()
    {
        int left = Column(0);
        for (int field = 1; field == 1 || field < lines.Count; field += 2)
        {
            int right = Column(field);
            double share = section == "QCMATRIX" ? 1 : section == "QMATRIX" || left == right ? 0.5 : 1;
            double value = Number(field + 1);
            quadratic!.AddProduct(left, right, double.IsFinite(value) ? share * value : throw Expected(field + 1, "a finite number"));
        }
    }

    void ReadIndicator()
    {
        if (!lines[0].Equals("IF", StringComparison.OrdinalIgnoreCase))
            throw Expected(0, "IF");
        Row(1).Row.OnlyIf = (Column(2), Number(3) is 0 or 1 ? (int)Number(3) : throw Expected(3, "0 or 1"));
    }

    int Column(int field) =>
        file.FindColumn(lines[field]) ?? throw Undeclared(field, "column", "COLUMNS", file.Columns.Select(known => known.Name));

    bool IsFirstSet(string name) => firstSets.TryAdd(section, name) || firstSets[section] == name;

    Declared Row(int field) => rows.GetValueOrDefault(lines[field]) ?? throw Undeclared(field, "row", "ROWS", rows.Keys);

    double Number(int field) => MatrixReader.Number(lines[field]) ?? throw Expected(field, "a number");

    DiagnosticException Expected(int field, string what) => new(MatrixMessages.Expected(lines.At(field), what));

    DiagnosticException Undeclared(int field, string kind, string where, IEnumerable<string> known) =>
        field >= lines.Count ? Expected(field, $"a {kind}'s name") : new(MatrixMessages.Undeclared(lines.At(field), kind, where, known));

    sealed record Declared(FileRow Row, string Kind)
    {
        public double Side { get; set; }

        public double? Range { get; set; }
    }
}
