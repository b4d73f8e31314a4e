using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>The levels, marginals and bounds of a variable, or the value of an objective.</summary>
sealed class VariableState(Store store, VariableSymbol symbol) : ResultState(store, symbol)
{
    Formula<double>? lower,
        upper,
        definition;
    VariableState[]? parts;
    (int[] Key, double Value, long PartsVersion)? optimised;

    /// <summary>Each of these is null until an assignment needs it.</summary>
    public ValueTable? AssignedLower { get; private set; }

    public ValueTable? AssignedUpper { get; private set; }

    public ValueTable? Held { get; private set; }

    public ValueTable? Relaxed { get; private set; }

    /// <summary>Advances when a solve or an assignment changes levels.</summary>
    public long LevelsVersion { get; set; }

    /// <summary>True if every entry has the same bounds, and none is held or relaxed.</summary>
    public bool IsUniform =>
        symbol.Lower is null or Constant && symbol.Upper is null or Constant && (AssignedLower ?? AssignedUpper ?? Held ?? Relaxed) is null;

    /// <summary>The variables with columns that the definition is made of.</summary>
    VariableState[] Parts =>
        parts ??= [
            .. symbol.Definition!.SymbolsBehind().OfType<VariableSymbol>().Where(part => !part.IsDefined).Select(part => Store[part]),
        ];

    public override double Lower(ReadOnlySpan<int> key)
    {
        double bound =
            Assigned(AssignedLower, key)
            ?? Declared(symbol.Lower, ref lower, key)
            ?? symbol.Type switch
            {
                VariableType.Unstated or VariableType.Free or VariableType.Negative => double.NegativeInfinity,
                VariableType.SemiContinuous or VariableType.SemiInteger => 1,
                _ => 0,
            };
        return symbol.Type == VariableType.Binary ? Math.Max(0, bound) : bound;
    }

    public override double Upper(ReadOnlySpan<int> key)
    {
        double bound =
            Assigned(AssignedUpper, key)
            ?? Declared(symbol.Upper, ref upper, key)
            ?? (symbol.Type == VariableType.Negative ? 0 : double.PositiveInfinity);
        return symbol.Type == VariableType.Binary ? Math.Min(1, bound) : bound;
    }

    public override double Read(Suffix suffix, ReadOnlySpan<int> key, Span at) =>
        suffix switch
        {
            Suffix.Held => Held?.At(key) ?? 0,
            Suffix.Relaxed => Relaxed?.At(key) ?? 0,
            Suffix.L when symbol.IsDefined => DefinedLevel(key, at),
            _ => base.Read(suffix, key, at),
        };

    public override void Write(Suffix suffix, ReadOnlySpan<int> key, double value)
    {
        if (suffix is Suffix.Lo or Suffix.Fx)
            (AssignedLower ??= new(symbol.Arity)).Set(key, Numbers.Flush(value));
        if (suffix is Suffix.Up or Suffix.Fx)
            (AssignedUpper ??= new(symbol.Arity)).Set(key, Numbers.Flush(value));
        if (suffix is Suffix.Held)
            (Held ??= new(symbol.Arity)).Set(key, value != 0 ? 1 : 0);
        if (suffix is Suffix.Relaxed)
            (Relaxed ??= new(symbol.Arity)).Set(key, value != 0 ? 1 : 0);
        if (suffix is Suffix.L or Suffix.Fx or Suffix.M)
            base.Write(suffix, key, value);
        LevelsVersion += suffix is Suffix.L or Suffix.Fx ? 1 : 0;
    }

    /// <summary>
    /// Keeps the objective's value as solved, so that it outlasts changes to the data until its variables' levels change.
    /// </summary>
    public void RecordOptimised(int[] key, double value) => optimised = (key, value, Parts.Sum(part => part.LevelsVersion));

    public override void Clear()
    {
        AssignedLower = AssignedUpper = Held = Relaxed = null;
        LevelsVersion++;
        base.Clear();
    }

    public override void Clear(Suffix suffix)
    {
        AssignedLower = suffix is Suffix.Lo or Suffix.Fx ? null : AssignedLower;
        AssignedUpper = suffix is Suffix.Up or Suffix.Fx ? null : AssignedUpper;
        Held = suffix == Suffix.Held ? null : Held;
        Relaxed = suffix == Suffix.Relaxed ? null : Relaxed;
        LevelsVersion++;
        base.Clear(suffix);
    }

    /// <summary>
    /// Forgets the level, marginal and assigned bounds of every entry of <see cref="ResultState.Levels"/> that fails a test.
    /// </summary>
    public void KeepOnly(Func<int, bool> kept)
    {
        for (int entry = 0; entry < Levels.Keys.Count; entry++)
        {
            if (!kept(entry))
                (Levels[entry], Marginals[entry]) = (0, 0);
        }

        (AssignedLower, AssignedUpper) = (Kept(AssignedLower), Kept(AssignedUpper));

        ValueTable? Kept(ValueTable? bounds)
        {
            var rest = bounds is null ? null : new ValueTable(symbol.Arity);
            for (int entry = 0; entry < bounds?.Keys.Count; entry++)
            {
                if (kept(Levels.Keys.Find(bounds.Keys.Tuples[entry])))
                    rest!.Append(bounds.Keys.Tuples[entry], bounds[entry]);
            }

            return rest;
        }
    }

    static double? Assigned(ValueTable? bounds, ReadOnlySpan<int> key) =>
        bounds?.Keys.Find(key) is >= 0 and var entry ? bounds[entry] : null;

    double? Declared(Bound? bound, ref Formula<double>? compiled, ReadOnlySpan<int> key) =>
        bound switch
        {
            null => null,
            Constant constant => Numbers.Flush(constant.Value),
            _ => Numbers.Flush((compiled ??= Compile(bound)).At(key)),
        };

    Formula<double> Compile(Bound formula) => new(Store, symbol, symbol.Domain!.Keys, compiler => compiler.Number(formula));

    double DefinedLevel(ReadOnlySpan<int> key, Span at)
    {
        TableOf(Suffix.L, at);
        return
            optimised is var (solvedKey, value, version) && key.SequenceEqual(solvedKey) && version == Parts.Sum(part => part.LevelsVersion)
            ? value
            : (definition ??= Compile(symbol.Definition!)).At(key);
    }
}
