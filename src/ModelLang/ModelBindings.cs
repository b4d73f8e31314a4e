using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Reports.Faces;

namespace ModelLang;

/// <summary>
/// A source file that gives one model a typed face: its inputs and results by name, with a type for the keys of each set.
/// </summary>
public sealed class ModelBindings
{
    readonly string path;

    /// <summary>The bindings of a model, for a file that ends in <c>.fs</c> or <c>.cs</c> and gives the module or class its name.</summary>
    /// <exception cref="ModelException">The path has another ending, or the namespace is not words with dots between them.</exception>
    public ModelBindings(Model model, string path, string? namespaceName = null)
    {
        this.path = path;
        Text = ModelException.Guard(() => Write(model, path, namespaceName));
    }

    /// <summary>The source code. It depends on the model's text alone, and not on its data files.</summary>
    public string Text { get; }

    /// <summary>Whether the file already holds this text. Line endings may differ, as a checkout can change them.</summary>
    /// <exception cref="ModelException">The file cannot be read.</exception>
    public bool IsSaved() => ModelException.Guard(Saved) == Text;

    /// <summary>Writes the file, whole or not at all. One that is up to date is left alone, so that no build is set off.</summary>
    /// <exception cref="ModelException">The file cannot be written, or holds something other than bindings.</exception>
    public void Save() =>
        ModelException.Guard(() =>
        {
            string? saved = Saved();
            if (!string.IsNullOrWhiteSpace(saved) && !saved.StartsWith(Face.Mark, StringComparison.Ordinal))
                throw new DiagnosticException(HostMessages.NotBindings(path));
            if (saved != Text)
                AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(Text)));
        });

    static string Write(Model model, string path, string? space)
    {
        if (
            space is not null
            && !space.Split('.').All(word => word is [var first, ..] && char.IsLetter(first) && word == NameScope.Plain(word))
        )
            throw new DiagnosticException(HostMessages.BadNamespace(space));
        var job = model.Job;
        var face = FaceFinder.Of(job.Program, job.Sources.Count == 0 ? job.Name : string.Join(", ", job.Sources.Select(Path.GetFileName)));
        string name = NameScope.Pascal(Path.GetFileName(path).Split('.')[0]);
        return Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".FS" => FSharpFace.Write(face, name, space),
            ".CS" => CSharpFace.Write(face, name, space),
            _ => throw new DiagnosticException(HostMessages.UnknownLanguage(path)),
        };
    }

    string? Saved() => File.Exists(path) ? SourceReader.Read(path, default).Content.Replace("\r\n", "\n", StringComparison.Ordinal) : null;
}
