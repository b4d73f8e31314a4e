namespace ModelLang.Tests.Formats.Matrix;

public class DigitTests
{
    [Theory]
    [InlineData(2), InlineData(10), InlineData(9999), InlineData(10_000), InlineData(10_001), InlineData(120_030)]
    [InlineData(99_999_999), InlineData(100_000_000), InlineData(100_020_003), InlineData(int.MaxValue)]
    public void A_whole_number_is_written_with_all_its_digits(int number)
    {
        string text = FormattableString.Invariant($"set s / 0, {number} /; variable x(s); minimize z.. {number} * x({number}) - x(0);");
        Assert.Contains(FormattableString.Invariant($" z: + {number} x({number}) - x(0)\n"), Model.Parse(text + " solve;").ToLp());
    }
}
