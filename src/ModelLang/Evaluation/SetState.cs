using System.Runtime.CompilerServices;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>
/// The members of a set, or of each set of a family. A table of members never changes once it has been read, so a loop can go on
/// over it while its body assigns the set.
/// </summary>
sealed class SetState : SymbolState
{
    readonly SetSymbol symbol;
    readonly TupleTable empty;
    readonly List<TupleTable?> familySets = [];
    TupleTable familyKeys;
    TupleTable members;
    Formula<TupleTable>? formula;
    Func<bool>? withinTest;
    int[] candidate = [];
    bool given;

    /// <summary>Memberships as assigned one by one, since <see cref="members"/> was last put in order; else null.</summary>
    ValueTable? edits;

    public SetState(Store store, SetSymbol symbol)
        : base(store, symbol)
    {
        this.symbol = symbol;
        members = empty = new TupleTable(Math.Max(1, symbol.MemberArity));
        familyKeys = new TupleTable(symbol.Arity);
        IsStale = IsComputed;
    }

    /// <summary>The descriptions that data gave to members, under <see cref="LabelPool.Entry"/> of no name.</summary>
    public Dictionary<string, string> Descriptions { get; } = [];

    public TupleTable Members
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (IsStale)
                Refresh();
            if (edits is not null)
                ApplyEdits();
            return members;
        }
    }

    /// <summary>True once data or an assignment has given members.</summary>
    public bool HasMembersGiven => given;

    /// <summary>The keys of a family that have a set so far.</summary>
    public TupleTable FamilyKeys
    {
        get
        {
            Refresh();
            return familyKeys;
        }
    }

    protected override bool IsComputed =>
        symbol.IsFamily
            ? symbol.IsDefined || symbol.Default is not null
            : !given && (symbol.IsDefined || symbol.Default is not null || symbol.IsRequired);

    public bool Contains(ReadOnlySpan<int> tuple) => edits is not null ? edits.At(tuple) != 0 : Members.Find(tuple) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int label) => IsStale || edits is not null ? Contains([label]) : members.Find(label) >= 0;

    /// <summary>One set of a family.</summary>
    public TupleTable At(ReadOnlySpan<int> key, Span at)
    {
        int entry = FamilyKeys.Find(key);
        if (entry >= 0 && familySets[entry] is { } known)
            return known;
        Domain.Require(key, at);
        if ((symbol.Definition ?? symbol.Default) is not { } expression)
            return symbol.IsRequired
                ? throw new DiagnosticException(EvaluationMessages.MissingEntry(at, Store.Labels.Entry(symbol.Name, key)))
                : empty;
        var set = Checked(Evaluate(expression, key), expression.Span);
        if (symbol.IsDefined)
            Keep(key, set);
        return set;
    }

    public void Replace(ReadOnlySpan<int> key, TupleTable set, Span at)
    {
        set = Checked(set, at);
        if (symbol.IsFamily)
        {
            Domain.Require(key, at);
            Refresh();
            Keep(key, set);
        }
        else
        {
            (members, edits, given, IsStale) = (set, null, true, false);
        }
        Changed();
    }

    /// <summary>Starts an assignment of single members. Even one that changes none leaves the set in the order of its domain.</summary>
    public void BeginEdits()
    {
        if (edits is not null)
            return;
        var current = given || !symbol.IsRequired ? Members : empty;
        (edits, given, IsStale) = (new ValueTable(symbol.Arity), true, false);
        for (int entry = 0; entry < current.Count; entry++)
            edits.Append(current.Tuples[entry], 1);
    }

    /// <summary>Adds or removes one member. The caller calls <see cref="SymbolState.Changed"/> when it has made all its edits.</summary>
    public void Edit(ReadOnlySpan<int> tuple, bool isMember)
    {
        if (isMember && symbol.IsSingleton)
            edits = new ValueTable(symbol.Arity);
        if (isMember || edits!.Keys.Find(tuple) >= 0)
            edits!.Set(tuple, isMember ? 1 : 0);
    }

    public override void Clear()
    {
        (members, edits, given, familyKeys) = (empty, null, false, new TupleTable(symbol.Arity));
        familySets.Clear();
        IsStale = IsComputed;
        Changed();
    }

    protected override void Compute()
    {
        if (symbol.IsFamily && symbol.IsDefined)
        {
            familyKeys = new TupleTable(symbol.Arity);
            familySets.Clear();
        }
        else if (!symbol.IsFamily)
        {
            var expression =
                symbol.Definition
                ?? symbol.Default
                ?? throw new DiagnosticException(EvaluationMessages.MissingEntry(symbol.Span, symbol.Name));
            members = Checked(Evaluate(expression, []), expression.Span);
        }
    }

    TupleTable Evaluate(BoundSet expression, ReadOnlySpan<int> key) =>
        (formula ??= new(Store, symbol, symbol.IsFamily ? symbol.Domain!.Keys : [], compiler => compiler.Sets.Members(expression))).At(key);

    void Keep(ReadOnlySpan<int> key, TupleTable set)
    {
        int entry = familyKeys.Add(key);
        if (entry == familySets.Count)
            familySets.Add(null);
        familySets[entry] = set;
    }

    TupleTable Checked(TupleTable set, Span at)
    {
        if (symbol.IsSingleton && set.Count > 1)
            throw new DiagnosticException(EvaluationMessages.NotASingleton(at, symbol.Name, set.Count));
        for (int entry = 0; entry < set.Count && (symbol.IsFamily || Domain.IsNeeded); entry++)
        {
            if (!symbol.IsFamily)
                Domain.Require(set.Tuples[entry], at);
            else if (!IsWithin(set.Tuples[entry]))
                throw new DiagnosticException(
                    EvaluationMessages.OutsideDomain(at, Store.Labels.Texts(set.Tuples[entry]), symbol.FamilyWithin!.Title, null, [])
                );
        }
        return set.Count == 0 ? empty : set;
    }

    /// <summary>A limit that depends on the key is not checked.</summary>
    bool IsWithin(ReadOnlySpan<int> tuple)
    {
        if (withinTest is null)
        {
            candidate = new int[tuple.Length];
            var test = symbol.FamilyWithin!.FreeVariables().Count > 0 ? null : new Compiler(Store).Sets.Membership(symbol.FamilyWithin);
            withinTest = () => test?.Invoke(candidate) ?? true;
        }
        tuple.CopyTo(candidate);
        return withinTest();
    }

    /// <summary>Members that were assigned one by one take the order of the domain.</summary>
    void ApplyEdits()
    {
        Store.RequireAlone();
        var ordered = new TupleTable(symbol.Arity);
        foreach (int entry in Domain.InOrder(edits!.Keys, entry => edits[entry] != 0))
            ordered.Append(edits.Keys.Tuples[entry]);
        (members, edits) = (ordered, null);
    }
}
