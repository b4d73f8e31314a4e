using ModelLang.Solvers;

namespace ModelLang.Workers;

/// <summary>
/// A thread or a process on which solvers run, one request at a time, so that whoever waits for a reply can give up. Disposing of a
/// worker never waits, even while it is busy.
/// </summary>
interface IWorker : IDisposable
{
    /// <summary>Returns at once. The inbox gets a reply in the end, unless the solver is stuck.</summary>
    void Start(BackEnd backEnd, Request request, IInbox inbox);

    /// <summary>Asks the solver to end with what it has.</summary>
    void Stop();

    void Tighten(double cutoff);
}

/// <summary>Where the news of one request goes. Any thread may bring it.</summary>
interface IInbox
{
    void Found(double[] levels);

    void Proved(double bound);

    void Finish(Reply reply);
}
