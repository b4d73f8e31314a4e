namespace ModelLang.Workers;

/// <summary>Keeps idle workers, with the solvers that they have loaded, for the next request. Any thread may use it.</summary>
sealed class WorkerPool(Func<IWorker> hire) : IDisposable
{
    readonly Stack<IWorker> idle = new();
    bool disposed;

    /// <summary>Hiring holds the lock, so that a request waits for a worker that is already on its way.</summary>
    public IWorker Take()
    {
        lock (idle)
            return idle.TryPop(out var worker) ? worker : hire();
    }

    /// <summary>Hires a worker ahead of need.</summary>
    public void Prepare()
    {
        lock (idle)
        {
            if (idle.Count == 0 && !disposed)
                idle.Push(hire());
        }
    }

    public void Return(IWorker worker)
    {
        lock (idle)
        {
            if (disposed)
                worker.Dispose();
            else
                idle.Push(worker);
        }
    }

    public void Dispose()
    {
        lock (idle)
        {
            disposed = true;
            while (idle.TryPop(out var worker))
                worker.Dispose();
        }
    }
}
