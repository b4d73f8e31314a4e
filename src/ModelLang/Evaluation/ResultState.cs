using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>What variables and equations have in common: a level and a marginal for each entry, and bounds.</summary>
abstract class ResultState(Store store, Symbol symbol) : SymbolState(store, symbol)
{
    ValueTable? levels,
        marginals;

    /// <summary>Its keys are every entry that a problem or an assignment has mentioned, and <see cref="Marginals"/> shares them.</summary>
    public ValueTable Levels => levels ??= new ValueTable(Symbol.Arity);

    public ValueTable Marginals => marginals ??= new ValueTable(Levels.Keys);

    /// <summary>The last solve that it took part in, if that found no solution.</summary>
    public Span? FailedSolve { get; set; }

    /// <summary>The last solve gave levels and no marginals.</summary>
    public bool LacksMarginals { get; set; }

    /// <summary>
    /// Its part in the ray of the last solve that it took part in. Null if that solve should have given a ray and did not.
    /// </summary>
    public ValueTable? Ray { get; set; } = new(0);

    protected Symbol Symbol { get; } = symbol;

    /// <summary>The table that holds a suffix's nonzero values, after a warning if they are not those of the last solve.</summary>
    public ValueTable TableOf(Suffix suffix, Span at)
    {
        if (Store.ResultsAreWithheld)
            throw new ResultsNeededException();
        if (FailedSolve is { } solve)
        {
            FailedSolve = null;
            Store.Diagnostics.Add(EvaluationMessages.NoSolutionToRead(at, Symbol.Name, solve));
        }
        else if (suffix == Suffix.M && LacksMarginals)
        {
            LacksMarginals = false;
            Store.Diagnostics.Add(EvaluationMessages.NoMarginals(at, Symbol.Name));
        }
        return suffix == Suffix.M ? Marginals : Levels;
    }

    public abstract double Lower(ReadOnlySpan<int> key);

    public abstract double Upper(ReadOnlySpan<int> key);

    public virtual double Read(Suffix suffix, ReadOnlySpan<int> key, Span at) =>
        suffix switch
        {
            Suffix.Ray when Store.ResultsAreWithheld => throw new ResultsNeededException(),
            Suffix.Ray => (Ray ?? throw new DiagnosticException(RayMessages.NoRay(at, Symbol.Name))).Keys.Count == 0 ? 0 : Ray.At(key),
            Suffix.Lo => Lower(key),
            Suffix.Up => Upper(key),
            Suffix.Slack => Math.Min(Read(Suffix.L, key, at) - Lower(key), Upper(key) - Read(Suffix.L, key, at)),
            _ => TableOf(suffix, at).At(key),
        };

    /// <summary>Assigns a suffix. The caller calls <see cref="SymbolState.Changed"/> when it has assigned them all.</summary>
    public virtual void Write(Suffix suffix, ReadOnlySpan<int> key, double value)
    {
        if (value != 0 || Levels.Keys.Find(key) >= 0)
            (suffix == Suffix.M ? Marginals : Levels).Set(key, Numbers.Flush(value));
    }

    public override void Clear()
    {
        Restart(null);
        Changed();
    }

    /// <summary>Puts one suffix back to what it was before any assignment or solve.</summary>
    public virtual void Clear(Suffix suffix)
    {
        if (suffix is Suffix.L or Suffix.Fx or Suffix.M)
            (suffix == Suffix.M ? Marginals : Levels).Values.Span.Clear();
        Changed();
    }

    protected void Restart(TupleTable? entries) =>
        (levels, marginals, FailedSolve) = (entries is null ? null : new ValueTable(entries), null, null);
}
