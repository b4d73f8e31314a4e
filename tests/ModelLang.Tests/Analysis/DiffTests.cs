using ModelLang.Analysis;
using ModelLang.Formats.Matrix;

namespace ModelLang.Tests.Analysis;

public class DiffTests
{
    [Fact]
    public void Order_case_brackets_sides_and_the_last_digits_do_not_count() => Assert.Empty(Between(
        "min cost: x(a,New%20York) + 0.3 y \nst\n one: x(a,New%20York) - y >= 1\n two: y = 2\nend",
        "min z: 0.30000000000000004 Y + X[a,'new%20york'] \nst\n TWO: Y = 2\n one: Y - X[a,'new%20york'] <= -1\nbounds unused <= 3\nend"));

    [Fact]
    public void Names_that_differ_only_in_case_are_kept_apart() =>
        Assert.Equal(2, Between("min x + 2 X\nend", "min X + 2 x\nend").Count);

    [Fact]
    public void Large_whole_numbers_are_compared_exactly() =>
        Assert.Equal([new(DifferenceKind.Cost, "", "x", "10000000000", "10000000001")],
            Between("min 10000000000 x\nend", "min 10000000001 x\nend"));

    [Fact]
    public void A_changed_sense_of_a_row_is_not_taken_for_a_change_of_sides() =>
        Assert.Equal(
            [new(DifferenceKind.Sides, "a", "", "<= 0", ">= 0")], Between("min x\nst\n a: x <= 0\nend", "min x\nst\n a: x >= 0\nend"));

    [Fact]
    public void Differences_are_summarised_by_equation()
    {
        string added = string.Concat(Enumerable.Range(1, 9).Select(number => $" new({number}): x(a) <= {number}\n"));
        var differences = Between(
            "min x(a) + y + 1\nst\n cap(a): x(a) + y <= 4\n cap(New%20York): 2 x(a) >= 1\n old: y >= 1\nbounds y <= 5\nend",
            $"max x(a) + 2 y + w\nst\n cap(a): x(a) + y <= 5\n cap(New%20York): 3 x(a) >= 1\n{added}generals y\nend");
        Assert.Equal("""
            19 differences from a.lp to b.lp:
              objective: the sense, the constant, 2 coefficients
                sense: minimize becomes maximize
                constant: 1 becomes 0
                y: 1 becomes 2
                w: 0 becomes 1
              equation cap: 1 right-hand side, 1 coefficient
                cap(a): <= 4 becomes <= 5
                x(a) in cap(New York): 2 becomes 3
              equation old: 1 row only in a.lp
                old: only in a.lp
              equation new: 9 rows only in b.lp
                new(1): only in b.lp
                new(2): only in b.lp
                new(3): only in b.lp
                new(4): only in b.lp
                new(5): only in b.lp
                and 4 more
              variable y: 1 type, the bounds of 1 column
                y: continuous becomes integer
                y: 0..5 becomes >= 0
              variable w: 1 column only in b.lp
                w: only in b.lp

            """, DiffText.Of(differences, "a.lp", "b.lp"));
    }

    static IReadOnlyList<Difference> Between(string left, string right) =>
        ProblemDiff.Between(MatrixReader.Parse(new("a", left), MatrixFormat.Lp), MatrixReader.Parse(new("b", right), MatrixFormat.Lp));
}
