using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Files;

public sealed class SourceReaderTests : IDisposable
{
    readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Unicode_is_read_with_or_without_a_mark(string name, bool marked)
    {
        const string Text = "set städte / Köln, 一号仓库 /;\n";
        Assert.Equal(Text, Decode(Encoding.GetEncoding(name).GetBytes((marked ? "\uFEFF" : "") + Text)));
    }

    [Theory]
    [InlineData(1252, "Cuautitlán,3.26")]
    [InlineData(1252, "! Größe, Maße, Füße;")]
    [InlineData(1252, "produção PRODUÇÃO créée")]
    [InlineData(1252, "! “cost” in € – l’été, 20°;")]
    [InlineData(1252, "Århus")]
    [InlineData(936, "! 运输问题;\nMIN = x;")]
    [InlineData(936, "A区,B区")]
    [InlineData(936, "!第i个工厂到第j个客户的运费，單位：元;")]
    [InlineData(1251, "Москва;12\nКазань;7")]
    public void Legacy_code_pages_are_told_apart(int page, string text)
    {
        var decoded = TextDecoder.Decode("m", CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(text), null, default);
        Assert.Equal(new DecodedText(text, null), decoded);
    }

    [Theory]
    [InlineData(949, "서울,1\n부산,2\n대구,3")]
    [InlineData(932, "東京,1\nおおさか,2")]
    [InlineData(950, "台北,1\n高雄,2\n台中,3")]
    public void Other_code_pages_are_doubted(int page, string text) =>
        Assert.NotNull(TextDecoder.Decode("m", CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(text), null, default)
            .DoubtfulEncoding);

    [Fact]
    public void One_bad_byte_does_not_garble_a_UTF8_file() =>
        Assert.Equal("äöü éè \uFFFD", Decode([.. "äöü éè "u8, 0xE9]));

    [Theory]
    [InlineData("a\r\nb\rc\n", "a\nb\nc\n")]
    [InlineData("a\fb\u0085c\u2028d", "a\fb\u0085c\u2028d")]
    [InlineData("a;\r\n\0", "a;\n")]
    [InlineData("a;\n\u001A\r\n", "a;\n")]
    [InlineData("END\0\0\0", "END")]
    [InlineData("Ko\u0308ln", "Köln")]
    [InlineData("", "")]
    public void Line_ends_padding_and_accents_are_tidied(string saved, string read) =>
        Assert.Equal(read, Decode(Encoding.UTF8.GetBytes(saved)));

    [Fact]
    public void A_long_file_is_read_whole()
    {
        string text = string.Concat(Enumerable.Repeat("é + ", 9000));
        Assert.Equal(text, SourceReader.Read(folder.Write("long.mdl", text), default).Content);
    }

    [Fact]
    public void Binary_files_are_refused()
    {
        var noise = new byte[100_000];
        new Random(1).NextBytes(noise);
        Assert.Contains("is a binary file", Failure(folder.Write("noise.mdl", noise)));
        Assert.Contains("is a binary file", Failure(folder.Write("zeros.mdl", new byte[100_000])));
        Assert.Contains("is a binary file", Failure(folder.Write("late.mdl", new string('a', 9000) + "\0b")));
        Assert.Contains("is a PDF document", Failure(folder.Write("paper.mdl", "%PDF-1.7\n")));
        Assert.Contains("is a workbook", Failure(folder.Write("book.mdl", "PK\u0003\u0004")));
    }

    [Fact]
    public void Folders_and_missing_files_are_explained()
    {
        folder.Write("transport.mdl", "");
        Assert.Contains("is a folder", Failure(folder.Root));
        Assert.EndsWith("Did you mean 'transport.mdl'?", Failure(folder.PathOf("transprot.mdl")));
        Assert.StartsWith("There is no file", Failure(folder.PathOf("nowhere/a.mdl")));
        Assert.Contains("cannot be the name of a file", Failure(""));
    }

    static string Decode(byte[] bytes) => SourceReader.Decode("m.mdl", bytes).Content;

    static string Failure(string path) => Assert.Throws<DiagnosticException>(() => SourceReader.Read(path, default)).Diagnostic.FullMessage;
}
