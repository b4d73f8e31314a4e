using ModelLang.Solvers;

namespace ModelLang.Workers;

/// <summary>Holds a solver's news for the thread that waits for it, so that no code of ours or of a host runs inside a solver.</summary>
sealed class Inbox : IInbox
{
    /// <summary>Each solution is better than the one before, which matters only if the later ones fail the check.</summary>
    const int MostKept = 8;

    readonly object gate = new();
    List<double[]> found = [];
    double? bound;
    Reply? reply;

    public void Found(double[] levels)
    {
        lock (gate)
        {
            if (found.Count == MostKept)
                found.RemoveAt(0);
            found.Add(levels);
            Monitor.Pulse(gate);
        }
    }

    public void Proved(double bound)
    {
        lock (gate)
            this.bound = bound;
    }

    public void Finish(Reply reply)
    {
        lock (gate)
        {
            this.reply ??= reply;
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Waits a while for a solution or the reply. Each solution is given once; the bound is the latest.</summary>
    public (List<double[]> Found, double? Bound, Reply? Reply) Collect(TimeSpan patience)
    {
        lock (gate)
        {
            if (found.Count == 0 && reply is null)
                Monitor.Wait(gate, patience);
            var news = (found, bound, reply);
            found = [];
            return news;
        }
    }
}
