using ModelLang.Data;

namespace ModelLang.Tests.Data;

public class TupleTableTests
{
    /// <summary>Runs of one first label are short and long, searched and not, and come back after others.</summary>
    [Theory]
    [InlineData(0.0)]
    [InlineData(0.2)]
    [InlineData(1.0)]
    public void A_table_agrees_with_a_dictionary(double shareOfReturns)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var table = new TupleTable(3);
            var entries = new Dictionary<(int, int, int), int>();
            for (int run = 0; run < 30; run++)
            {
                int first = random.NextDouble() < shareOfReturns ? random.Next(run + 1) : run;
                int length = random.Next(2) == 0 ? random.Next(1, 7) : random.Next(120);
                for (int step = 0; step < length; step++)
                {
                    var (second, third) = (random.Next(12), random.Next(12));
                    entries.TryAdd((first, second, third), entries.Count);
                    Assert.Equal(entries[(first, second, third)], table.Add([first, second, third]));
                }
                for (int search = random.Next(3) * 10; search > 0; search--)
                {
                    var (a, b, c) = (random.Next(run + 2), random.Next(12), random.Next(12));
                    Assert.Equal(entries.GetValueOrDefault((a, b, c), -1), table.Find([a, b, c]));
                }
            }

            Assert.Equal(entries.Count, table.Count);
            Parallel.ForEach(entries, pair => Assert.Equal(pair.Value, table.Find([pair.Key.Item1, pair.Key.Item2, pair.Key.Item3])));
        }
    }
}
