using System.ComponentModel;
using System.Diagnostics;
using ModelLang.Solvers;

namespace ModelLang.Workers;

/// <summary>
/// Runs solvers in a process that <see cref="WorkerService"/> serves. A crash ends only that, and a stuck solver is killed.
/// </summary>
sealed class ProcessWorker : IWorker
{
    const int SmallStack = 256 << 10;
    readonly Process process;
    readonly Wire orders;
    readonly Thread complaints;
    readonly Lock gate = new();
    IInbox? inbox;
    Reply? end;
    string lastComplaints = "";

    ProcessWorker(Process process)
    {
        this.process = process;
        orders = Wire.Over(process.StandardInput.BaseStream);
        complaints = new(ReadComplaints, SmallStack) { IsBackground = true };
        complaints.Start();
        new Thread(Listen, SmallStack) { IsBackground = true }.Start();
    }

    /// <summary>Null if the system does not start the process.</summary>
    public static ProcessWorker? TryStart(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        // Its managed code is small, and a process that is killed would leave the debugger's files behind.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        try
        {
            return Process.Start(start) is { } process ? new(process) : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    public void Start(BackEnd backEnd, Request request, IInbox inbox)
    {
        lock (gate)
        {
            this.inbox = inbox;
            if (end is not null)
                inbox.Finish(end);
        }
        orders.Send(
            Signal.Solve,
            wire =>
            {
                wire.Put(backEnd.Name);
                WireFormat.PutRequest(wire, request);
            }
        );
    }

    public void Stop() => orders.Send(Signal.Stop);

    public void Tighten(double cutoff) => orders.Send(Signal.Cutoff, wire => wire.Put(cutoff));

    public void Dispose()
    {
        lock (gate)
        {
            if (end is null)
                process.Kill();
        }
    }

    void Listen()
    {
        var news = Wire.Over(process.StandardOutput.BaseStream);
        try
        {
            while (news.Receive() is { } signal)
                PassOn(signal, news);
        }
        catch (Exception failure) when (failure is IOException or OutOfMemoryException)
        {
            process.Kill();
        }
        process.WaitForExit();
        complaints.Join();
        lock (gate)
        {
            end = new(Outcome.Crashed) { Failure = WhyItEnded() };
            inbox?.Finish(end);
            process.Dispose();
        }
    }

    void PassOn(Signal signal, Wire news)
    {
        if (signal == Signal.Found)
            inbox?.Found(news.GetAll<double>());
        else if (signal == Signal.Proved)
            inbox?.Proved(news.Get<double>());
        else
            inbox?.Finish(WireFormat.GetReply(news));
    }

    void ReadComplaints()
    {
        while (process.StandardError.ReadLine() is { } line)
            lastComplaints = lastComplaints[^Math.Min(lastComplaints.Length, 1000)..] + line;
    }

    string WhyItEnded()
    {
        const int Signalled = 128,
            Killed = Signalled + 9;
        if (
            lastComplaints.Contains("alloc", StringComparison.Ordinal)
            || lastComplaints.Contains("memory", StringComparison.OrdinalIgnoreCase)
        )
            return "it ran out of memory";
        return process.ExitCode switch
        {
            Killed => "it was killed, as the system does when memory runs out",
            > Signalled and < Signalled + 32 => FormattableString.Invariant(
                $"it crashed with signal {process.ExitCode - Signalled}"
            ),
            _ => FormattableString.Invariant($"it ended with exit code {process.ExitCode}"),
        };
    }
}
