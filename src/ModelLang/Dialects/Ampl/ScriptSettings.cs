using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// What a script has chosen so far: its problem, objective and relaxation. A port states these at each solve, so they are followed
/// through the text. One that depends on the path through a loop or an <c>if</c> is undecided. The next translation then keeps it in a
/// scalar too, and a command that needs it becomes an <c>if</c> over its values.
/// </summary>
sealed class ScriptSettings(Translation translation)
{
    const int MostCases = 256;

    static readonly Setting Undecided = new(null);

    readonly List<(Key Key, Setting? Setting)> reads = [];
    readonly List<Key> writes = [];
    readonly Dictionary<string, string> scalars = [];

    /// <summary>The assignments that keep the scalars true to the settings, which belong ahead of the command in hand.</summary>
    readonly List<Statement> assignments = [];

    Dictionary<Key, Setting> settings = [];
    int cases;
    bool inLoop;

    /// <summary>A setting's name for the user, and the problem or objective that it belongs to.</summary>
    public readonly record struct Key(string Name, Symbol? Owner = null, Symbol? Subject = null)
    {
        /// <summary>The same in every translation, though each has symbols of its own.</summary>
        public string Id => string.Join('_', new[] { Owner?.Port, Name, Subject?.Port }.OfType<string>());
    }

    /// <summary>The value of a setting that is on for only some entries.</summary>
    public static object Partly { get; } = "partly";

    public bool IsDecided(Key key) => !ReferenceEquals(Current(key), Undecided);

    public object? Get(Key key)
    {
        var setting = Current(key);
        reads.Add((key, setting));
        if (IsDecided(key))
            return setting?.Value;
        if (IsKept(key) && cases > 0)
            throw new UndecidedException(key);
        translation.Names.Learn(new KeptAtRunTime(key.Id));
        return null;
    }

    public void Set(Key key, object? value, Span at)
    {
        translation.Names.Learn(new Takes(key.Id, Code(value)));
        if (IsKept(key))
        {
            assignments.Add(Assign(null, Scalar(key, at), Number(Code(value), at)));
            if (value is Selection { Subscripts.IsEmpty: false } chosen)
                assignments.AddRange(Stored(key, chosen.Symbol, at)
                    .Subscripts.Zip(chosen.Subscripts, (kept, given) => Assign(null, (Reference)kept, given)));
        }

        writes.Add(key);
        settings[key] = new(value);
    }

    public void Clear(Span at)
    {
        foreach (var key in settings.Keys.ToList())
            Set(key, null, at);
    }

    /// <summary>Translates a command that reads or changes settings, once for each value of any that is undecided.</summary>
    public List<Statement> Decide(Span at, Func<IEnumerable<Statement>> translate)
    {
        int outer = cases;
        if (++cases > MostCases)
            throw new DiagnosticException(AmplMessages.TooManyPaths(at));
        var entry = new Dictionary<Key, Setting>(settings);
        try
        {
            List<Statement> statements = [.. translate()];
            return [.. assignments, .. statements];
        }
        catch (UndecidedException undecided)
        {
            settings = entry;
            return Cases(undecided.Key, [.. Values(undecided.Key, at)], at, translate);
        }
        finally
        {
            assignments.Clear();
            cases = outer == 0 ? 0 : cases;
        }
    }

    public (T Then, T Else) Branch<T>(Func<T> then, Func<T> otherwise)
    {
        var entry = new Dictionary<Key, Setting>(settings);
        var first = then();
        (var taken, settings) = (settings, entry);
        var second = otherwise();
        foreach (var key in taken.Keys.Union(settings.Keys).ToList().Where(key => Differ(taken.GetValueOrDefault(key), Current(key))))
            settings[key] = Undecided;
        return (first, second);
    }

