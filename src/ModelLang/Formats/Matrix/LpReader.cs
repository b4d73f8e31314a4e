using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Formats.Matrix;

/// <summary>Reads the linear and quadratic parts of the CPLEX LP format, as CPLEX, Gurobi, GLPK, CBC and HiGHS write it.</summary>
sealed class LpReader(SourceText source)
{
    const int LongestKeyword = 15;
    readonly LpScanner scanner = new(source);
    readonly MatrixFile file = new();
    readonly HashSet<string> rowNames = [];

    enum Section { None, Rows, Cuts, Bounds, Binaries, Generals, Semis, Sets, End }

    LpToken Current => scanner.Current;

    bool AtLabel => Current.Kind is LpTokenKind.Name or LpTokenKind.Number && scanner.Next.Kind == LpTokenKind.Colon;

    bool AtColumn => Current.Kind == LpTokenKind.Name && !AtLabel && SectionHere() == Section.None;

    bool AtNumber => Current.Kind == LpTokenKind.Number || (Current.Kind == LpTokenKind.Name && Word(Current) is "INF" or "INFINITY");

    public MatrixFile Read()
    {
        ReadObjective();
        for (var section = Section.None; section != Section.End;)
        {
            if (Current.Kind == LpTokenKind.End)
                throw new DiagnosticException(MatrixMessages.Unfinished(scanner.Here, "End"));
            if (SectionHere() is not Section.None and var next)
            {
                section = next;
                SkipHeading();
            }
            else
                ReadItem(section);
        }
        return file;
    }

    string Word(LpToken token) => token.Length > LongestKeyword ? "" : scanner.TextOf(token).ToString().ToUpperInvariant();

    /// <summary>A keyword is one only at the start of a line, and not where it is used as a name.</summary>
    bool MayBeKeyword => Current is { Kind: LpTokenKind.Name, BeginsLine: true } && !AtLabel && !scanner.Next.IsRelation;

    Section SectionHere() =>
        !MayBeKeyword ? Section.None : Word(Current) switch
        {
            "ST" or "S.T." or "ST." => Section.Rows,
            "SUBJECT" or "SUCH" or "LAZY" when Word(scanner.Next) is "TO" or "THAT" or "CONSTRAINTS" => Section.Rows,
            "USER" when Word(scanner.Next) == "CUTS" => Section.Cuts,
            "BOUND" or "BOUNDS" => Section.Bounds,
            "BIN" or "BINARY" or "BINARIES" => Section.Binaries,
            "GENERAL" when Word(scanner.Next) == "CONSTRAINTS" => throw Unsupported("general constraints"),
            "GEN" or "GENERAL" or "GENERALS" or "INT" or "INTEGER" or "INTEGERS" => Section.Generals,
            "SEMI" or "SEMIS" => Section.Semis,
            "SOS" => Section.Sets,
            "END" => Section.End,
            _ => Section.None,
        };

    void SkipHeading()
    {
        string word = Word(scanner.Take());
        if (word == "SEMI" && Current.Kind == LpTokenKind.Minus)
            scanner.Take();
        if (word is "SUBJECT" or "SUCH" or "LAZY" or "USER" || (word == "SEMI" && Word(Current) == "CONTINUOUS"))
            scanner.Take();
        if (Current is { Kind: LpTokenKind.Colon, BeginsLine: false })
            scanner.Take();
    }

    void ReadObjective()
    {
        file.Maximize = Word(Current) switch
        {
            "MIN" or "MINIMIZE" or "MINIMISE" or "MINIMUM" => false,
            "MAX" or "MAXIMIZE" or "MAXIMISE" or "MAXIMUM" => true,
            _ => throw Expected("'Minimize' or 'Maximize'"),
        };
        scanner.Take();
        file.Objective.Span = scanner.Here;
        file.Objective.Name = ReadLabel() ?? "";
        file.Constant = ReadSum(file.Objective) ?? 0;
    }

