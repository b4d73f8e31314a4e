using System.Diagnostics;
using System.Text;

namespace ModelLang.Tests.Support;

/// <summary>Runs the command line as a user does, in a process of its own.</summary>
static class Tool
{
    public static string Assembly =>
        Repository.PathOf($"src/ModelLang.Cli/bin/{new DirectoryInfo(AppContext.BaseDirectory).Parent.Name}/net10.0/ModelLang.Cli.dll");

    public static Process Start(string folder, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [Assembly, .. arguments])
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                StandardErrorEncoding = Encoding.UTF8,
            }
        );

    public static (int Code, string Output, string Errors) Run(string folder, params string[] arguments) =>
        Finish(Start(folder, arguments));

    public static (int Code, string Output, string Errors) Finish(Process process)
    {
        using (process)
        {
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, errors.Result);
        }
    }
}
