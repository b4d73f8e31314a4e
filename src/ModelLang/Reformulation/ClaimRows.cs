using ModelLang.Diagnostics;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// Turns one claim into implications. Under some conditions, <c>a and b</c> requires each part under them, and takes no binary.
/// <c>a or b</c> takes one: <c>pick = 1 implies a</c> and <c>pick = 0 implies b</c>. More alternatives take a binary each, of which one
/// must be on, and an alternative that tests a binary is its own. A truth t that is counted becomes a binary, with
/// <c>t = 1 implies claim</c> if a solver gains by raising it, and <c>t = 0 implies not claim</c> if it gains by lowering it.
/// </summary>
sealed class ClaimRows(LoweringDraft draft, DistinctRows distinct, DefinedColumn truth, int? row)
{
    readonly EntryName name = row is { } named ? draft.Written.RowNames[named] : draft.Written.ColumnNames[truth.Column];
    readonly List<LinearForm> operands = [.. truth.Operands];
    int parts, picks;

    public void Require(Condition[] conditions)
    {
        draft.Drop(truth.Column);
        bool isDone = truth.Claim is Differing { IsDenied: false } all && conditions.Length == 0
            && distinct.TryRequire(row!.Value, Forms(all));
        if (!isDone)
            Require(truth.Claim!, conditions);
    }

    public void Count(Pressure pressure)
    {
        draft.Problem.Kinds[truth.Column] = ColumnKind.Integer;
        draft.SetBounds(truth.Column, new(0, 1));
        var bit = LinearForm.Of(truth.Column);
        if (pressure.HasFlag(Pressure.Up))
            Require(truth.Claim!, [LoweringDraft.Is(bit, 1)]);
        if (pressure.HasFlag(Pressure.Down))
            Require(truth.Claim!.Negation(), [LoweringDraft.Is(bit, 0)]);
    }

    void Require(Claim claim, Condition[] conditions)
    {
        switch (claim)
        {
            case Comparing comparing:
                Compare(operands[comparing.Operand], comparing.Comparison, conditions);
                break;
            case Connected { NeedsAll: true } all:
                foreach (var part in all.Parts)
                    Require(part, conditions);
                break;
            case Connected any:
                Choose(any.Parts, conditions);
                break;
            case Differing differing:
                Require(InPairs(differing), conditions);
                break;
        }
    }

    LinearForm[] Forms(Differing differing) => truth.Operands[differing.First..(differing.First + differing.Count)];

    Connected InPairs(Differing differing)
    {
        var forms = Forms(differing);
        List<Claim> pairs = [];
        for (int first = 0; first < forms.Length; first++)
        {
            for (int second = first + 1; second < forms.Length; second++)
            {
                operands.Add(forms[first] - forms[second]);
                pairs.Add(new Comparing(operands.Count - 1, differing.IsDenied ? Comparison.Equal : Comparison.NotEqual));
            }
        }
        return new(NeedsAll: !differing.IsDenied, [.. pairs]);
    }

    void Choose(Claim[] alternatives, Condition[] conditions)
    {
        List<LinearForm> bits = [];
        List<Claim> others = [];
        foreach (var alternative in alternatives)
        {
            if (AsBit(alternative) is { } bit)
                bits.Add(bit);
            else
                others.Add(alternative);
        }
        if (others.Count is 1 or 2)
        {
            Condition[] lastResort = [.. conditions, .. bits.Select(bit => LoweringDraft.Is(bit, 0))];
            var pick = others.Count == 2 ? AddPick() : null;
            Require(others[0], pick is null ? lastResort : [.. lastResort, LoweringDraft.Is(pick, 1)]);
            if (pick is not null)
                Require(others[1], [.. lastResort, LoweringDraft.Is(pick, 0)]);
            return;
        }
        foreach (var other in others)
        {
            bits.Add(AddPick());
            Require(other, [LoweringDraft.Is(bits[^1], 1)]);
        }
        AddRow(LinearForm.Sum(bits), Interval.AtLeast(1), conditions);
    }

    /// <summary>For a test of one binary that either level can decide, the form that is 1 where it holds.</summary>
    LinearForm? AsBit(Claim claim)
    {
        if (claim is not Comparing comparing || operands[comparing.Operand] is not { Columns: [var column] } form)
            return null;
        if (draft.Written.Kinds[column] != ColumnKind.Integer || !new Interval(0, 1).Contains(draft.Written.BoundsOf(column)))
            return null;
        var test = new Condition(form with { Columns = [0] }, comparing.Comparison);
        return (test.HoldsAt([0]), test.HoldsAt([1])) switch
        {
            (false, true) => LinearForm.Of(column),
            (true, false) => 1 - LinearForm.Of(column),
            _ => null,
        };
    }

    void Compare(LinearForm form, Comparison comparison, Condition[] conditions)
    {
        if (form.Columns.Length == 0)
        {
            if (!new Condition(form, comparison).HoldsAt([]))
                draft.Forbid(NextPart(), conditions, truth.Span);
            return;
        }
        if (comparison.ClosedSides() is { } sides)
        {
            AddRow(form, sides, conditions);
            return;
        }
        if (truth.AllowsMargin && !form.Columns.All(draft.IsWhole))
        {
            operands.AddRange([form + Steps.Margin, form - Steps.Margin]);
            Claim below = new Comparing(operands.Count - 2, Comparison.LessOrEqual);
            Claim above = new Comparing(operands.Count - 1, Comparison.GreaterOrEqual);
            Choose(comparison == Comparison.Less ? [below] : comparison == Comparison.Greater ? [above] : [below, above], conditions);
            return;
        }
        foreach (int column in form.Columns.Where(column => !draft.IsWhole(column)))
        {
            string owner = new Origin(name, truth.Span, "").Describe(draft.Written).TrimStart();
            string culprit = draft.Written.DescribeColumn(column);
            throw new DiagnosticException(LogicMessages.FractionalClaim(truth.Span, owner, comparison.Spelling(), culprit));
        }
        if (comparison != Comparison.NotEqual && form.HasWholeNumbers)
            AddRow(form, comparison == Comparison.Less ? Interval.AtMost(-1) : Interval.AtLeast(1), conditions);
        else
            draft.Forbid(NextPart(), [.. conditions, new(form, comparison.Opposite())], truth.Span);
    }

    void AddRow(LinearForm form, Interval sides, Condition[] conditions)
    {
        if (form.Columns.Length == 0 && sides.Contains(form.Constant))
            return;
        int added = draft.AddRow(NextPart(), form, sides, conditions, truth.Span);
        if (row is { } original)
            draft.StandIns.Add((added, original));
    }

    EntryName NextPart() => draft.Names.Numbered(name, "part", ++parts);

    LinearForm AddPick() => draft.AddBinary(draft.Names.Numbered(name, "pick", ++picks));
}
