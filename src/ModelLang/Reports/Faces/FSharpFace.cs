using static ModelLang.Reports.Faces.SourceCode;

namespace ModelLang.Reports.Faces;

/// <summary>Writes a face as an F# module, with a submodule for each thing that can be done to a symbol.</summary>
sealed class FSharpFace
{
    /// <summary>A key type must not hide the names that this module or its users need.</summary>
    static readonly string[] Needed =
    [
        "With",
        "Records",
        "Level",
        "Marginal",
        "Value",
        "Model",
        "Solution",
        "Solver",
        "Variable",
        "Equation",
        "Objective",
        "Constraint",
        "Linear",
        "Optimal",
        "Feasible",
        "Infeasible",
        "Unbounded",
        "Stopped",
        "Failed",
        "Free",
        "Positive",
        "Binary",
        "Integer",
        "Some",
        "None",
        "Ok",
        "Error",
        "Result",
        "Option",
        "List",
        "Seq",
        "Set",
        "Map",
        "Array",
        "String",
        "Tags",
        "System",
        "ModelLang",
    ];

    static readonly string[] Keywords = """
        abstract and as asr assert base begin break checked class component const constraint continue default delegate do done downcast
        downto elif else end exception extern false finally fixed for fun function global if in include inherit inline interface internal
        land lazy let lor lsl lsr lxor match member mixin mod module mutable namespace new null of open or override parallel private
        process protected public pure rec return sig static struct tailcall then to trait true try type upcast use val virtual void when
        while with yield _
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    readonly SourceCode code = new();
    readonly Face face;
    readonly KeyNames keys;

    FSharpFace(Face face) => (this.face, keys) = (face, new KeyNames(face, new NameScope(Needed)));

    public static string Write(Face face, string name, string? space)
    {
        var writer = new FSharpFace(face);
        string module = string.Join('.', (space?.Split('.') ?? []).Append(name).Select(Identifier));
        writer.code.Line(face.Header);
        writer.code.Line($"module {module}");
        writer.code.Line();
        writer.code.Line("#nowarn \"49\" // A name in a model may start with a capital.");
        writer.code.Line();
        writer.code.Line("open ModelLang.FSharp");
        writer.WriteAll();
        return writer.code.ToString();
    }

    static string Identifier(string name) => Keywords.Contains(name) || !char.IsLetter(name[0]) ? $"``{name}``" : name;

    static string Take(NameScope scope, string name) => Identifier(scope.Take(NameScope.Plain(name)));

    void WriteAll()
    {
        foreach (var type in face.KeyTypes)
            WriteKeyType(type);
        WriteModule("With", "Gives the model data in place of its own.", symbol => symbol.IsInput, Input);
        WriteRecords();
        WriteModule(
            "Level",
            "The levels of variables, objectives and equations.",
            symbol => symbol.Kind is FaceKind.Variable or FaceKind.Equation or FaceKind.Derived,
            symbol => Numbers(symbol, "level", "levelsAs")
        );
        WriteModule(
            "Marginal",
            "The marginals of variables and equations.",
            symbol => symbol.Kind is FaceKind.Variable or FaceKind.Equation,
            symbol => Numbers(symbol, "marginal", "marginalsAs")
        );
        WriteModule(
            "Value",
            "Sets and parameters, as the run left them.",
            symbol => symbol.Kind is FaceKind.Set or FaceKind.Parameter or FaceKind.SymbolicParameter,
            Value
        );
    }

    void WriteKeyType(KeyType type)
    {
        string name = keys[type];
        code.Declare($"A member of {type.Summary}", $"type {name} =", $"    | {name} of {(type.IsWhole ? "int" : "string")}");
        code.Depth++;
        code.Declare("As the model writes it.", $"member this.Label = match this with {name} label -> label");
        foreach (var (constant, label) in keys.Constants(type))
            code.Line($"static member {constant} = {name} {Literal(label)}");
        code.Depth--;
    }

    /// <summary>Each function is named for its symbol, and is given as its parameters and its body.</summary>
    void WriteModule(string name, string summary, Func<FaceSymbol, bool> belongs, Func<FaceSymbol, (string, string)> function)
    {
        if (!face.Symbols.Any(belongs))
            return;
        code.Declare(summary, "[<RequireQualifiedAccess>]", $"module {name} =");
        code.Depth++;
        // A function named like these would hide them from the functions after it.
        var scope = new NameScope("int", "box");
        foreach (var symbol in face.Symbols.Where(belongs))
        {
            var (parameters, body) = function(symbol);
            code.Declare(symbol.Summary, $"let {Take(scope, symbol.Name)} {parameters} =", $"    {body}");
        }
        code.Depth--;
    }

    void WriteRecords()
    {
        var sets = face.Symbols.Where(symbol => symbol is { IsInput: true, Columns.Count: > 0 }).ToList();
        if (sets.Count == 0)
            return;
        code.Declare(
            "Gives a set a member for each record, and parameters over it an entry.",
            "[<Sealed; AbstractClass>]",
            "type Records ="
        );
        code.Depth++;
        var scope = new NameScope(NameScope.Inherited);
        foreach (var set in sets)
        {
            var arguments = new NameScope(
                ["records", "key", "model", "columns", "name", "value", .. Needed, .. face.KeyTypes.Select(type => keys[type])]
            );
            var columns = set.Columns.Select(column => (Name: column, Argument: Take(arguments, column))).ToList();
            string optional = string.Concat(columns.Select(column => $", ?{column.Argument}: 'Record -> float"));
            string pairs = string.Join("; ", columns.Select(column => $"({Literal(column.Name)}, {column.Argument})"));
            code.Declare(
                set.Summary,
                $"static member {Take(scope, set.Name)}(records: 'Record seq, key: 'Record -> {KeyType(set)}{optional}) =",
                $"    let columns = [ for name, value in [ {pairs} ] do if value.IsSome then name, value.Value ]",
                $"    fun (model: Model) -> Model.withRecords {Literal(set.Name)} records key columns model"
            );
        }
        code.Depth--;
    }

    (string, string) Input(FaceSymbol symbol)
    {
        var (type, function) = (symbol.Kind, symbol.Key.Length) switch
        {
            (FaceKind.Parameter, 0) => ("float", "withScalar"),
            (FaceKind.Parameter, _) => ($"({KeyType(symbol)} * float) seq", "withParameter"),
            (FaceKind.SymbolicParameter, 0) => ("string", "withText"),
            (FaceKind.SymbolicParameter, _) => ($"({KeyType(symbol)} * string) seq", "withTexts"),
            _ => ($"{KeyType(symbol)} seq", "withSet"),
        };
        return ($"(data: {type}) (model: Model)", $"model |> Model.withPlainLabels |> Model.{function} {Literal(symbol.Name)} data");
    }

    (string, string) Value(FaceSymbol symbol)
    {
        string name = Literal(symbol.Name);
        return symbol.Kind switch
        {
            FaceKind.Parameter => Numbers(symbol, "scalar", "parameterAs"),
            FaceKind.Set => Reading($"{KeyType(symbol)} list", $"[ for at in Solution.members {name} solution -> {Key(symbol)} ]"),
            _ when symbol.Key.Length == 0 => Reading("string", $"Solution.text {name} solution"),
            _ => Reading(
                $"Map<{KeyType(symbol)}, string>",
                $"Map [ for KeyValue(at, text) in Solution.texts {name} solution -> {Key(symbol)}, text ]"
            ),
        };
    }

    (string, string) Numbers(FaceSymbol symbol, string single, string keyed) =>
        symbol.Key.Length == 0
            ? Reading("float", $"Solution.{single} {Literal(symbol.Name)} solution")
            : Reading($"KeyedValues<{KeyType(symbol)}, 1>", $"Solution.{keyed} {Literal(symbol.Name)} (fun at -> {Key(symbol)}) solution");

    static (string, string) Reading(string type, string body) => ($"(solution: Solution) : {type}", body);

    string KeyType(FaceSymbol symbol) =>
        symbol.Key is [var only] ? keys[only] : $"({string.Join(" * ", symbol.Key.Select(type => keys[type]))})";

    /// <summary>The key that the labels <c>at</c> stand for.</summary>
    string Key(FaceSymbol symbol)
    {
        var parts = symbol.Key.Select(
            (type, k) => type is null ? $"at[{k}]" : $"{keys[type]}({(type.IsWhole ? $"int (at[{k}])" : $"at[{k}]")})"
        );
        return symbol.Key.Length == 1 ? parts.Single() : $"({string.Join(", ", parts)})";
    }
}
