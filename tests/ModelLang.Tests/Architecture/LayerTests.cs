using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ModelLang.Tests.Support;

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
        "Execution",
        "Building",
        "Sweeping",
    ];

    [Fact]
    public void Dependencies_between_folders_run_one_way()
    {
        string root = Repository.PathOf("src/ModelLang");
        var faults =
            from folder in Directory.GetDirectories(root).Select(Path.GetFileName).Except(["bin", "obj"])
            from file in Directory.GetFiles(Path.Combine(root, folder), "*.cs", SearchOption.AllDirectories)
            from used in Regex
                .Matches(File.ReadAllText(file), @"^using (?:static |\w+ = )?ModelLang\.(Formats\.(?:Gdx|Tables)|\w+)",
                    RegexOptions.Multiline)
                .Select(match => match.Groups[1].Value)
            let inner = $"{folder}.{Path.GetFileName(Path.GetDirectoryName(file))}"
            let layer = Layers.Contains(inner) ? inner : folder
            where !Layers.Contains(layer) || Array.IndexOf(Layers, used) > Array.IndexOf(Layers, layer)
            select $"{Path.GetRelativePath(root, file)} uses {used}";
        Assert.Empty(faults);
    }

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
}
