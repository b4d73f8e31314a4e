using System.Text;
using ModelLang.Tests.Dialects.Porting;
using ModelLang.Tests.Support;
using OpenMcdf;

namespace ModelLang.Tests.Dialects.Lingo;

public class LingoDataTests
{
    [Theory]
    [InlineData("SETS: s / w8..w10 /: a; ENDSETS DATA: a = 1, 2 3; ENDDATA", "w8=1 w9=2 w10=3")]
    [InlineData("SETS: s / sat..MON /: a; ENDSETS DATA: a = 4; ENDDATA", "SAT=4 SUN=4 MON=4")]
    [InlineData("SETS: s / DEC2025..JAN2026 /: a; ENDSETS DATA: a = 1, 2,; ENDDATA", "DEC2025=1 JAN2026=2")]
    [InlineData("DATA: n = 2; ENDDATA SETS: s / 1 .. n /: a; ENDSETS DATA: a = -1 ! one; .5; ENDDATA", "1=-1 2=0.5")]
    [InlineData("CALC: n = 1 + 1; ENDCALC SETS: s / 1..n /: a; ENDSETS DATA: a = 5 6; ENDDATA", "1=5 2=6")]
    [InlineData("SETS: s: a; ENDSETS DATA: a = 5 6; ENDDATA", "1=5 2=6")]
    [InlineData("SETS: s: b, a; ENDSETS DATA: s, b, a = p 1 2 q 3 4; ENDDATA", "p=2 q=4")]
    [InlineData("SETS: t / p q /; s(t, t): a; ENDSETS DATA: a = 1 2 3 4; ENDDATA", "p p=1 p q=2 q p=3 q q=4")]
    [InlineData("SETS: t / p q /; s(t, t): a; ENDSETS DATA: s, a = q, p, 1 p, q, 2; ENDDATA", "q p=1 p q=2")]
    [InlineData("SETS: t / 1..3 /; s(t, t) | &2 #GT# &1: a; ENDSETS DATA: a = 7 8 9; ENDDATA", "1 2=7 1 3=8 2 3=9")]
    [InlineData("SETS: t / p q r /: w; s(t) | w(&1) / 2 #GT# 1: a; ENDSETS DATA: w = 3 1 4; a = 7 8; ENDDATA", "p=7 r=8")]
    [InlineData("SETS: t / p q /; u(t, t) / q p /; s(u, t): a; ENDSETS DATA: a = 1 2; ENDDATA", "q p p=1 q p q=2")]
    public void Data_goes_to_members_by_position(string text, string entries) =>
        Assert.Equal(entries, Listing.Lingo.Output($"{text} CALC: @WRITE(@WRITEFOR(s: s, '=', a, ' ')); ENDCALC").TrimEnd());

    [Fact]
    public void Each_FILE_reads_the_next_record()
    {
        using var folder = new ScratchFolder();
        folder.Write("plan.ldt", "! members ~ first; rye oat ~\n3 4 ~ ! then a row;\nx(1) <= 1");
        string model = folder.Write(
            "plan.lng",
            """
            SETS: s / @FILE('plan.ldt') /: most, x; ENDSETS
            DATA: most = @FILE(plan.ldt); ENDDATA
            MAX = @SUM(s: x); @FOR(s: x <= most); @FILE('plan.ldt');
            """
        );

        Assert.Equal(5, Model.Load(model).Run().Objective);
        Assert.Equal(5, Model.LoadAll([model, folder.PathOf("plan.ldt")]).Run().Objective);
    }

    [Fact]
    public void An_lg4_file_is_read_in_its_code_page()
    {
        using var folder = new ScratchFolder();
        var model = Model.Load(folder.Write("plan.lg4", Lg4()));

        Assert.Equal(3, model.Run().Objective);
        Assert.Contains("// 成本 é", model.ToMdl(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_lg4_file_is_read_or_refused()
    {
        using var folder = new ScratchFolder();
        int refused = 0;
        for (int seed = 0; seed < Mutations.Rounds(200); seed++)
        {
            var (random, bytes) = (new Random(seed), Lg4());
            for (int slip = 0; slip < 8; slip++)
                bytes[random.Next(8, bytes.Length)] = (byte)random.Next(256);
            if (Record.Exception(() => Model.Load(folder.Write("plan.lg4", bytes))) is { } failure)
                refused += Assert.IsType<ModelException>(failure).Diagnostics.Count(found => found.Code == "ML0800");
        }
        Assert.NotEqual(0, refused);
    }

    [Fact]
    public void A_text_file_may_be_Windows_1252_and_end_in_a_NUL()
    {
        using var folder = new ScratchFolder();
        var model = Model.Load(folder.Write("plano.lng", Encoding.Latin1.GetBytes("! produção máxima;\r\nMAX = pão; pão <= 2;\0")));

        Assert.Equal(2, model.Run().Objective);
        Assert.Contains("// produção máxima", model.ToMdl(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SETS: s / 1..3 /: a; ENDSETS DATA: ‸a = 1 2; ENDDATA", "Expected 3 values for a")]
    [InlineData("SETS: s / 1..2 /: a; ENDSETS DATA: a = 1 ‸1/3; ENDDATA", "no expressions")]
    [InlineData("SETS: t / rome oslo /; s(t, t) / rome ‸olso /; ENDSETS", "Did you mean 'oslo'?")]
    [InlineData("SETS: s / ‸a1..b9 /; ENDSETS", "range")]
    [InlineData("SETS: s / 1 /: a; ENDSETS DATA: ‸a, b = 1 2; ENDDATA", "one set")]
    [InlineData("DATA: a = 1; ‸a = 2; ENDDATA", "given twice")]
    [InlineData("SETS: ‸s: x; ENDSETS MAX = @SUM(s: x);", "are not known")]
    public void Bad_data_has_a_place_and_a_cause(string marked, string words) => Listing.Lingo.AssertError(marked, words);

    static byte[] Lg4()
    {
        using var bytes = new MemoryStream();
        using (var storage = RootStorage.Create(bytes, flags: StorageModeFlags.LeaveOpen))
        {
            using var contents = storage.CreateStream("Contents");
            contents.Write([1, 2, 3, 4]);
            contents.Write(
                """{\rtf1\ansi\ansicpg936{\fonttbl{\f0 Courier;}}{\*\generator x;}\uc1 !\'b3\'c9\'b1\'be \u233?;\par \cf1 MAX\cf2  = a;\par a\tab <= 3;}"""u8
            );
        }
        return bytes.ToArray();
    }
}
