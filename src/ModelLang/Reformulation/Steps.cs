using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// Functions that step. <c>w = floor(x)</c> is an integer with <c>w ≤ x &lt; w + 1</c>, and <c>trunc</c> is that or its mirror image, by
/// the sign of x. <c>w = ifThen(t, a, b)</c> is <c>t = 1 implies w = a</c> and <c>t = 0 implies w = b</c>.
/// </summary>
static class Steps
{
    /// <summary>How far a continuous value is kept from a limit that it must not reach: a few times what a solver may miss by.</summary>
    public const double Margin = 1e-5;

    public static void Round(LoweringDraft draft, DefinedColumn definition)
    {
        var (name, x) = (draft.Written.ColumnNames[definition.Column], definition.Operands[0]);
        var fraction = x - LinearForm.Of(definition.Column);
        draft.Problem.Kinds[definition.Column] = ColumnKind.Integer;
        draft.SetBounds(definition.Column, draft.Ranges.Implied(definition.Column));

        // Integers move x in steps of a known size, and then no margin has to be made up.
        double? scale = x.Columns.All(draft.IsWhole) ? ExactScale.Of([.. x.Values, x.Constant], out _) : null;
        double most = 1 - Math.Max(Margin, 1 / scale ?? 0);
        var range = draft.Ranges.Implied(x);
        if (definition.Kind == DefinitionKind.Floor || range.Lower >= 0)
        {
            draft.AddRow(draft.Names.Of(name, "step"), fraction, new(0, most));

            // The sign was implied by rows that may rest on this one.
            if (definition.Kind == DefinitionKind.Trunc)
                draft.AddRow(draft.Names.Of(name, "sign"), x, Interval.AtLeast(0));
            return;
        }
        var positive = draft.AddBinary(draft.Names.Of(name, "positive"));
        Condition[] above = [LoweringDraft.Is(positive, 1)], below = [LoweringDraft.Is(positive, 0)];
        draft.AddRow(draft.Names.Of(name, "step"), fraction - most * positive, new(-most, 0));
        draft.AddRow(draft.Names.Of(name, "above"), x, Interval.AtLeast(0), above, definition.Span);
        draft.AddRow(draft.Names.Of(name, "below"), x, Interval.AtMost(0), below, definition.Span);
    }

    public static void Choose(LoweringDraft draft, DefinedColumn definition)
    {
        var (name, chosen) = (draft.Written.ColumnNames[definition.Column], LinearForm.Of(definition.Column));
        var (test, then, otherwise) = (definition.Operands[0], definition.Operands[1], definition.Operands[2]);
        draft.SetBounds(definition.Column, draft.Ranges.Implied(definition.Column));
        if (draft.IsWhole(definition.Column))
            draft.Problem.Kinds[definition.Column] = ColumnKind.Integer;
        draft.AddRow(draft.Names.Of(name, "then"), chosen - then, default, [LoweringDraft.Is(test, 1)], definition.Span);
        draft.AddRow(draft.Names.Of(name, "else"), chosen - otherwise, default, [LoweringDraft.Is(test, 0)], definition.Span);
    }
}
