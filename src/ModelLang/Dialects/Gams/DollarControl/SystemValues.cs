using System.Globalization;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>What <c>%group.name%</c> stands for. Nothing of the host shows through, so that a listing reads the same everywhere.</summary>
static class SystemValues
{
    public static string? Find(string written, InputFile file) =>
        written.Replace(" ", "").Replace("-", "").ToLowerInvariant().Split('.') switch
        {
            ["modelstat", var name] => Code(
                name,
                1,
                "optimal locallyoptimal unbounded infeasible locallyinfeasible intermediateinfeasible feasiblesolution|intermediatenonoptimal "
                    + "integersolution intermediatenoninteger integerinfeasible licensingproblem errorunknown errornosolution nosolutionreturned "
                    + "solvedunique solved solvedsingular unboundednosolution infeasiblenosolution"
            ),
            ["solvestat", var name] => Code(
                name,
                1,
                "normalcompletion iterationinterrupt resourceinterrupt terminatedbysolver evaluationinterrupt capabilityproblems "
                    + "licensingproblems userinterrupt setupfailure solverfailure internalsolverfailure solveprocessingskipped systemfailure"
            ),
            ["solprint", var name] => Code(name, 0, "off|summary on|report silent|quiet"),
            ["solvelink", var name] => Code(
                name,
                0,
                "chainscript callscript callmodule asyncgrid asyncsimulate loadlibrary asyncthreads threadssimulate"
            ),
            ["solveopt", var name] => Code(name, 0, "replace merge clear"),
            ["system" or "gams", var name] when name.Length > 0 && name.All(char.IsAsciiLetterOrDigit) => OfSystem(name, file.Source.Path),
            _ => null,
        };

    /// <summary>The value of <c>%system.name%</c>, <c>%gams.name%</c> or a put's <c>system.name</c>. Most are empty.</summary>
    public static string OfSystem(string name, string path) =>
        name switch
        {
            "fn" => Path.GetFileNameWithoutExtension(path),
            "fe" => Path.GetExtension(path),
            "incname" or "input" or "ifile" => Path.GetFileName(path),
            "dirsep" => "/",
            "filesys" => "UNIX",
            "tab" => "\t",
            "scrext" => "dat",
            "gamsversion" => "500",
            "lo" or "logoption" or "keep" or "optca" or "optcr" or "optfile" => "0",
            "lp" or "mip" or "rmip" or "nlp" or "minlp" or "qcp" or "miqcp" => "highs",
            _ => "",
        };

    static string? Code(string name, int first, string names) =>
        Array.FindIndex(names.Split(' '), spellings => spellings.Split('|').Contains(name)) is >= 0 and var index
            ? (first + index).ToString(CultureInfo.InvariantCulture)
            : null;
}
