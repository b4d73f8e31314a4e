using ModelLang.Solvers;

namespace ModelLang.Workers;

/// <summary>The solver process's side of a <see cref="ProcessWorker"/>.</summary>
sealed class WorkerService(Wire news) : IInbox
{
    /// <summary>Carries out orders until the run that gives them has ended.</summary>
    public static void Serve(Stream input, Stream output, IReadOnlyList<BackEnd> backEnds)
    {
        var orders = Wire.Over(input);
        var service = new WorkerService(Wire.Over(output));
        using var worker = new ThreadWorker(likely: backEnds[0]);
        while (orders.Receive() is { } signal)
        {
            if (signal == Signal.Stop)
                worker.Stop();
            else if (signal == Signal.Cutoff)
                worker.Tighten(orders.Get<double>());
            else
            {
                var name = orders.Get<Solver>();
                worker.Start(backEnds.First(backEnd => backEnd.Name == name), WireFormat.GetRequest(orders), service);
            }
        }
    }

    public void Found(double[] levels) => news.Send(Signal.Found, wire => wire.PutAll(levels));

    public void Proved(double bound) => news.Send(Signal.Proved, wire => wire.Put(bound));

    public void Finish(Reply reply) => news.Send(Signal.Reply, wire => WireFormat.PutReply(wire, reply));
}
