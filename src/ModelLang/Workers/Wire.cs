using System.Runtime.InteropServices;
using System.Text;

namespace ModelLang.Workers;

enum Signal : byte
{
    Solve,
    Stop,
    Cutoff,
    Found,
    Proved,
    Reply,
}

/// <summary>
/// One direction of the pipe between a run and its solver process. Both are the same build on the same machine, so values go as
/// their bytes.
/// </summary>
sealed class Wire(Stream stream)
{
    public static Wire Over(Stream pipe) => new(new BufferedStream(pipe, 1 << 16));

    /// <summary>Begins each message, because a solver may print a stray line between two. No ending of it is also its beginning.</summary>
    static ReadOnlySpan<byte> Mark => [0xF7, 0x01, 0x4D, 0xFE, 0x02, 0x4C];

    /// <summary>Sends one whole message. If the other side has gone, whoever reads from it will find out.</summary>
    public void Send(Signal signal, Action<Wire>? body = null)
    {
        lock (stream)
        {
            try
            {
                stream.Write(Mark);
                Put(signal);
                body?.Invoke(this);
                stream.Flush();
            }
            catch (Exception failure) when (failure is IOException or ObjectDisposedException) { }
        }
    }

    /// <summary>Waits for the next message. Null when the other side has gone.</summary>
    public Signal? Receive()
    {
        for (int matched = 0; matched < Mark.Length;)
        {
            int next = stream.ReadByte();
            if (next < 0)
                return null;
            matched =
                next == Mark[matched] ? matched + 1
                : next == Mark[0] ? 1
                : 0;
        }
        return Get<Signal>();
    }

    public void Put<T>(T value)
        where T : unmanaged => stream.Write(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value)));

    public T Get<T>()
        where T : unmanaged
    {
        T value = default;
        stream.ReadExactly(MemoryMarshal.AsBytes(new Span<T>(ref value)));
        return value;
    }

    public void PutMaybe<T>(T? value)
        where T : unmanaged => PutAll<T>(value is { } given ? [given] : []);

    public T? GetMaybe<T>()
        where T : unmanaged => GetAll<T>() is [var given] ? given : null;

    public void PutAll<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        Put(values.Length);
        stream.Write(MemoryMarshal.AsBytes(values));
    }

    public T[] GetAll<T>()
        where T : unmanaged
    {
        var values = GC.AllocateUninitializedArray<T>(Get<int>());
        stream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    public void PutText(string text) => PutAll<byte>(Encoding.UTF8.GetBytes(text));

    public string GetText() => Encoding.UTF8.GetString(GetAll<byte>());

    public void PutEach<T>(T[] items, Action<T> put)
    {
        Put(items.Length);
        Array.ForEach(items, put);
    }

    public T[] GetEach<T>(Func<T> get)
    {
        var items = new T[Get<int>()];
        for (int item = 0; item < items.Length; item++)
            items[item] = get();
        return items;
    }
}