    void ReadItem(Section section)
    {
        switch (section)
        {
            case Section.Rows:
                file.Rows.Add(ReadRow());
                break;
            case Section.Cuts:
                // A cut is a hint that the other rows imply, and solvers are free to leave it out.
                _ = ReadRow();
                break;
            case Section.Sets:
                file.Sets.Add(ReadSet());
                break;
            case Section.Bounds:
                ReadBound();
                break;
            case Section.Binaries:
                var binary = ReadColumn();
                (binary.IsInteger, binary.Lower, binary.Upper) = (true, Math.Max(0, binary.Lower ?? 0), Math.Min(1, binary.Upper ?? 1));
                break;
            case Section.Generals:
                ReadColumn().IsInteger = true;
                break;
            case Section.Semis:
                ReadColumn().IsSemi = true;
                break;
            default:
                throw Expected("'+', '-' or 'Subject To'");
        }
    }

    string? ReadLabel()
    {
        if (!AtLabel)
            return null;
        string label = scanner.TextOf(scanner.Take()).ToString();
        scanner.Take();
        return label;
    }

    FileRow ReadRow()
    {
        var at = scanner.Here;
        string? label = ReadLabel();
        if (label is not null && !rowNames.Add(label))
            throw new DiagnosticException(MatrixMessages.RepeatedRow(at));
        var row = new FileRow(label ?? string.Create(CultureInfo.InvariantCulture, $"c{file.Rows.Count + 1}")) { Span = at };
        ReadRelated(row);
        if (scanner.TextOf(Current) is not "->")
            return row;
        if (row is not { Terms: [(var binary, 1)], Sides: (0, 0) or (1, 1) })
            throw new DiagnosticException(MatrixMessages.NotASwitch(at));
        scanner.Take();
        row.OnlyIf = (binary, (int)row.Sides.Lower);
        row.Terms.Clear();
        ReadRelated(row);
        return row;
    }

    /// <summary><c>name: S1:: x:1 y:2</c>, where the name may be left out.</summary>
    FileSet ReadSet()
    {
        var at = scanner.Here;
        string? name = ReadLabel();
        string? kind = Current.Kind == LpTokenKind.Colon ? name : ReadLabel();
        if (kind?.ToUpperInvariant() is not ("S1" or "S2") || Current.Kind != LpTokenKind.Colon)
            throw Expected("'S1::' or 'S2::'");
        scanner.Take();
        var set = new FileSet(name ?? kind, kind[1] - '0', at);
        // A member and the next set's name both end in a colon, and only a number after it tells them apart.
        while (AtLabel && scanner.AfterNext.Kind is LpTokenKind.Number or LpTokenKind.Plus or LpTokenKind.Minus)
        {
            int column = TakeColumn();
            scanner.Take();
            set.Members.Add((column, ReadNumber()));
        }
        return set;
    }

    void ReadRelated(FileRow row)
    {
        double? left = ReadSum(row);
        var relation = ReadRelation();
        bool numberComesFirst = row.Terms.Count == 0 && row.Products is null && left is not null;
        if (!numberComesFirst)
        {
            row.Sides = Side(relation, ReadNumber()) - (left ?? 0);
            return;
        }
        double constant = ReadSum(row, stopAtLineEnd: true) ?? throw Expected("a number or a column");
        row.Sides = Side(Reversed(relation), MatrixReader.AsBound(left!.Value));
        if (Current.IsRelation)
            row.Sides = row.Sides.Intersect(Side(ReadRelation(), ReadNumber()));
        row.Sides -= constant;
    }

    /// <summary>Adds terms to a row, and returns the sum of the bare numbers among them, or null if there was nothing to read.</summary>
    double? ReadSum(FileRow row, bool stopAtLineEnd = false)
    {
        double? constant = null;
        while (Current.IsSign || (constant is null && (AtColumn || At("[") || (AtNumber && !AtLabel))))
        {
            if (stopAtLineEnd && constant is not null && row.Terms.Count == 0 && Current.BeginsLine)
                break;
            double value = ReadSigns();
            if (At("["))
            {
                ReadProducts(row, value);
                constant ??= 0;
                continue;
            }
            var at = scanner.Here;
            bool hasNumber = AtNumber;
            value *= hasNumber ? TakeNumber() : 1;
            constant ??= 0;
            if (AtColumn && !(hasNumber && stopAtLineEnd && Current.BeginsLine))
                row.Terms.Add((TakeColumn(), double.IsFinite(value) ? value : throw Expected("a finite number", at)));
            else if (hasNumber && (double.IsFinite(value) || (constant == 0 && Current.IsRelation && row.Terms.Count == 0)))
                constant += value;
            else
                throw hasNumber ? Expected("a finite number", at) : Expected("a number or a column");
        }
        return constant;
    }

