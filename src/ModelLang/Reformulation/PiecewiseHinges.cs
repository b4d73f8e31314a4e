using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// <c>w = f(x)</c> through points, with no continuous column left to choose: <c>w = y₀ + Σ (slopeₖ − slopeₖ₋₁)·max(0, x − xₖ)</c>.
/// A jump adds its height times a binary, which is on only from the jump onwards and off only up to it.
/// </summary>
static class PiecewiseHinges
{
    public static void Rewrite(LoweringDraft draft, DefinedColumn definition)
    {
        var (curve, name) = (definition.Curve!, draft.Written.ColumnNames[definition.Column]);
        List<LinearForm> terms = [curve.Ys[0] - LinearForm.Of(definition.Column)];
        double slope = 0;
        for (int piece = 0; piece < curve.Xs.Length - 1; piece++)
        {
            var beyond = definition.Operands[0] - curve.Xs[piece];
            if (curve.IsJump(piece))
            {
                var past = draft.AddBinary(Name("past", piece));
                draft.AddRow(Name("after", piece), beyond, Interval.AtLeast(0), [LoweringDraft.Is(past, 1)], definition.Span);
                draft.AddRow(Name("before", piece), beyond, Interval.AtMost(0), [LoweringDraft.Is(past, 0)], definition.Span);
                terms.Add((curve.Ys[piece + 1] - curve.Ys[piece]) * past);
                continue;
            }
            int hinge =
                draft.Problem.AddColumn(Name("hinge", piece), double.NegativeInfinity, double.PositiveInfinity, ColumnKind.Continuous);
            draft.Problem.Definitions.Add(new(hinge, DefinitionKind.Max, [beyond, LinearForm.Number(0)], definition.Span));
            terms.Add((curve.Slope(piece) - slope) * LinearForm.Of(hinge));
            slope = curve.Slope(piece);
        }
        draft.AddRow(draft.Names.Of(name, "y"), LinearForm.Sum(terms), default);

        EntryName Name(string suffix, int piece) => draft.Names.Numbered(name, suffix, piece + 1);
    }
}
