using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// <c>allDifferent</c> as an assignment: a binary <c>x.is(v)</c> for each value that x can take, with <c>Σ is = 1</c> and
/// <c>Σ v·is = x</c>, and for each value at most one operand that takes it. Operands such as <c>q(i)</c> and <c>q(i) + i</c> share their
/// binaries. Where the values far outnumber the operands, a <c>&lt;&gt;</c> for each pair is smaller.
/// </summary>
sealed class DistinctRows(LoweringDraft draft, bool isNative)
{
    const int MostValuesForEachOperand = 8;
    readonly Dictionary<int, (int Value, LinearForm Bit)[]> shared = [];

    /// <summary>False, with nothing added, if the forms have to be compared in pairs.</summary>
    public bool TryRequire(int row, LinearForm[] forms)
    {
        bool isWhole = forms.All(form => form.HasWholeNumbers && form.Columns.All(draft.IsWhole));
        if (isWhole && isNative)
            draft.Problem.Distinct.Add(new(row, forms));
        else if (isWhole && forms.All(form => HasFewValues(form, forms.Length)))
            Assign(draft.Written.RowNames[row], forms);
        else
            return false;
        return true;
    }

    /// <summary>One column stands for all its multiples and shifts.</summary>
    static LinearForm Core(LinearForm form) => form.Columns is [var only] ? LinearForm.Of(only) : form with { Constant = 0 };

    bool HasFewValues(LinearForm form, int operands)
    {
        var range = draft.Ranges.Implied(Core(form)).Whole();
        return !range.IsEmpty && range.Magnitude < 1e5 && range.Upper - range.Lower <= MostValuesForEachOperand * operands;
    }

    void Assign(EntryName name, LinearForm[] forms)
    {
        SortedDictionary<double, List<LinearForm>> takers = [];
        foreach (var (place, form) in forms.Index())
        {
            double factor = form.Values is [var only] ? only : 1;
            foreach (var (value, bit) in BitsOf(form, name, place))
            {
                takers.TryAdd(factor * value + form.Constant, []);
                takers[factor * value + form.Constant].Add(bit);
            }
        }
        foreach (var (value, bits) in takers.Where(taken => taken.Value.Count > 1))
            draft.AddRow(draft.Names.Of(name, "once", Label(value)), LinearForm.Sum(bits), Interval.AtMost(1));
    }

    (int Value, LinearForm Bit)[] BitsOf(LinearForm form, EntryName row, int place)
    {
        if (form.Columns.Length == 0)
            return [(0, LinearForm.Number(1))];
        if (form.Columns is not [var column])
            return Spread(Core(form), draft.Names.Numbered(row, "term", place + 1));
        if (!shared.TryGetValue(column, out var bits))
            shared[column] = bits = Spread(Core(form), draft.Written.ColumnNames[column]);
        return bits;
    }

    (int Value, LinearForm Bit)[] Spread(LinearForm form, EntryName name)
    {
        var range = draft.Ranges.Implied(form).Whole();
        (int Value, LinearForm Bit)[] bits =
        [
            .. Enumerable.Range((int)range.Lower, (int)(range.Upper - range.Lower) + 1)
                .Select(value => (value, draft.AddBinary(draft.Names.Of(name, "is", Label(value))))),
        ];
        draft.AddRow(draft.Names.Of(name, "one"), LinearForm.Sum(bits.Select(each => each.Bit)), Interval.Exactly(1));
        draft.AddRow(draft.Names.Of(name, "value"), LinearForm.Sum(bits.Select(each => each.Value * each.Bit)) - form, default);
        return bits;
    }

    int Label(double value) => draft.Problem.Labels.Intern(value);
}