    /// <summary><c>[ 2 x ^ 2 + 3 x * y ]</c>, which in the objective is followed by <c>/ 2</c>.</summary>
    void ReadProducts(FileRow row, double sign)
    {
        List<(int Left, int Right, double Value)> products = [];
        for (scanner.Take(); !At("]");)
        {
            var at = scanner.Here;
            double value = ReadSigns() * (AtNumber ? TakeNumber() : 1);
            int left = Current.Kind == LpTokenKind.Name ? TakeColumn() : throw Expected("a column or ']'");
            bool isSquare = At("^");
            _ = isSquare || At("*") ? scanner.Take() : throw Expected("'^ 2' or '*'");
            int right = isSquare ? TakeTwo(left) : Current.Kind == LpTokenKind.Name ? TakeColumn() : throw Expected("a column");
            products.Add((left, right, double.IsFinite(value) ? value : throw Expected("a finite number", at)));
        }
        scanner.Take();
        bool isHalved = At("/") || At("/2");
        if (isHalved && scanner.TextOf(scanner.Take()) is "/")
            TakeTwo(0);
        foreach (var (left, right, value) in products)
            row.AddProduct(left, right, sign * (isHalved ? value / 2 : value));

        int TakeTwo(int result)
        {
            _ = At("2") ? scanner.Take() : throw Expected("2");
            return result;
        }
    }

    bool At(string text) => scanner.TextOf(Current).SequenceEqual(text);

    void ReadBound()
    {
        bool numberComesFirst = Current.IsSign || AtNumber;
        var (number, relation) = numberComesFirst ? (ReadNumber(), Reversed(ReadRelation())) : default;
        var column = ReadColumn();
        if (numberComesFirst)
            Limit(column, relation, number);
        else if (Word(Current) == "FREE")
        {
            scanner.Take();
            (column.Lower, column.Upper) = (double.NegativeInfinity, double.PositiveInfinity);
            return;
        }
        if (!numberComesFirst || Current.IsRelation)
            Limit(column, ReadRelation(), ReadNumber());
    }

    static void Limit(FileColumn column, LpTokenKind relation, double number)
    {
        column.Lower = relation == LpTokenKind.AtMost ? column.Lower : number;
        column.Upper = relation == LpTokenKind.AtLeast ? column.Upper : number;
    }

    static Interval Side(LpTokenKind relation, double number) =>
        relation == LpTokenKind.AtMost
            ? Interval.AtMost(number)
            : relation == LpTokenKind.AtLeast ? Interval.AtLeast(number) : Interval.Exactly(number);

    static LpTokenKind Reversed(LpTokenKind relation) =>
        relation == LpTokenKind.AtMost ? LpTokenKind.AtLeast : relation == LpTokenKind.AtLeast ? LpTokenKind.AtMost : relation;

    FileColumn ReadColumn() => AtColumn ? file.Columns[TakeColumn()] : throw Expected("a column");

    int TakeColumn()
    {
        int column = file.Column(scanner.Here);
        scanner.Take();
        return column;
    }

    LpTokenKind ReadRelation() => Current.IsRelation ? scanner.Take().Kind : throw Expected("'+', '-', '<=', '>=' or '='");

    double ReadSigns()
    {
        double sign = 1;
        while (Current.IsSign)
            sign *= scanner.Take().Kind == LpTokenKind.Minus ? -1 : 1;
        return sign;
    }

    double ReadNumber() => MatrixReader.AsBound(ReadSigns() * TakeNumber());

    double TakeNumber()
    {
        double number = (AtNumber ? MatrixReader.Number(scanner.TextOf(Current)) : null) ?? throw Expected("a number");
        scanner.Take();
        return number;
    }

    DiagnosticException Expected(string what, Span? at = null) => scanner.TextOf(Current) switch
    {
        "^" or "*" => Unsupported("a product outside square brackets, or of more than two columns"),
        "" when Current.Start > 0 => new(MatrixMessages.Unfinished(scanner.Here, "End")),
        _ => new(MatrixMessages.Expected(at ?? scanner.Here, what)),
    };

    DiagnosticException Unsupported(string what) => new(MatrixMessages.Unsupported(scanner.Here, what));
}
