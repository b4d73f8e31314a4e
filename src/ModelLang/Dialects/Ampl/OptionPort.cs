using System.Text.RegularExpressions;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates the few options that bear on the answer. The rest steer AMPL's presolve, its displays or other solvers.</summary>
sealed partial class OptionPort(Translation translation, SolvePort solves)
{
    public List<Statement> Translate(VerbatimCommand command)
    {
        List<Statement> statements = [];
        foreach (Match option in Option().Matches(command.Text.Text))
        {
            var (name, value, owner) = (option.Groups["name"].Value, option.Groups["value"].Value, option.Groups["problem"]);
            var at = command.Text with { Start = command.Text.Start + option.Index, Length = option.Length };
            double? number = Numerals.Read(value.AsSpan().Trim().Trim("'\""));
            if (name == "relax_integrality" && value.Trim().Length > 0)
            {
                var problem = owner.Success && owner.Value != "Initial" ? translation.Find(new(owner.Value, at), SymbolKind.Problem) : null;
                solves.Relax(problem, (number
                    ?? throw new DiagnosticException(AmplMessages.Malformed(command.Span, "option relax_integrality 1;"))) != 0, at);
            }
            else if (name == "randseed" && number > 0)
                statements.Add(Set("seed", number.Value, at));
            else if (name.EndsWith("_options", StringComparison.Ordinal))
                statements.AddRange(SolverOptions(value, at));
        }
        return statements;
    }

    static OptionStatement Set(string name, double value, Span at) => new(null, new(name, at), Trees.Number(value, at), at);

    static IEnumerable<Statement> SolverOptions(string text, Span at)
    {
        foreach (Match option in SolverOption().Matches(text))
        {
            string name = option.Groups["name"].Value.ToLowerInvariant();
            double? value = Numerals.Read(option.Groups["value"].ValueSpan);
            if ((name is "relax" or "multiobj" or "feasrelax" or "feasopt" && value != 0) || (name == "objno" && value != 1))
                throw new DiagnosticException(AmplMessages.SolverOption(at, name));
            string? port = name switch
            {
                "timelim" or "timelimit" or "time" or "time_limit" or "maxtime" or "sec" or "seconds" => "timeLimit",
                "mipgap" or "gap" or "mip_rel_gap" or "ratiogap" => "gap",
                "absmipgap" or "mipgapabs" or "gapabs" => "absoluteGap",
                _ => null,
            };
            if (port is not null && (port == "timeLimit" ? value > 0 : value >= 0))
                yield return Set(port, value!.Value, at);
        }
    }

    [GeneratedRegex("""(?:(?<problem>\w+)\.)?(?<name>\w+)(?<value>(?:'[^']*'|"[^"]*"|[^,'"])*)""", RegexOptions.NonBacktracking)]
    private static partial Regex Option();

    [GeneratedRegex(@"(?<name>[A-Za-z_]+)(?:[ =]+(?<value>[0-9.][-+0-9.eE]*))?")]
    private static partial Regex SolverOption();
}
