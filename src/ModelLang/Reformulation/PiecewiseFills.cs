using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// <c>w = f(x)</c> through points, by how much of each piece is filled: <c>x = x₀ + Σ fillₖ</c> and <c>w = y₀ + Σ slopeₖ·fillₖ</c>.
/// Pieces must fill from the left. Where w is only pushed down and the slope rises they do so unasked, so a convex cost takes no binary.
/// Elsewhere a binary stands between two runs of pieces: on, it fills the run before, and off, it empties the run after.
/// A jump is such a binary, and adds its height to w.
/// </summary>
static class PiecewiseFills
{
    public static void Rewrite(LoweringDraft draft, DefinedColumn definition, Pressure pressure)
    {
        var (curve, name) = (definition.Curve!, draft.Written.ColumnNames[definition.Column]);

        // At a jump only an exact w tells which side was taken.
        pressure = curve.HasJumps ? Pressure.Both : pressure;
        List<LinearForm> along = [curve.Xs[0] - definition.Operands[0]], up = [curve.Ys[0] - LinearForm.Of(definition.Column)];
        List<(int Piece, LinearForm Fill)> run = [];
        LinearForm? gate = null;
        for (int piece = 0; piece < curve.Xs.Length - 1; piece++)
        {
            if (curve.IsJump(piece) || (run.Count > 0 && !FillsInOrder(curve.Slope(piece - 1), curve.Slope(piece), pressure)))
            {
                gate = draft.AddBinary(Name("past", piece));
                foreach (var (earlier, filled) in run)
                    draft.AddRow(Name("full", earlier), filled - Width(earlier) * gate, Interval.AtLeast(0));
                run.Clear();
            }
            if (curve.IsJump(piece))
            {
                up.Add((curve.Ys[piece + 1] - curve.Ys[piece]) * gate!);
                continue;
            }
            var fill = LinearForm.Of(draft.Problem.AddColumn(Name("fill", piece), 0, Width(piece), ColumnKind.Continuous));
            if (gate is not null)
                draft.AddRow(Name("open", piece), fill - Width(piece) * gate, Interval.AtMost(0));
            run.Add((piece, fill));
            along.Add(fill);
            up.Add(curve.Slope(piece) * fill);
        }
        draft.AddRow(draft.Names.Of(name, "x"), LinearForm.Sum(along), default);
        draft.AddRow(draft.Names.Of(name, "y"), LinearForm.Sum(up), default);

        EntryName Name(string suffix, int piece) => draft.Names.Numbered(name, suffix, piece + 1);

        double Width(int piece) => curve.Xs[piece + 1] - curve.Xs[piece];
    }

    static bool FillsInOrder(double before, double after, Pressure pressure) =>
        Math.Abs(after - before) <= 1e-12 * Math.Abs(before) || pressure == (after > before ? Pressure.Down : Pressure.Up);
}
