/// Runs F# scripts as a user would. They share one `dotnet fsi`, which is slow to start, but each is a file with a scope of its own.
module ModelLang.FSharpTests.Scripts

open System
open System.Diagnostics
open System.IO
open Xunit

/// What each script printed, with its errors and warnings. The folder has the example models, and what `prepare` puts there.
let run (prepare: string -> unit) (scripts: string list) =
    let folder = Directory.CreateTempSubdirectory("modellang-").FullName
    let divider = "=== next script ==="

    try
        for model in Directory.GetFiles(Path.Combine(Examples.root, "models", "examples")) do
            File.Copy(model, Path.Combine(folder, Path.GetFileName model))

        prepare folder
        let libraries = [ for name in [ "ModelLang"; "ModelLang.FSharp" ] -> $"-r:{AppContext.BaseDirectory}{name}.dll" ]
        let arguments = [ "fsi"; "--nologo"; "--quiet"; "--readline-"; $"--lib:{AppContext.BaseDirectory}" ] @ libraries
        let start = ProcessStartInfo("dotnet", arguments, WorkingDirectory = folder)
        start.RedirectStandardInput <- true
        start.RedirectStandardOutput <- true
        start.RedirectStandardError <- true
        start.Environment["LC_ALL"] <- "en_US.UTF-8"
        use fsi = Process.Start start

        for number, script in List.indexed scripts do
            File.WriteAllText(Path.Combine(folder, $"script{number}.fsx"), script)
            fsi.StandardInput.WriteLine $"#load \"script{number}.fsx\";;"
            fsi.StandardInput.WriteLine $"printfn \"{divider}\"; eprintfn \"{divider}\";;"

        fsi.StandardInput.Close()
        let errors = fsi.StandardError.ReadToEndAsync()
        let parts (text: string) = [ for part in text.ReplaceLineEndings("\n").Split divider -> part.Trim() ]
        let printed = parts (fsi.StandardOutput.ReadToEnd())
        Assert.True(printed.Length > scripts.Length, $"dotnet fsi ended early:\n{errors.Result}")
        List.map2 (fun output errors -> $"{output}\n{errors}".Trim()) printed (parts errors.Result) |> List.take scripts.Length
    finally
        Directory.Delete(folder, true)
