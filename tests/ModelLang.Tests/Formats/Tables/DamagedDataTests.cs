using System.Text;
using ModelLang.Tests.Support;
using static ModelLang.Tests.Formats.Tables.Reading;

namespace ModelLang.Tests.Formats.Tables;

/// <summary>A damaged file gives entries or a diagnostic. <c>MODELLANG_FUZZ</c> sets the number of rounds.</summary>
public class DamagedDataTests
{
    static readonly string[] Texts =
    [
        "plant,market,cost\nLyon,Basel,4.1\n\"Porto, PT\",Köln,\"1,234\"\n",
        "sep=;\r\nTitle;;\r\n\r\n;Basel;31/01/2026\r\nLyon;1.234;(5,5 %)\r\nPorto;;1e3\r\n",
        "plant\nLyon\n\n1.0\n",
        "a\t1\t2\nb\t3\t4\n",
    ];

    static readonly Reading[] Readings =
    [
        Demand, Cost, CostTable, Set("plants"), Set("arcs", "plants", "markets"), Parameter("cost"),
        Demand with { From = List with { NoHeader = true } },
        Cost with { From = Grid with { NoHeader = true, Range = "B2:D9" } },
        Demand with { From = List with { Keys = ["plant"], Column = "cost" } },
        new(Cost.Shape with { Arity = null, DomainNames = [], Values = ModelLang.Formats.Tables.CellKind.Label }),
    ];

    [Fact]
    public void Text_files() => Survive(random =>
        Damage((random.Next(8) == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(Texts[random.Next(Texts.Length)]), random));

    [Fact]
    public void Workbooks() => Survive(random =>
    {
        string sheet = Workbook.Cells(
            ["plant", "market", "cost"], ["Lyon", new DateTime(2026, 1, 31), 4.1], [null, 7, new Workbook.Raw("", "<f>A1</f><v>2</v>")])
            + "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>";
        if (random.Next(4) == 0)
            return Damage(Workbook.OfSheets(("s", sheet)), random);

        // Changing a digit or a capital keeps the XML well formed, and so reaches deeper.
        return Workbook.OfSheets(("s", string.Concat(sheet.Select((letter, at) =>
            (char.IsAsciiDigit(letter) || (char.IsAsciiLetterUpper(letter) && sheet[at - 1] == '\'')) && random.Next(20) == 0
                ? random.GetItems(["0", "1", "99", "-", "B", "ZZ", ""], 1)[0]
                : letter.ToString()))));
    });

    static void Survive(Func<Random, byte[]> make)
    {
        for (int seed = 0; seed < Mutations.Rounds(quick: 600); seed++)
        {
            var random = new Random(seed);
            byte[] bytes = make(random);
            var failure = Record.Exception(() => Readings[random.Next(Readings.Length)].Read(bytes));
            Assert.True(failure is null, $"Seed {seed}, {Convert.ToHexString(bytes)}: {failure}");
        }
    }

    static byte[] Damage(byte[] sound, Random random)
    {
        List<byte> bytes = [.. sound];
        for (int edits = random.Next(1, 6); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count), length = random.Next(Math.Min(12, bytes.Count - at) + 1);
            switch (random.Next(5))
            {
                case 0: bytes[at] = (byte)random.Next(256); break;
                case 1: bytes.RemoveRange(at, length); break;
                case 2: bytes.InsertRange(random.Next(bytes.Count), bytes[at..(at + length)]); break;
                case 3: bytes.InsertRange(at, random.GetItems("\",;\t\n\r '.-0"u8, random.Next(1, 4))); break;
                default: bytes.RemoveRange(at, random.Next(3) == 0 ? bytes.Count - at : 1); break;
            }
        }
        return [.. bytes];
    }
}
