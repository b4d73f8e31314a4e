using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using static ModelLang.Solvers.Highs.HighsApi;

namespace ModelLang.Solvers.Highs;

/// <summary>Listens to one run of HiGHS, to report its progress and to interrupt it.</summary>
sealed unsafe class HighsMonitor : IDisposable
{
    const int SimplexInterrupt = 1, InteriorPointInterrupt = 2, ImprovingSolution = 4, MipInterrupt = 6;
    readonly nint highs;
    readonly SolveClock clock;
    readonly int[] events;
    GCHandle self;
    ExceptionDispatchInfo? failure;

    HighsMonitor(nint highs, SolveClock clock, int[] events)
    {
        (this.highs, this.clock, this.events) = (highs, clock, events);
        self = GCHandle.Alloc(this);
        _ = Highs_setCallback(highs, &OnEvent, GCHandle.ToIntPtr(self));
        foreach (int type in events)
            _ = Highs_startCallback(highs, type);
    }

    /// <summary>Null when nobody listens and nobody can cancel.</summary>
    public static HighsMonitor? Attach(nint highs, SolveClock clock, bool hasIntegers) =>
        clock.Settings is { Progress: null, Cancellation.CanBeCanceled: false }
            ? null
            : new(highs, clock, hasIntegers ? [ImprovingSolution, MipInterrupt] : [SimplexInterrupt, InteriorPointInterrupt]);

    public void ThrowIfListenerFailed() => failure?.Throw();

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
        if (monitor.clock.Settings.Progress is not null)
            monitor.Report(type is ImprovingSolution or MipInterrupt ? news : 0);
        bool stop = monitor.failure is not null || monitor.clock.Settings.Cancellation.IsCancellationRequested;
        if (reply != null)
            *reply = stop && type != ImprovingSolution ? 1 : 0;
    }

    static double? Read(nint news, string item) =>
        news != 0 && Highs_getCallbackDataOutItem(news, item) is var value && value != null && double.IsFinite(*value) ? *value : null;

    void Report(nint news)
    {
        try
        {
            clock.Report(Read(news, "mip_primal_bound"), Read(news, "mip_dual_bound"));
        }
        catch (Exception thrown)
        {
            // An exception that crossed native frames would end the process, so it waits until the run has stopped.
            failure ??= ExceptionDispatchInfo.Capture(thrown);
        }
    }
}
