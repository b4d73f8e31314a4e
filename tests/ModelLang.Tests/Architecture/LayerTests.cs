using System.Reflection;
using System.Runtime.CompilerServices;

namespace ModelLang.Tests.Architecture;

public class LayerTests
{
    /// <summary>A folder may use only those before it.</summary>
    static readonly string[] Layers =
    [
        "Text",
        "Diagnostics",
        "Files",
        "Syntax",
        "Data",
        "Formats.Gdx",
        "Formats.Tables",
        "Dialects",
        "Binding",
        "Problems",
        "Reformulation",
        "Routing",
        "Solvers",
        "Workers",
        "Pipeline",
        "Formats",
        "Analysis",
        "Evaluation",
        "Generation",
        "Reports",
        "Building",
        "Execution",
        "Sweeping",
    ];

    static readonly ILookup<Type, Type> Uses = TypeUses.Of(typeof(Model).Assembly);

    /// <summary>A type at the root stands in the last folder that it needs, so only that folder and later ones may use it.</summary>
    [Fact]
    public void Dependencies_run_one_way_between_folders_and_through_the_root() =>
        AssertNone(
            from uses in Uses
            where FolderOf(uses.Key) is not null
            from used in uses
            let needed = LayerOf(used, [])
            where !Layers.Contains(FolderOf(uses.Key)) || needed > LayerOf(uses.Key, [])
            select $"{uses.Key.FullName} uses {used.Name}, which needs {Layers.ElementAtOrDefault(needed)}"
        );

    [Fact]
    public void A_back_end_knows_no_other_and_no_name_place_or_message()
    {
        string[] shared = ["ModelLang.Solvers", "ModelLang.Solvers.Derivatives"];
        string[] plainData =
        [
            "Basis", "BasisStatus", "Interval", "RowSwitch", "LinearForm", "ExpressionNode", "Operation", "Slopes", "SymmetricMatrix",
            "FlatList`1", "Numbers", "Solver",
        ];
        AssertNone(
            from uses in Uses
            where FolderOf(uses.Key) == "Solvers"
            from used in uses
            where used.Namespace != uses.Key.Namespace && !shared.Contains(used.Namespace) && !plainData.Contains(used.Name)
            select $"{uses.Key.FullName} uses {used.FullName}"
        );
    }

    [Fact]
    public void Only_the_pipeline_names_a_back_end() =>
        AssertNone(
            from uses in Uses
            where FolderOf(uses.Key) is not ("Solvers" or "Pipeline")
            from used in uses
            where used.Namespace.StartsWith("ModelLang.Solvers.", StringComparison.Ordinal)
            select $"{uses.Key.FullName} uses {used.FullName}"
        );

    [Theory]
    [InlineData("Scanning", "")]
    [InlineData("Porting", "Scanning")]
    [InlineData("Core", "Scanning")]
    [InlineData("Mdl", "Scanning Core")]
    [InlineData("Gams", "Scanning Core Porting")]
    [InlineData("Ampl", "Scanning Porting")]
    [InlineData("Lingo", "Scanning Porting")]
    public void A_dialect_uses_only_what_is_shared(string folder, string shared)
    {
        static string Part(Type type) => FolderOf(type) == "Dialects" ? type.Namespace.Split('.').ElementAtOrDefault(2) : null;
        var used = Uses.Where(uses => Part(uses.Key) == folder).SelectMany(uses => uses).Select(Part).OfType<string>();
        Assert.Equal(shared.Split(' ', StringSplitOptions.RemoveEmptyEntries).Order(), used.Except([folder]).Order());
    }

    /// <summary>These two read the files that the host names. All that a model names must pass the gate.</summary>
    [Fact]
    public void No_parser_reads_the_disk_itself() =>
        Assert.Equal(
            ["FrontEnd", "LingoFile"],
            Uses.Where(uses => FolderOf(uses.Key) == "Dialects" && uses.Any(used => used.Name == "SourceReader"))
                .Select(uses => uses.Key.Name).Order());

    [Fact]
    public void Only_the_root_namespace_is_public() =>
        Assert.All(typeof(Model).Assembly.GetExportedTypes(), type => Assert.Equal("ModelLang", type.Namespace));

    [Fact]
    public void No_static_field_can_be_reassigned() =>
        Assert.Empty(
            from type in typeof(Model).Assembly.GetTypes()
            where
                !type.IsDefined(typeof(CompilerGeneratedAttribute))
                && type.Namespace?.StartsWith("ModelLang", StringComparison.Ordinal) == true
            from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            where !field.IsInitOnly && !field.IsLiteral
            select $"{type.Name}.{field.Name}"
        );

    static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));

    /// <summary>An inner folder that is a layer of its own counts as that. Null at the root.</summary>
    static string FolderOf(Type type)
    {
        string[] path = type.Namespace.Split('.')[1..];
        return Layers.Contains(string.Join('.', path)) ? string.Join('.', path) : path.FirstOrDefault();
    }

    static int LayerOf(Type type, HashSet<Type> seen) =>
        FolderOf(type) is { } folder ? Array.IndexOf(Layers, folder)
        : seen.Add(type) ? Uses[type].Select(used => LayerOf(used, seen)).Append(-1).Max()
        : -1;
}
