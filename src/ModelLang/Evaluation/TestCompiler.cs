using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation.Planning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>Compiles conditions.</summary>
readonly struct TestCompiler(Compiler compiler)
{
    public Func<bool> Compile(Bound condition)
    {
        switch (condition)
        {
            case Compare compare:
                return compare.Left.Kind == ValueKind.Text ? CompareTexts(compare)
                    : compare.Left.Kind == ValueKind.Label ? CompareLabels(compare)
                    : CompareNumbers(compare);
            case Logical logical:
                return Connect(logical.Connective, Array.ConvertAll(logical.Operands, Compile));
            case Denial denial:
                var denied = Compile(denial.Operand);
                return () => !denied();
            case Contains contains:
                return Member(contains);
            case IsSubset subset:
                return Subset(compiler.Sets.Members(subset.Set), compiler.Sets.Membership(subset.Of));
            case Aggregate { Reduction: ReductionKind.ForAll } all:
                return Completes(all, new Walk(compiler, all.Space, Support.Anything, Compile(all.Body)));
            case Aggregate { Reduction: ReductionKind.Exists } any:
                var found = Compile(any.Body);
                var findsNone = Completes(any, new Walk(compiler, any.Space, Support.Of(any.Body), () => !found()));
                return () => !findsNone();
            default:
                var number = compiler.Number(condition);
                return () => number() != 0;
        }
    }

    /// <summary>Whether a relation holds between two values, given the sign of their difference.</summary>
    public static bool Holds(Operator relation, int sign) =>
        relation switch
        {
            Operator.Less => sign < 0,
            Operator.LessOrEqual => sign <= 0,
            Operator.Equal => sign == 0,
            Operator.NotEqual => sign != 0,
            Operator.GreaterOrEqual => sign >= 0,
            _ => sign > 0,
        };

    static Func<bool> Connect(Operator connective, Func<bool>[] operands)
    {
        if (connective == Operator.Xor)
            return () => operands.Count(operand => operand()) % 2 == 1;
        bool decisive = connective == Operator.Or;
        return () =>
        {
            foreach (var operand in operands)
            {
                if (operand() == decisive)
                    return decisive;
            }
            return !decisive;
        };
    }

    static Func<bool> Subset(Func<TupleTable> members, TupleTest isMember) =>
        () =>
        {
            var set = members();
            int entry = 0;
            while (entry < set.Count && isMember(set.Tuples[entry]))
                entry++;
            return entry == set.Count;
        };

    Func<bool> Completes(Aggregate search, Walk walk)
    {
        var completes = Memo.Of(compiler, search, walk, () => walk.Run() ? 1 : 0);
        return () => completes() != 0;
    }

    Func<bool> Member(Contains contains)
    {
        var tuple = compiler.Key(contains.Operands);
        if (contains.Set is SetRead { Symbol.IsFamily: false } named)
        {
            WarnOfUnknownLabels(contains, named.Symbol);
            var state = compiler.Store[named.Symbol];
            return () => tuple.Load() && state.Contains(tuple.Labels);
        }
        var isMember = compiler.Sets.Membership(contains.Set);
        return () => tuple.Load() && isMember(tuple.Labels);
    }

    void WarnOfUnknownLabels(Contains contains, SetSymbol set)
    {
        for (int position = 0; position < contains.Operands.Length; position++)
            WarnIfNeverMember(contains.Operands[position], set.Domain!.SetAt(position));
    }

    /// <summary>A mistyped label in a condition makes it false without a word, so it is worth a warning.</summary>
    void WarnIfNeverMember(Bound label, SetSymbol? set)
    {
        while (set?.Parent is { } parent)
            set = parent;
        if (
            label is not Conversion { Operand: TextConstant written }
            || set is null
            || compiler.Store[set] is not { IsStale: false, Members: { Count: > 0 } members }
        )
            return;
        var labels = compiler.Store.Labels;
        if (
            members.Find(labels.Intern(written.Value)) < 0
            && Spelling.Nearest(written.Value, members.Tuples.Column(0).Select(labels.Text)) is { } nearest
            && !char.IsDigit(written.Value.LastOrDefault())
        )
            compiler.Store.Diagnostics.Add(EvaluationMessages.LabelNeverMatches(label.Span, written.Value, set.Name, nearest));
    }

    Func<bool> CompareNumbers(Compare compare)
    {
        var (left, right, relation) = (compiler.Number(compare.Left), compiler.Number(compare.Right), compare.Relation);
        return () =>
        {
            double a = Numbers.Flush(left()),
                b = Numbers.Flush(right());
            if (a < b || a >= b)
                return Holds(
                    relation,
                    a < b ? -1
                        : a > b ? 1
                        : 0
                );
            return relation is Operator.Equal or Operator.NotEqual
                ? double.IsNaN(a) == double.IsNaN(b) == (relation == Operator.Equal)
                : throw new DiagnosticException(EvaluationMessages.NotAvailable(compare.Span, "A comparison"));
        };
    }

    Func<bool> CompareLabels(Compare compare)
    {
        var (left, labels, relation) = (compiler.Label(compare.Left), compiler.Store.Labels, compare.Relation);
        bool equal = relation == Operator.Equal;
        if (compare.Right.Kind == ValueKind.Number)
        {
            var (number, mayBeWord) = (compiler.Number(compare.Right), MixesWordsAndNumbers(compare.Left));
            return () =>
                left() is var label
                && (
                    LabelPool.IsWhole(label) || !double.IsNaN(labels.Number(label)) || (label != LabelPool.None && !mayBeWord())
                        ? NumberCompiler.NumberOf(label, labels, compare.Left.Span) == Numbers.Flush(number()) == equal
                        : !equal
                );
        }
        var right = compiler.Label(compare.Right);
        if (relation is not (Operator.Equal or Operator.NotEqual))
            return () =>
                Holds(
                    relation,
                    NumberCompiler
                        .NumberOf(left(), labels, compare.Left.Span)
                        .CompareTo(NumberCompiler.NumberOf(right(), labels, compare.Right.Span))
                );
        WarnIfNeverMember(compare.Right, compare.Left is IndexRead a ? Domain.SetBehind(a.Variable) : null);
        WarnIfNeverMember(compare.Left, compare.Right is IndexRead b ? Domain.SetBehind(b.Variable) : null);
        return () => (left() is var label && label == right() && label != LabelPool.None) == equal;
    }

    /// <summary>
    /// A word is simply unequal to a number where its set holds numbers too. In a set of words, the writer meant <c>ord</c>.
    /// </summary>
    Func<bool> MixesWordsAndNumbers(Bound label)
    {
        if (label is not IndexRead { Variable: var variable } || Domain.SetBehind(variable) is not { } set)
            return () => true;
        while (set.Parent is { } parent)
            set = parent;
        var (state, labels) = (compiler.Store[set], compiler.Store.Labels);
        bool mixed = false;
        return () => mixed = mixed || state.Members.Tuples.Column(0).Any(member => !double.IsNaN(labels.Number(member)));
    }

    Func<bool> CompareTexts(Compare compare)
    {
        var (left, right) = (compiler.Text(compare.Left), compiler.Text(compare.Right));
        var rule = compare.Relation is Operator.Equal or Operator.NotEqual ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return () =>
        {
            string a = left(),
                b = right();
            return Holds(
                compare.Relation,
                LabelPool.Spelt(a) is var x && LabelPool.Spelt(b) is var y && !double.IsNaN(x + y)
                    ? x.CompareTo(y)
                    : string.Compare(a, b, rule)
            );
        };
    }
}
