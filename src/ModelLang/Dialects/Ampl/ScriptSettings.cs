using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// What a script has chosen so far: its problem, objective and relaxation. A port states these at each solve, so they are followed
/// through the text. One that depends on the path through a loop or an <c>if</c> is undecided, and a solve that needs it is refused.
/// </summary>
sealed class ScriptSettings
{
    static readonly Setting Undecided = new(null);
    readonly List<(Key Key, Setting? Setting, Span At)> reads = [];
    readonly List<Key> writes = [];
    Dictionary<Key, Setting> settings = [];

    /// <summary>A setting's name for the user, and the problem or objective that it belongs to.</summary>
    public readonly record struct Key(string Name, Symbol? Owner = null, Symbol? Subject = null);

    public bool IsDecided(Key key) => !ReferenceEquals(settings.GetValueOrDefault(key), Undecided);

    public object? Get(Key key, Span at)
    {
        var setting = settings.GetValueOrDefault(key);
        reads.Add((key, setting, at));
        return IsDecided(key) ? setting?.Value : throw new DiagnosticException(AmplMessages.Undecided(at, key.Name));
    }

    public void Set(Key key, object? value)
    {
        writes.Add(key);
        settings[key] = new(value);
    }

    public void Clear() => settings.Clear();

    public (T Then, T Else) Branch<T>(Func<T> then, Func<T> otherwise)
    {
        var entry = new Dictionary<Key, Setting>(settings);
        var first = then();
        (var taken, settings) = (settings, entry);
        var second = otherwise();
        foreach (var key in taken.Keys.Union(settings.Keys).ToList()
            .Where(key => Differ(taken.GetValueOrDefault(key), settings.GetValueOrDefault(key))))
            settings[key] = Undecided;
        return (first, second);
    }

    public T Loop<T>(Func<T> body)
    {
        var (entry, firstRead, firstWrite) = (new Dictionary<Key, Setting>(settings), reads.Count, writes.Count);
        var result = body();
        foreach (var (key, read, at) in reads.Skip(firstRead))
        {
            if (ReferenceEquals(read, entry.GetValueOrDefault(key)) && Differ(read, settings.GetValueOrDefault(key)))
                throw new DiagnosticException(AmplMessages.Undecided(at, key.Name));
        }
        foreach (var changes in writes.Skip(firstWrite).CountBy(key => key))
        {
            if (changes.Value > 1 || settings[changes.Key].Value is Selection { Subscripts.IsEmpty: false })
                settings[changes.Key] = Undecided;
        }
        return result;
    }

    static bool Differ(Setting? one, Setting? other) =>
        ReferenceEquals(one, Undecided) != ReferenceEquals(other, Undecided) || !Equals(one?.Value, other?.Value);

    sealed class Setting(object? value)
    {
        public object? Value { get; } = value;
    }
}
