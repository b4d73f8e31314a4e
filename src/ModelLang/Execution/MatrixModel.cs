using System.Globalization;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Formats.Matrix;
using ModelLang.Generation;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>
/// An LP or MPS file as a program: symbols that hold its results, and one solve, whose problem is copied from the file.
/// Rows or columns whose names differ only in their labels share a symbol.
/// </summary>
sealed class MatrixModel
{
    readonly MatrixFile file;
    readonly List<Symbol> symbols = [];
    readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "solve" };
    readonly (Group<VariableSymbol> Group, string[] Labels)?[] columns;
    readonly List<(Group<EquationSymbol> Group, List<(FileRow Row, string[] Labels)> Rows)> equations = [];
    readonly Group<VariableSymbol> objective;

    MatrixModel(MatrixFile file)
    {
        this.file = file;
        var names = new FileNames();
        Dictionary<(string, int), Group<VariableSymbol>> variables = [];
        columns = new (Group<VariableSymbol>, string[])?[file.Columns.Count];
        foreach (var (number, column) in file.Columns.Index().Where(each => !Workarounds.IsSpent(each.Item)))
        {
            var (symbol, labels) = names.Split(column.Name);
            if (!variables.TryGetValue((symbol, labels.Length), out var group))
                variables[(symbol, labels.Length)] = group = Declare(
                    symbol,
                    column.Span,
                    name => Variable(name, labels.Length)
                );
            columns[number] = (group, labels);
        }
        var rows = file.Rows.Select(row => (Row: row, Name: names.Split(row.Name)));
        foreach (var same in rows.GroupBy(each => (each.Name.Symbol, each.Name.Labels.Length)))
        {
            var group = Declare(same.Key.Symbol, same.First().Row.Span, name => Equation(name, same.Key.Length));
            equations.Add((group, [.. same.Select(each => (each.Row, each.Name.Labels))]));
        }
        string aim = file.Objective.Name.Length > 0 ? NameEscape.Readable(file.Objective.Name) : "objective";
        objective = Declare(aim, file.Objective.Span, Objective);
    }

    public static bool IsMatrix(string path) => MatrixExport.FormatOf(path) is not null;

    public static Job Load(string path, bool isAlone, LoadOptions options)
    {
        var model = new MatrixModel(
            isAlone ? MatrixReader.ReadFile(path) : throw new DiagnosticException(MatrixMessages.NotAlone(path))
        );
        var program = model.Program();
        var diagnostics = new DiagnosticBag();
        _ = HostData.Settings(program, options.Settings, diagnostics);
        if (diagnostics.HasErrors)
            throw new ModelException(new RunResult(diagnostics.Items));
        string name = Path.GetFileNameWithoutExtension(
            path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path
        );
        return new(program, name, new FileGate(options.ConfineFilesTo, options.ForbidFiles), options.Limits)
        {
            Matrix = model,
            Sources = [path],
        };
    }

    public GeneratedProblem Generate(Generator generator, string name)
    {
        var writer = generator.Writer;
        writer.Start(name, relaxed: false);
        int[] numbers = [.. Enumerable.Range(0, columns.Length).Select(column => AddColumn(generator, column))];
        var problem = writer.Problem;
        (problem.Maximize, problem.ObjectiveConstant) = (file.Maximize, file.Constant);
        problem.ObjectiveName = Single(writer, objective.Name, objective.Symbol.Span);
        foreach (var (column, cost) in file.Objective.Terms)
            problem.Cost[numbers[column]] = cost;
        if (ProductsOf(writer, file.Objective, numbers) is { } products)
            problem.Cost[products] = 1;
        RowBlock[] blocks = [.. equations.Select(equation => AddRows(writer, equation.Group, equation.Rows, numbers))];
        foreach (var set in file.Sets)
        {
            int[] members = [.. set.Members.OrderBy(member => member.Weight).Select(member => numbers[member.Column])];
            problem.SosSets.Add(
                new(Single(writer, set.Name, set.Span), set.Type, members, [.. Enumerable.Range(1, members.Length)])
            );
        }
        return new(problem, blocks, writer.Owners, TimeSpan.Zero);
    }

    static Domain DomainOf(int arity) => arity == 0 ? Domain.Scalar : Domain.Unrestricted(arity);

    static VariableSymbol Variable(Name name, int arity) =>
        new(name, null) { Domain = DomainOf(arity), Type = VariableType.Free };

    /// <summary>The body is never generated. It only gives the equation its place.</summary>
    static EquationSymbol Equation(Name name, int arity) =>
        new(name, null)
        {
            Domain = DomainOf(arity),
            Body = new(Space.Point, [], new ListedRows([], new(), []), name.Span),
        };

    static EntryName Single(RowWriter writer, string name, Span span)
    {
        var tuples = new TupleList(0);
        return new(writer.AddFamily(new(name, tuples, span)), tuples.Add([]));
    }

    VariableSymbol Objective(Name name) =>
        new(name, null)
        {
            Domain = Domain.Scalar,
            IsObjective = true,
            Maximize = file.Maximize,
            Definition = new Constant(0, name.Span),
        };

    /// <summary>A file may use one name for a row and a column, or tell names apart by case. Results then number the later ones.</summary>
    Group<T> Declare<T>(string name, Span span, Func<Name, T> create)
        where T : Symbol
    {
        string unique = name;
        for (int count = 2; !taken.Add(unique); count++)
            unique = string.Create(CultureInfo.InvariantCulture, $"{name}_{count}");
        var symbol = create(new(unique, span));
        symbol.Id = symbols.Count;
        symbols.Add(symbol);
        return new(symbol, name);
    }

    BoundProgram Program()
    {
        var last = new ModelSymbol(new("solve", default), null) { Domain = Domain.Scalar, Id = symbols.Count };
        var aim = new EntryRead(objective.Symbol, null, [], ValueKind.Linear, objective.Symbol.Span);
        EquationSymbol[] rows = [.. equations.Select(equation => equation.Group.Symbol)];
        var solve = new Solve(null, rows, aim, file.Maximize, Relaxed: false, objective.Symbol.Span)
        {
            Declared = symbols.Count,
        };
        return new([.. symbols, last], [solve], last);
    }

    int AddColumn(Generator generator, int number)
    {
        if (columns[number] is not var (group, labels))
            return -1;
        var (written, problem) = (file.Columns[number], generator.Writer.Problem);
        int column = generator.ColumnsOf(group.Symbol).ColumnOf(problem.Labels.Intern(labels), written.Span);
        (problem.ColumnLower[column], problem.ColumnUpper[column]) = (
            written.Lower ?? 0,
            written.Upper ?? double.PositiveInfinity
        );
        problem.Kinds[column] = (written.IsInteger, written.IsSemi) switch
        {
            (false, false) => ColumnKind.Continuous,
            (true, false) => ColumnKind.Integer,
            (false, true) => ColumnKind.SemiContinuous,
            (true, true) => ColumnKind.SemiInteger,
        };
        int family = problem.ColumnNames[column].Family;
        if (problem.Families[family].Name != group.Name)
            problem.Families[family] = new(group.Name, problem.Families[family].Tuples, group.Symbol.Span);
        return column;
    }

    /// <summary>The column that stands for a row's quadratic terms, if it has any.</summary>
    static int? ProductsOf(RowWriter writer, FileRow row, int[] numbers)
    {
        var terms = new ProductTerms("file", row.Span);
        var products = (row.Products ?? []).Where(product => product.Value != 0).ToList();
        foreach (var ((left, right), value) in products)
            terms.Add(numbers[left], numbers[right], value);
        return products.Count == 0 ? null : writer.Define(writer.Numbered("file.products", row.Span), terms.Finish());
    }

    static RowBlock AddRows(
        RowWriter writer,
        Group<EquationSymbol> group,
        List<(FileRow Row, string[] Labels)> rows,
        int[] numbers
    )
    {
        var problem = writer.Problem;
        var tuples = new TupleList(group.Symbol.Arity);
        var block = new RowBlock(group.Symbol, tuples, problem.RowCount, TimeSpan.Zero);
        int family = writer.AddFamily(new(group.Name, tuples, group.Symbol.Span));
        foreach (var (row, labels) in rows)
        {
            foreach (var (column, value) in row.Terms)
            {
                problem.TermColumns.Add(numbers[column]);
                problem.TermValues.Add(value);
            }
            if (ProductsOf(writer, row, numbers) is { } products)
            {
                problem.TermColumns.Add(products);
                problem.TermValues.Add(1);
            }
            int number = problem.EndRow(
                new(family, tuples.Add(problem.Labels.Intern(labels))),
                row.Sides.Lower,
                row.Sides.Upper
            );
            if (row.OnlyIf is var (binary, level))
                problem.Implications.Add(
                    new(number, [new(LinearForm.Of(numbers[binary]) - level, Comparison.Equal)], row.Span)
                );
        }
        return block;
    }

    /// <summary>A symbol, and its name as the file has it.</summary>
    sealed record Group<T>(T Symbol, string Name);
}
