using System.Collections.Immutable;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Execution;
using ModelLang.Syntax;

namespace ModelLang.Sweeping;

/// <summary>Gives a model one case's scalars and data files.</summary>
static class CaseJob
{
    /// <exception cref="ModelException">The model, as this case has shaped it, lacks a symbol that the case gives a value.</exception>
    public static Job Of(Job job, Case each)
    {
        var diagnostics = new DiagnosticBag();
        var scalars = HostData.Settings(job.Program, each.Scalars, diagnostics);
        var program = job.Program;
        foreach (var (name, path) in each.DataFiles)
        {
            if (CasePlan.Find(program, name) is { } symbol)
                program = WithFile(program, symbol, path);
            else
                diagnostics.Add(SweepMessages.UnknownInput(name, []));
        }
        return diagnostics.HasErrors
            ? throw new ModelException(new RunResult(diagnostics.Items))
            : job with { Program = program, Supplied = job.Supplied.SetItems(scalars), Known = [.. job.Known, .. diagnostics.Items] };
    }

    /// <summary>
    /// The file takes the place of the symbol's first data, whose clauses it keeps, and any later data is dropped. A symbol with no data
    /// gets the file where it is declared.
    /// </summary>
    static BoundProgram WithFile(BoundProgram program, Symbol symbol, string path)
    {
        var loads = program.Statements.OfType<Load>().Where(load => load.Symbol == symbol).ToList();
        var chosen = loads.Find(load => load.Data is not null) ?? loads[0];
        var file = chosen.Data switch
        {
            [DataFile own, ..] => own with { Path = path },
            var data => new DataFile(path, IsGrid: data is [DataTable, ..], symbol.Span),
        };
        return program with
        {
            Statements = Array.ConvertAll(program.Statements, Replaced),
            WithoutData = program.WithoutData.Where(warning => warning.Key != symbol).ToDictionary(),
        };

        BoundStatement Replaced(BoundStatement statement) =>
            statement is Load load && load.Symbol == symbol
                ? load with { Data = ReferenceEquals(load, chosen) ? ImmutableArray.Create<DataItem>(file) : null }
                : statement;
    }
}
