using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// The tuples at which a test passes, listed once so that a plan can be driven from them. Listing has a price, and is put off until the
/// walk has done a few times that much work with nothing changed. So it never costs more than a part of what it might have saved.
/// </summary>
abstract class Sieve(Compiler compiler, Bound test)
{
    const int MostErrors = 50;
    Watch? watch;
    TupleTable? listed;
    double credit;
    bool isHopeless;
    int errors;

    /// <summary>The plan may rely on <see cref="Table"/>.</summary>
    public bool IsListed => listed is not null;

    /// <summary>More work may yet pay for it.</summary>
    public bool IsWaiting => listed is null && !isHopeless;

    protected Compiler Compiler { get; } = compiler;

    protected Bound Test { get; } = test;

    protected virtual IEnumerable<BoundNode> Sources => [Test];

    public TupleTable Table() => listed ?? new TupleTable(1);

    /// <summary>Forgets the list, and the work towards it, if anything that it came from has changed.</summary>
    public void Refresh()
    {
        if ((watch ??= new Watch(Compiler.Store, Sources)).HasChanged())
            (listed, credit, isHopeless) = (null, 0, false);
    }

    /// <summary>
    /// Notes the visits that a walk has made, and those that it is about to. True if the tuples have been listed thereupon.
    /// </summary>
    public bool Earn(double made, double coming)
    {
        credit += made;
        try
        {
            if (credit + coming < Compiler.Store.Limits.Thrift.SievePatience * Price())
                return false;
            errors = 0;
            listed = List();
        }
        catch (DiagnosticException)
        {
            // The walk itself reports the error, if it gets that far.
        }
        isHopeless = listed is null;
        return IsListed;
    }

    /// <summary>Whether the list holds for the labels that the indices of outer loops have now.</summary>
    public virtual bool Covers() => true;

    /// <summary>The number of tests that listing takes.</summary>
    protected abstract double Price();

    /// <summary>Null if there are too many to be of use.</summary>
    protected abstract TupleTable? List();

    /// <summary>A tuple with an error is listed, so that the walk comes to it. Many such end the attempt.</summary>
    protected bool Passes(Func<bool> holds)
    {
        try
        {
            return holds();
        }
        catch (DiagnosticException) when (++errors <= MostErrors)
        {
            return true;
        }
    }

    protected Func<bool> Compile(Compiler values) => Test is UnfitDivisor unfit ? unfit.Compile(values) : values.Test(Test);
}

/// <summary>A clue that holds where dividing zero by something does not give zero, because it is zero or <c>na</c>.</summary>
sealed class UnfitDivisor(Bound divisor) : Bound(ValueKind.Number, divisor.Span)
{
    public override IEnumerable<BoundNode?> Children => [divisor];

    public Func<bool> Compile(Compiler compiler)
    {
        var value = compiler.Number(divisor);
        return () => !(Math.Abs(Text.Numbers.Flush(value())) > 0);
    }
}
