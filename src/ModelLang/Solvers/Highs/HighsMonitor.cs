using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static ModelLang.Solvers.Highs.HighsApi;

namespace ModelLang.Solvers.Highs;

/// <summary>Listens to one run of HiGHS, to pass on its solutions and bounds and to interrupt it.</summary>
sealed unsafe class HighsMonitor : IDisposable
{
    const int SimplexInterrupt = 1, InteriorPointInterrupt = 2, ImprovingSolution = 4, MipInterrupt = 6;
    readonly nint highs;
    readonly IWatcher watcher;
    readonly int columns;
    readonly int[] events;
    GCHandle self;

    public HighsMonitor(nint highs, Request request, IWatcher watcher)
    {
        (this.highs, this.watcher, columns) = (highs, watcher, request.ColumnCount);
        events = request.IsLinear ? [SimplexInterrupt, InteriorPointInterrupt] : [ImprovingSolution, MipInterrupt];
        self = GCHandle.Alloc(this);
        _ = Highs_setCallback(highs, &OnEvent, GCHandle.ToIntPtr(self));
        foreach (int type in events)
            _ = Highs_startCallback(highs, type);
    }

    public void Dispose()
    {
        foreach (int type in events)
            _ = Highs_stopCallback(highs, type);
        self.Free();
    }

    /// <summary>
    /// The reply begins with the interrupt flag in every version. The news is read by name, because its layout has changed.
    /// </summary>
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    static void OnEvent(int type, byte* message, nint news, int* reply, nint state)
    {
        var monitor = (HighsMonitor)GCHandle.FromIntPtr(state).Target!;
        if (type == ImprovingSolution)
            monitor.PassOnSolution(news);
        else if (type == MipInterrupt)
            monitor.PassOnBound(news);
        if (reply != null)
            *reply = monitor.watcher.Stop.IsCancellationRequested && type != ImprovingSolution ? 1 : 0;
    }

    void PassOnSolution(nint news)
    {
        double* levels = Highs_getCallbackDataOutItem(news, "mip_solution");
        if (levels != null)
            watcher.Found(new ReadOnlySpan<double>(levels, columns).ToArray());
    }

    void PassOnBound(nint news)
    {
        double* bound = Highs_getCallbackDataOutItem(news, "mip_dual_bound");
        if (bound != null && double.IsFinite(*bound))
            watcher.Proved(*bound);
    }
}
