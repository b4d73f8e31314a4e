using ModelLang.Syntax;

namespace ModelLang.Dialects.Core;

/// <summary>One string for each distinct word, so that a million entries over a thousand labels allocate a thousand strings.</summary>
sealed class StringPool
{
    Entry[] entries = new Entry[256];
    int count;

    /// <summary>The word in its <see cref="Characters.Plain"/> form.</summary>
    public string Word(ReadOnlySpan<char> written)
    {
        int hash = string.GetHashCode(written);
        ref var entry = ref Find(hash, written);
        if (entry.Written is not null)
            return entry.Plain;
        string text = written.ToString(), plain = Characters.Plain(text);
        entry = new(hash, text, plain);
        if (++count * 2 > entries.Length)
            Grow();
        return plain;
    }

    ref Entry Find(int hash, ReadOnlySpan<char> written)
    {
        int mask = entries.Length - 1, at = hash & mask;
        while (entries[at].Written is { } known && (entries[at].Hash != hash || !written.SequenceEqual(known)))
            at = (at + 1) & mask;
        return ref entries[at];
    }

    void Grow()
    {
        var old = entries;
        entries = new Entry[old.Length * 4];
        foreach (var entry in old)
        {
            if (entry.Written is not null)
                Find(entry.Hash, entry.Written) = entry;
        }
    }

    readonly record struct Entry(int Hash, string? Written, string Plain);
}
