using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation.Planning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation;

delegate bool TupleTest(ReadOnlySpan<int> tuple);

/// <summary>Compiles expressions whose value is a set, either to list the members or only to test one.</summary>
readonly struct SetCompiler(Compiler compiler)
{
    const int MostReserved = 1 << 22;

    public Func<TupleTable> Members(BoundSet set) =>
        set is SetRead read
            ? Named(read)
            : Cached(
                set,
                set switch
                {
                    NumberRange range => Count(range),
                    ListedSet listed => List(listed),
                    SetOf made => Collect(made),
                    SetChain chain => Combine(chain),
                    SetAggregate aggregate => Reduce(aggregate),
                    SetChoice choice => Choose(compiler.Test(choice.Condition), Members(choice.Then), Members(choice.Otherwise)),
                    _ => throw new UnreachableException($"{set.GetType().Name} cannot be listed."),
                }
            );

    /// <summary>Ranges and products are tested without being formed.</summary>
    public TupleTest Membership(BoundSet set)
    {
        switch (set)
        {
            case AnyLabels:
                return _ => true;
            case SetRead { Symbol.IsFamily: false } named:
                return compiler.Store[named.Symbol].Contains;
            case NumberRange { Step: null } range:
                var (first, last, labels) = (compiler.Number(range.First), compiler.Number(range.Last), compiler.Store.Labels);
                return tuple =>
                {
                    double x = labels.Number(tuple[0]), start = Numbers.Flush(first()), place = Math.Round(x - start);
                    return place >= 0 && place < CountOf(start, last(), 1) && Tidy(start + place) == x;
                };
            case SetChain chain:
                return Membership(chain, Array.ConvertAll(chain.Operands, Membership));
            default:
                var members = Members(set);
                return tuple => members() is { Count: > 0 } table && table.Find(tuple) >= 0;
        }
    }

    static TupleTest Membership(SetChain chain, TupleTest[] tests) =>
        tuple =>
        {
            bool inside = chain.IsProduct;
            for (int k = 0, from = 0; k < tests.Length; k++)
            {
                int arity = Math.Max(1, chain.Operands[k].Arity);
                inside = (
                    chain.IsProduct ? Operator.Cross
                    : k == 0 ? Operator.Union
                    : chain.Operators[k - 1]
                ) switch
                {
                    Operator.Cross => inside && tests[k](tuple.Slice((from += arity) - arity, arity)),
                    Operator.Union => inside || tests[k](tuple),
                    Operator.Inter => inside && tests[k](tuple),
                    Operator.Diff => inside && !tests[k](tuple),
                    _ => inside != tests[k](tuple),
                };
            }
            return inside;
        };

    /// <summary>An end such as 0.3 / 0.1 reaches the member that it misses only by rounding.</summary>
    static double CountOf(double start, double end, double step) => Math.Floor((end - start) / step + 1e-9) + 1;

    /// <summary>Removes the binary noise of repeated decimal steps, so that 0.1 + 2 * 0.1 is the label 0.3.</summary>
    static double Tidy(double x) =>
        double.IsInteger(x) ? x : SpecialFunctions.Round(x, 13 - Math.Max(0, Math.Ceiling(Math.Log10(Math.Abs(x)))));

    static Func<TupleTable> Choose(Func<bool> holds, Func<TupleTable> then, Func<TupleTable> otherwise) =>
        () => holds() ? then() : otherwise();

    static TupleTable AddWhere(TupleTable into, TupleTable from, TupleTable? other, bool inOther)
    {
        for (int entry = 0; entry < from.Count; entry++)
        {
            if (other is null || (other.Count > 0 && other.Find(from.Tuples[entry]) >= 0) == inOther)
                into.Add(from.Tuples[entry]);
        }
        return into;
    }

    Func<TupleTable> Named(SetRead read)
    {
        var state = compiler.Store[read.Symbol];
        if (!read.Symbol.IsFamily)
            return () => state.Members;
        var key = compiler.Key(read.Keys);
        return () => key.Load() ? state.At(key.Labels, read.Span) : new TupleTable(read.Arity);
    }

    /// <summary>A computed set is kept until an index or a symbol that it reads changes.</summary>
    Func<TupleTable> Cached(BoundSet set, Func<TupleTable> compute)
    {
        if (set.IsRandom)
            return compute;
        var inputs = new Inputs(compiler.SlotsOf([.. set.FreeVariables()]));
        var watch = new Watch(compiler.Store, [set]);
        TupleTable? kept = null;
        return () =>
        {
            if (inputs.HaveChanged() | watch.HasChanged())
                kept = null;
            return kept ??= compute();
        };
    }

    Func<TupleTable> Count(NumberRange range)
    {
        var (first, last, store) = (compiler.Number(range.First), compiler.Number(range.Last), compiler.Store);
        var by = range.Step is null ? null : compiler.Number(range.Step);
        return () =>
        {
            double start = Numbers.Flush(first()),
                end = last(),
                step = Numbers.Flush(by?.Invoke() ?? 1);
            double count = CountOf(start, end, step);
            if (step == 0 || double.IsNaN(count) || !double.IsFinite(start))
                throw new DiagnosticException(
                    EvaluationMessages.BadRange(range.Span, Numbers.Readable(start), Numbers.Readable(end), Numbers.Readable(step))
                );
            store.CheckSize(count, "members", range.Span);
            var table = new TupleTable(1);
            table.Tuples.Reserve((int)Math.Max(0, count));
            for (int k = 0; k < count; k++)
            {
                if ((k & 0xFFFF) == 0)
                    store.Cancellation.ThrowIfCancellationRequested();
                table.Add([store.Labels.Intern(Tidy(start + k * step))]);
            }
            return table;
        };
    }

    Func<TupleTable> List(ListedSet listed)
    {
        var members = Array.ConvertAll(listed.Members, compiler.Key);
        return () =>
        {
            var table = new TupleTable(Math.Max(1, listed.Arity));
            foreach (var member in members)
            {
                if (member.Load())
                    table.Add(member.Labels);
            }
            return table;
        };
    }

    Func<TupleTable> Collect(SetOf made)
    {
        var (parts, store, table) = (compiler.Key(made.Parts), compiler.Store, new TupleTable(made.Arity));
        bool distinct = made.Space.IsToldApartBy(made.Parts);
        var walk = new Walk(
            compiler,
            made.Space,
            Support.Anything,
            () =>
            {
                if (parts.Load())
                    store.CheckSize(1 + (distinct ? table.Append(parts.Labels) : table.Add(parts.Labels)), "members", made.Span);
                return true;
            }
        );
        return () =>
        {
            table = new TupleTable(made.Arity);
            double count = walk.ExactCount() ?? 0;
            if (distinct)
                store.CheckSize(count, "members", made.Span);
            // Members that may repeat could be far fewer, but room that is not used costs little.
            table.Tuples.Reserve((int)Math.Min(count, MostReserved));
            walk.Run();
            return table;
        };
    }

    Func<TupleTable> Combine(SetChain chain)
    {
        if (chain.IsProduct)
        {
            var domain = SpaceBinder.DomainOf(chain);
            return Collect(new SetOf(domain.Space, domain.KeyReads(chain.Span), chain.Span));
        }
        var (operands, arity) = (Array.ConvertAll(chain.Operands, Members), Math.Max(1, chain.Arity));
        return () =>
        {
            var result = operands[0]();
            for (int k = 1; k < operands.Length; k++)
            {
                var (other, sign) = (operands[k](), chain.Operators[k - 1]);
                var kept =
                    sign == Operator.Union && k > 1
                        ? result
                        : AddWhere(new(arity), result, sign == Operator.Union ? null : other, sign == Operator.Inter);
                result = sign is Operator.Union or Operator.SymDiff
                    ? AddWhere(kept, other, sign == Operator.Union ? null : result, inOther: false)
                    : kept;
            }
            return result;
        };
    }

    Func<TupleTable> Reduce(SetAggregate aggregate)
    {
        var (body, arity, store) = (Members(aggregate.Body), Math.Max(1, aggregate.Arity), compiler.Store);
        TupleTable? result = null;
        var walk = new Walk(
            compiler,
            aggregate.Space,
            Support.Anything,
            () =>
            {
                result =
                    aggregate.IsUnion || result is null
                        ? AddWhere(result ?? new(arity), body(), null, false)
                        : AddWhere(new(arity), result, body(), true);
                store.CheckSize(result.Count, "members", aggregate.Span);
                return true;
            }
        );
        return () =>
        {
            result = null;
            walk.Run();
            return result ?? new TupleTable(arity);
        };
    }
}
