using static ModelLang.Reports.Faces.SourceCode;

namespace ModelLang.Reports.Faces;

/// <summary>Writes a face as an immutable C# class around a model, with its key types and its results nested in it.</summary>
sealed class CSharpFace
{
    /// <summary>A key type must not hide the names that the class needs.</summary>
    static readonly string[] Needed =
    [
        "Untyped",
        "Load",
        "Run",
        "Results",
        "Label",
        "LoadOptions",
        "RunOptions",
        "RunResult",
        "ResultEntry",
        "ParameterEntry",
        "TextEntry",
        "CancellationToken",
        "CultureInfo",
        "ModelLang",
        "System",
        "TRecord",
        .. NameScope.Inherited,
    ];

    readonly SourceCode code = new();
    readonly Face face;
    readonly string name;
    readonly NameScope scope;
    readonly KeyNames keys;

    CSharpFace(Face face, string name)
    {
        (this.face, this.name) = (face, Needed.Contains(name) ? name + "Model" : name);
        scope = new NameScope([this.name, .. Needed]);
        keys = new KeyNames(face, scope);
    }

    public static string Write(Face face, string name, string? space)
    {
        var writer = new CSharpFace(face, name);
        writer.code.Line(face.Header);
        writer.code.Line("#nullable enable");
        writer.code.Line();
        foreach (
            string used in new[]
            {
                "System",
                "System.Collections.Generic",
                "System.Globalization",
                "System.Linq",
                "System.Threading",
                "ModelLang",
            }
        )
            writer.code.Line($"using {used};");
        if (space is not null)
        {
            writer.code.Line();
            writer.code.Line($"namespace {space};");
        }
        writer.WriteClass();
        return writer.code.ToString();
    }

    /// <summary>The <c>@</c> lets any word be a name, and callers need not write it.</summary>
    static string Argument(NameScope arguments, string column) =>
        "@" + arguments.Take(char.IsLetter(column[0]) ? NameScope.Plain(column) : NameScope.Pascal(column));

    void WriteClass()
    {
        code.Declare(
            $"The inputs and results of {face.Source}.",
            $"public sealed class {name}(global::ModelLang.Model model)",
            "{"
        );
        code.Depth++;
        code.Declare(
            "The model, with the data given so far.",
            "public global::ModelLang.Model Untyped { get; } = model.WithPlainLabels();"
        );
        code.Declare(
            "Reads the model's file.",
            $"public static {name} Load(string path, LoadOptions? options = null) => new(global::ModelLang.Model.Load(path, options));"
        );
        code.Declare(
            "Runs the whole program.",
            "public Results Run(RunOptions? options = null, CancellationToken cancellation = default) => new(Untyped.Run(options, cancellation));"
        );
        foreach (var input in face.Symbols.Where(symbol => symbol.IsInput))
            WriteInput(input);
        foreach (var type in face.KeyTypes)
            WriteKeyType(type);
        WriteResults();
        End();
    }

    void WriteInput(FaceSymbol symbol)
    {
        var (type, call) = (symbol.Kind, symbol.Key.Length) switch
        {
            (FaceKind.Parameter, 0) => ("double", "With"),
            (FaceKind.Parameter, _) => ($"IEnumerable<({KeyType(symbol)} Key, double Value)>", "With"),
            (FaceKind.SymbolicParameter, 0) => ("string", "WithText"),
            (FaceKind.SymbolicParameter, _) => ($"IEnumerable<({KeyType(symbol)} Key, string Text)>", "WithText"),
            _ => ($"IEnumerable<{KeyType(symbol)}>", "WithSet"),
        };
        string method = scope.Take("With" + NameScope.Pascal(symbol.Name));
        code.Declare(
            symbol.Summary,
            $"public {name} {method}({type} data) => new(Untyped.{call}({Literal(symbol.Name)}, data));"
        );
        if (symbol.Columns.Count == 0)
            return;
        var arguments = new NameScope(["records", "key", "columns", .. Needed]);
        var columns = symbol.Columns.Select(column => (Name: column, Argument: Argument(arguments, column))).ToList();
        string optional = string.Concat(columns.Select(column => $", Func<TRecord, double>? {column.Argument} = null"));
        code.Declare(
            $"A member for each record, and an entry of some parameters, for {symbol.Summary}",
            [
                $"public {name} {method}<TRecord>(IEnumerable<TRecord> records, Func<TRecord, {KeyType(symbol)}> key{optional})",
                "{",
                "    List<(string, Func<TRecord, double>)> columns = [];",
                .. columns.Select(column =>
                    $"    if ({column.Argument} is not null) columns.Add(({Literal(column.Name)}, {column.Argument}));"
                ),
                $"    return new(Untyped.WithRecords({Literal(symbol.Name)}, records, key, columns));",
                "}",
            ]
        );
    }

    void WriteKeyType(KeyType type)
    {
        code.Declare(
            $"A member of {type.Summary}",
            $"public readonly record struct {keys[type]}({(type.IsWhole ? "int" : "string")} Label)",
            "{"
        );
        code.Depth++;
        foreach (var (constant, label) in keys.Constants(type))
            code.Declare(label, $"public static {keys[type]} {constant} => new({Literal(label)});");
        End();
    }

    void WriteResults()
    {
        code.Declare("The symbols after a run.", "public sealed class Results(RunResult run)", "{");
        code.Depth++;
        code.Declare("The run, with its status, solves and output.", "public RunResult Untyped { get; } = run;");
        var properties = new NameScope(["Untyped", "Results", "CultureInfo", .. NameScope.Inherited]);
        foreach (var symbol in face.Symbols.Where(symbol => symbol.Kind != FaceKind.Family))
        {
            var (type, value) = Result(symbol);
            code.Declare(
                symbol.Summary,
                $"public {type} {properties.Take(NameScope.Pascal(symbol.Name))} =>",
                $"    {value};"
            );
        }
        End();
    }

    (string Type, string Value) Result(FaceSymbol symbol)
    {
        string quoted = Literal(symbol.Name);
        if (symbol.Kind == FaceKind.Set)
            return ($"IReadOnlyList<{KeyType(symbol)}>", $"[.. Untyped.Set({quoted}).Select(at => {Key(symbol)})]");
        var (entry, read) = symbol.Kind switch
        {
            FaceKind.Parameter => ("ParameterEntry", "Parameter"),
            FaceKind.SymbolicParameter => ("TextEntry", "SymbolicParameter"),
            _ => ("ResultEntry", symbol.Kind == FaceKind.Equation ? "Equation" : "Variable"),
        };
        return symbol.Key.Length == 0
            ? (entry, $"Untyped.{read}({quoted})[Array.Empty<object>()]")
            : ($"KeyedResult<{KeyType(symbol)}, {entry}>", $"Untyped.{read}({quoted}).By(at => {Key(symbol)})");
    }

    void End()
    {
        code.Depth--;
        code.Line("}");
    }

    string KeyType(FaceSymbol symbol) => Tupled([.. symbol.Key.Select(type => keys[type])]);

    /// <summary>The key that the labels <c>at</c> stand for.</summary>
    string Key(FaceSymbol symbol) => Tupled([.. symbol.Key.Select(Part)]);

    string Part(KeyType? type, int position) =>
        type is null ? $"at[{position}]"
        : type.IsWhole ? $"new {keys[type]}(int.Parse(at[{position}], CultureInfo.InvariantCulture))"
        : $"new {keys[type]}(at[{position}])";

    static string Tupled(string[] parts) => parts is [var only] ? only : $"({string.Join(", ", parts)})";
}
