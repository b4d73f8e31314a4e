using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using ModelLang.Solvers.Highs;

namespace ModelLang.Tests.Formats.Matrix;

/// <summary>Solves LP and MPS files with programs that read them for themselves. Each gives null for a problem with no solution.</summary>
static class OtherSolvers
{
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    delegate int ReadModel(nint highs, [MarshalAs(UnmanagedType.LPUTF8Str)] string path);

    public static void Require(string program, string package) => Skip.IfNot(
        Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, program))),
        $"{program} is not installed. It comes with the package {package}.");

    public static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} failed:\n{output}");
        return output;
    }

    public static double? Glpsol(string path)
    {
        string log = Run("glpsol", path.EndsWith(".lp", StringComparison.Ordinal) ? "--lp" : "--freemps", path, "--nointopt",
            "--write", path + ".glpk");
        Assert.DoesNotContain("warning", log, StringComparison.OrdinalIgnoreCase);
        string[] status = File.ReadLines(path + ".glpk").First(line => line.StartsWith("s ", StringComparison.Ordinal)).Split(' ');
        return status is [_, "mip", _, _, "o", _] or [_, "bas", _, _, "f", "f", _] ? Number(status[^1]) : null;
    }

    public static double? Cbc(string path)
    {
        string log = Run("cbc", path, "solve", "solution", path + ".cbc");
        Assert.DoesNotMatch("(?i)invalid|[1-9][0-9]* errors|illegal", log);
        var optimal = Regex.Match(File.ReadLines(path + ".cbc").First(), @"^Optimal - objective value\s+(\S+)");
        return optimal.Success ? Number(optimal.Groups[1].Value) : null;
    }

    public static double? Highs(string path)
    {
        using var model = new HighsModel();
        var read = Marshal.GetDelegateForFunctionPointer<ReadModel>(NativeLibrary.GetExport(HighsLibrary.Require(), "Highs_readModel"));
        Assert.NotEqual(HighsApi.Error, read(model.Handle, path));
        model.Set("mip_rel_gap", 0.0);
        return model.Run() == HighsStatus.Optimal ? model.Objective : null;
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
