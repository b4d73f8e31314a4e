using System.Runtime.ExceptionServices;

namespace ModelLang.Formats.Matrix;

/// <summary>
/// A file as a list of blocks that are formatted on all cores and written in order. Each thread holds one block at a time.
/// </summary>
sealed class BlockList(NameTable names)
{
    /// <summary>Terms or lines in a block: few enough that its text is still in the cache when it is written.</summary>
    public const int Size = 16_384;

    const int BlocksPerThread = 16, MostThreads = 8;
    readonly List<Action<TextBuffer>> blocks = [];
    readonly object turns = new();
    int taken, written;
    ExceptionDispatchInfo? failure;

    public void Add(Action<TextBuffer> block) => blocks.Add(block);

    public void Add(string text) => blocks.Add(buffer => buffer.Add(text));

    /// <summary>Cuts a range of items into blocks.</summary>
    public void Add(int from, int to, Action<TextBuffer, int, int> format, int size = Size)
    {
        for (int next = from; next < to; next += size)
        {
            int first = next;
            blocks.Add(buffer => format(buffer, first, Math.Min(to, first + size)));
        }
    }

    public void WriteTo(Stream stream, CancellationToken cancellation)
    {
        var others = new Thread[Math.Min(Math.Min(Environment.ProcessorCount, MostThreads) - 1, blocks.Count / BlocksPerThread)];
        foreach (ref var thread in others.AsSpan())
        {
            thread = new(() => Work(stream, cancellation)) { IsBackground = true };
            thread.Start();
        }
        Work(stream, cancellation);
        foreach (var thread in others)
            thread.Join();
        failure?.Throw();
    }

    void Work(Stream stream, CancellationToken cancellation)
    {
        using var buffer = new TextBuffer(names);
        try
        {
            for (int block; (block = Interlocked.Increment(ref taken) - 1) < blocks.Count;)
            {
                cancellation.ThrowIfCancellationRequested();
                buffer.Clear();
                blocks[block](buffer);
                if (!AwaitTurn(block))
                    return;
                stream.Write(buffer.Written);
                EndTurn(null);
            }
        }
        catch (Exception thrown)
        {
            EndTurn(ExceptionDispatchInfo.Capture(thrown));
        }
    }

    bool AwaitTurn(int block)
    {
        lock (turns)
        {
            while (written != block && failure is null)
                Monitor.Wait(turns);
            return failure is null;
        }
    }

    void EndTurn(ExceptionDispatchInfo? thrown)
    {
        lock (turns)
        {
            written++;
            failure ??= thrown;
            Monitor.PulseAll(turns);
        }
    }
}
