using ModelLang.Tests.Formats.Tables;

namespace ModelLang.Tests.Support;

/// <summary>A scratch folder of models and the files that they read and write.</summary>
sealed class Project : IDisposable
{
    readonly ScratchFolder folder = new();

    public string PathOf(string name) => folder.PathOf(name);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public Project With(string name, string text)
    {
        folder.Write(name, text + "\n");
        return this;
    }

    public Project With(string name, byte[] bytes)
    {
        folder.Write(name, bytes);
        return this;
    }

    public Project WithWorkbook(string name, params object[][] rows) => With(name, Workbook.Of(rows));

    /// <summary>Runs a model whose dialect goes by the extension.</summary>
    public RunResult Run(string extension, string text) => With("model" + extension, text).Load("model" + extension).Run();

    public Model Load(string name) => Model.Load(PathOf(name), new() { ConfineFilesTo = folder.Root });

    /// <summary>What a model prints, with each run of spaces and line breaks as one space. Its port must print the same.</summary>
    public string Output(string extension, string text)
    {
        string output = Run(extension, text).Output;
        Assert.Equal(output, With("port.mdl", Load("model" + extension).ToMdl()).Load("port.mdl").Run().Output);
        return string.Join(' ', output.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));
    }

    public string Error(string extension, string text) =>
        Assert.Throws<ModelException>(() => Run(extension, text)).Diagnostics.First(found => found.Severity == Severity.Error).FullMessage;

    public void Dispose() => folder.Dispose();
}