    public T Loop<T>(Func<T> body)
    {
        foreach (var key in settings.Keys.Where(IsKept).ToList())
            settings[key] = Undecided;
        var (entry, firstRead, firstWrite, outer) = (new Dictionary<Key, Setting>(settings), reads.Count, writes.Count, inLoop);
        inLoop = true;
        var result = body();
        inLoop = outer;

        // A round may end, and the loop may be left, after any of the changes in its body.
        var changed = writes.Skip(firstWrite).CountBy(key => key).Select(change => (change.Key, IsMany: change.Value > 1)).ToList();
        foreach (var (key, isMany) in changed)
        {
            bool differs = Differ(entry.GetValueOrDefault(key), Current(key));
            if (differs && reads.Skip(firstRead)
                .Any(read => read.Key == key && ReferenceEquals(read.Setting, entry.GetValueOrDefault(key))))
                translation.Names.Learn(new KeptAtRunTime(key.Id));
            if (differs || isMany || Current(key)?.Value is Selection { Subscripts.IsEmpty: false })
                settings[key] = Undecided;
        }

        return result;
    }

    static int Code(object? value) => value switch { null => 0, true => 1, Selection chosen => chosen.Symbol.Order + 1, _ => -1 };

    static bool Differ(Setting? one, Setting? other) =>
        ReferenceEquals(one, Undecided) != ReferenceEquals(other, Undecided) || !Equals(one?.Value, other?.Value);

    /// <summary>In a loop, a setting that has not been set so far in the text may have been in an earlier round.</summary>
    Setting? Current(Key key) => settings.GetValueOrDefault(key) ?? (inLoop && IsKept(key) ? Undecided : null);

    bool IsKept(Key key) => translation.Names.HasLearnt(new KeptAtRunTime(key.Id));

    Reference Scalar(Key key, Span at) => Helper(key.Id, $"AMPL's choice of {key.Name}, as a number", holdsLabels: false, at);

    Reference Helper(string id, string description, bool holdsLabels, Span at)
    {
        if (!scalars.TryGetValue(id, out string? name))
            scalars[id] = name = translation.AddHelper("chosen_" + id, description, at, holdsLabels: holdsLabels);
        return Refer(name, at);
    }

    /// <summary>A problem or objective with the subscripts that it had when it was last chosen.</summary>
    Selection Stored(Key key, Symbol symbol, Span at) => new(symbol,
        [.. Enumerable.Range(1, symbol.Arity)
            .Select(place => Helper(FormattableString.Invariant($"{key.Id}_{place}"), "its subscript", true, at))]);

    IEnumerable<object?> Values(Key key, Span at)
    {
        IEnumerable<object> all = key is { Name: "problem" or "objective", Subject: null }
            ? translation.Symbols.Where(symbol => IsTaken(symbol.Order + 1)).Select(symbol => Stored(key, symbol, at))
            : new[] { true, Partly }.Where(value => IsTaken(Code(value)));
        return [.. all, null];

        bool IsTaken(int code) => translation.Names.HasLearnt(new Takes(key.Id, code));
    }

    List<Statement> Cases(Key key, object?[] values, Span at, Func<IEnumerable<Statement>> translate)
    {
        assignments.Clear();
        List<Statement> First()
        {
            settings[key] = new(values[0]);
            return Decide(at, translate);
        }

        if (values.Length == 1)
            return First();
        var (then, otherwise) = Branch(First, () => Cases(key, values[1..], at, translate));
        var branch = new Branch(Binary(Scalar(key, at), Operator.Equal, Number(Code(values[0]), at)), [.. then]);
        return otherwise is [IfStatement next]
            ? [new IfStatement([branch, .. next.Branches], next.Otherwise, at)]
            : [new IfStatement([branch], [.. otherwise], at)];
    }

    sealed class Setting(object? value)
    {
        public object? Value { get; } = value;
    }

    sealed class UndecidedException(Key key) : Exception
    {
        public Key Key => key;
    }

    sealed record KeptAtRunTime(string Key);

    /// <summary>A value that a setting is given somewhere. It is noted only for the cases, and is no reason to translate again.</summary>
    sealed record Takes(string Key, int Code) : Porting.PortNames.Note;
}
