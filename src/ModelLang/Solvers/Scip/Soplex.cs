using System.Runtime.InteropServices;
using ModelLang.Problems;
using static ModelLang.Solvers.Scip.ScipApi;
using static ModelLang.Solvers.Scip.SoplexApi;

namespace ModelLang.Solvers.Scip;

/// <summary>Solves a linear program with SCIP's simplex solver alone. Through SCIP's own presolve, duals and rays would be lost.</summary>
static class Soplex
{
    const int Presolving = 3, Printing = 5, PrimalTolerance = 6, DualTolerance = 7, IterationLimit = 10, TimeLimit = 11;

    public static Reply Solve(Request request, IWatcher watcher)
    {
        Must(SCIPlpiCreate(out nint lp, 0, "problem", request.Sense));
        try
        {
            Load(lp, request);
            Configure(lp, request);
            nint solving = lp;
            int code;
            using (watcher.Stop.Register(() => _ = SCIPlpiInterrupt(solving, 1)))
                code = SCIPlpiSolveDual(lp);
            if (code != Okay && watcher.Stop.IsCancellationRequested)
                return new(Outcome.Stopped);
            Must(code);
            return Read(lp, request);
        }
        finally
        {
            _ = SCIPlpiFree(ref lp);
        }
    }

    static void Load(nint lp, Request request)
    {
        double infinity = SCIPlpiInfinity(lp);
        Must(SCIPlpiAddCols(
            lp, request.ColumnCount, request.Cost.Span, Finite(request.ColumnLower), Finite(request.ColumnUpper), 0, 0, 0, 0, 0));
        Must(SCIPlpiAddRows(
            lp, request.RowCount, Finite(request.RowLower), Finite(request.RowUpper), 0,
            request.TermColumns.Length, request.RowStart.Span, request.TermColumns.Span, request.TermValues.Span));

        double[] Finite(ReadOnlyMemory<double> bounds) =>
            Array.ConvertAll(bounds.ToArray(), bound => Math.Abs(bound) >= Infinity ? Math.Sign(bound) * infinity : bound);
    }

    /// <summary>Of SCIP's parameters, only these few mean anything to a linear program.</summary>
    static void Configure(nint lp, Request request)
    {
        bool careful = request.Method == Method.Careful;
        Must(SCIPlpiSetIntpar(lp, Printing, 0));
        Must(SCIPlpiSetIntpar(lp, Presolving, careful ? 0 : 1));
        Must(SCIPlpiSetRealpar(lp, PrimalTolerance, careful ? 1e-10 : Given("numerics_feastol") ?? 1e-7));
        Must(SCIPlpiSetRealpar(lp, DualTolerance, careful ? 1e-10 : Given("numerics_dualfeastol") ?? 1e-7));
        if (Given("lp_iterlim") is { } iterations && iterations >= 0)
            Must(SCIPlpiSetIntpar(lp, IterationLimit, (int)iterations));
        if (double.IsFinite(request.Seconds))
            Must(SCIPlpiSetRealpar(lp, TimeLimit, Math.Max(1e-3, request.Seconds)));

        double? Given(string name) => request.Options
            .Where(option => ScipOptions.Spelling(option.Name) == name)
            .Select(option => OptionText.Number(option.Value))
            .LastOrDefault();
    }

    static Reply Read(nint lp, Request request)
    {
        if (SCIPlpiIsOptimal(lp) != 0)
            return ReadOptimum(lp, request);
        if (SCIPlpiIsPrimalInfeasible(lp) != 0)
        {
            double[] weights = new double[request.RowCount];
            bool hasRay = SCIPlpiHasDualRay(lp) != 0 && SCIPlpiGetDualfarkas(lp, weights) == Okay;
            return new(Outcome.Infeasible) { Ray = hasRay ? weights : [] };
        }
        if (SCIPlpiIsDualInfeasible(lp) != 0)
            return new(Outcome.UnboundedOrInfeasible);
        bool stopped = SCIPlpiIsTimelimExc(lp) != 0 || SCIPlpiIsIterlimExc(lp) != 0;
        return stopped ? new(Outcome.Stopped) : new(Outcome.Failed) { Failure = "its simplex solver could not tell" };
    }

    static Reply ReadOptimum(nint lp, Request request)
    {
        double[] levels = new double[request.ColumnCount], columnDuals = new double[levels.Length], rowDuals = new double[request.RowCount];
        var basis = new Basis(new BasisStatus[levels.Length], new BasisStatus[rowDuals.Length]);
        Must(SCIPlpiGetSol(lp, out double objective, levels, rowDuals, 0, columnDuals));
        Must(SCIPlpiGetBase(lp, Codes(basis.Columns), Codes(basis.Rows)));
        Must(SCIPlpiGetIterations(lp, out int iterations));
        return new(Outcome.Optimal)
        {
            Levels = levels,
            Objective = objective + request.Constant,
            ColumnDuals = columnDuals,
            RowDuals = rowDuals,
            Basis = basis,
            Iterations = iterations,
        };
    }

    static Span<int> Codes(BasisStatus[] statuses) => MemoryMarshal.Cast<BasisStatus, int>(statuses.AsSpan());
}
