using ModelLang.Tests.Support;

namespace ModelLang.Tests.Editing;

public class FormatterTests
{
    static readonly (string Written, string Wanted)[] Samples =
    [
        ("\n\nset   i/a,b ,\"c, d\"/ ; // x\n\n\n\nscalar s/ -3.0/;", "set i / a, b, \"c, d\" /;  // x\n\nscalar s / -3.0 /;"),
        ("p(i)$(a>1)=p(i-1)* -2+s**2e0 /* why */ +x.l (i);", "p(i)$(a > 1) = p(i - 1) * -2 + s ** 2e0 /* why */ + x.l(i);"),
        ("equation e(k in 1 .. n) ..(x+1)=l=3;", "equation e(k in 1..n).. (x + 1) =l= 3;"),
        ("   loop(i,\n// note\nif(a,\nb=1;\n   else\nb=\n2;\n   );\n  );",
            "loop(i,\n  // note\n  if(a,\n    b = 1;\n  else\n    b =\n      2;\n  );\n);"),
        ("table t(i,j) | |a|b|\n|---|--:|--|\n|x|1.50|2| // c\n   |\"y|z\"| |-3| ;",
            "table t(i, j)\n  |       |    a |  b |\n  |-------|-----:|----|\n  | x     | 1.50 |  2 |  // c\n  | \"y|z\" |      | -3 |;"),
        ("table t(i,j)\n a b\nx 1.0 22\ny 333 4;", "table t(i, j)\n       a   b\n  x  1.0  22\n  y  333   4;"),
        ("table t(i,j)\n      a    b\n x         22\n y    333;", "table t(i, j)\n      a    b\n x         22\n y    333;"),
        ("set a  \"one\";\nset bb \"two\";", "set a  \"one\";\nset bb \"two\";"),
        ("scalar diff  \"gap\", d=diff-1;", "scalar diff  \"gap\", d = diff - 1;"),
        ("set i / a,, ,b /;", "set i / a,,, b /;"),
        ("  p = 1 *\n        /* why */ 2;", "p = 1 *\n      /* why */ 2;"),
    ];

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Samples.Length)];

    [Theory, MemberData(nameof(Numbers))]
    public void Text_gets_its_layout(int sample) => Assert.Equal(Samples[sample].Wanted + "\n", Formatter.Format(Samples[sample].Written));

    [Fact]
    public void Only_white_space_moves_and_only_once() => Mutations.Check([.. Samples.Select(sample => sample.Written)], 3000, text =>
    {
        string once = null;
        var failure = Record.Exception(() => once = Formatter.Format(text));
        Assert.True(failure is null or ModelException, failure?.ToString());
        if (once is null)
            return;
        Assert.Equal(once, Formatter.Format(once));
        Assert.Equal(Ink(text), Ink(once));
    });

    [Fact]
    public void A_printed_line_that_breaks_after_an_aligned_name_is_in_layout()
    {
        string text = new('x', 60);
        string printed = Model.Parse($"sets s / a \"{text}\", b \"{text}\" /, longer \"more\" / c /;").ToMdl();
        Assert.Contains("  s\n", printed, StringComparison.Ordinal);
        Assert.Equal(printed, Formatter.Format(printed));
    }

    [Fact]
    public void The_command_checks_rewrites_and_leaves_a_faulty_file_alone()
    {
        using var folder = new ScratchFolder();
        string good = folder.Write("good.mdl", "\uFEFFscalar a=1;\r\n"), bad = folder.Write("bad.mdl", "scalar  a=;");
        Assert.Equal((1, "good.mdl\n", ""), Tool.Run(folder.Root, "fmt", "--check", "good.mdl"));
        var (code, output, errors) = Tool.Run(folder.Root, "fmt", "bad.mdl", "good.mdl");
        Assert.Equal((1, "good.mdl\n", "scalar  a=;"), (code, output, File.ReadAllText(bad)));
        Assert.StartsWith("bad.mdl(1,", errors, StringComparison.Ordinal);
        Assert.Equal("\uFEFFscalar a = 1;\r\n"u8.ToArray(), File.ReadAllBytes(good));
    }

    /// <summary>A table's bars and rules are redrawn, and so do not count.</summary>
    static string Ink(string text) =>
        string.Concat(text.Where(c => !ModelLang.Syntax.Characters.IsBlank(c) && c is not ('\n' or '|' or '-' or ':' or '+')));
}
