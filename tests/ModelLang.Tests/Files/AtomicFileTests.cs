using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Files;

public sealed class AtomicFileTests : IDisposable
{
    readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_is_replaced_whole()
    {
        string path = folder.Write("plan.lp", "a much longer old text");
        AtomicFile.CheckWritable(path);
        Assert.Equal("a much longer old text", File.ReadAllText(path));
        AtomicFile.Write(path, WriteNew);
        Assert.Equal("new", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void A_full_disk_leaves_all_the_old_files_and_nothing_else()
    {
        string first = folder.Write("a.csv", "old"), second = folder.Write("b.csv", "old");
        var failure = Assert.Throws<DiagnosticException>(() => AtomicFile.WriteAll([(first, WriteNew), (second, FillDisk)]));
        Assert.Equal($"Cannot write '{second}': the disk is full.", failure.Message);
        Assert.Equal(["old", "old"], Directory.GetFiles(folder.Root).Select(File.ReadAllText));

        static void FillDisk(Stream stream)
        {
            WriteNew(stream);
            throw new IOException("No space left on device", OperatingSystem.IsWindows() ? 112 : 28);
        }
    }

    [Fact]
    public void A_cancelled_write_leaves_nothing()
    {
        Assert.Throws<OperationCanceledException>(() =>
            AtomicFile.Write(folder.PathOf("a.lp"), _ => throw new OperationCanceledException()));
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    [Theory]
    [InlineData("missing/plan.lp", "its folder does not exist")]
    [InlineData("", "it is a folder")]
    public void An_unwritable_path_is_found_beforehand(string name, string reason)
    {
        Assert.Contains(reason, Assert.Throws<DiagnosticException>(() => AtomicFile.CheckWritable(folder.PathOf(name))).Message);
        Assert.Contains(reason, Assert.Throws<DiagnosticException>(() => AtomicFile.Write(folder.PathOf(name), WriteNew)).Message);
    }

    [SkippableFact]
    public void A_link_stays_a_link_and_a_private_file_stays_private()
    {
        if (OperatingSystem.IsWindows())
            throw new SkipException("Links and modes are Unix matters.");
        string real = folder.Write("real.lp", "old"), link = folder.PathOf("link.lp");
        File.SetUnixFileMode(real, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(link, "real.lp");
        AtomicFile.Write(link, WriteNew);
        Assert.Equal(("real.lp", "new"), (new FileInfo(link).LinkTarget, File.ReadAllText(real)));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(real));
    }

    [SkippableFact]
    public async Task A_pipe_is_written_to_and_not_replaced()
    {
        Skip.If(OperatingSystem.IsWindows(), "Named pipes are not files there.");
        string pipe = folder.PathOf("pipe");
        using (var making = System.Diagnostics.Process.Start("mkfifo", [pipe]))
            await making.WaitForExitAsync();
        AtomicFile.CheckWritable(pipe);
        var reading = Task.Run(() => SourceReader.Read(pipe, default).Content);
        AtomicFile.Write(pipe, WriteNew);
        Assert.Equal(("new", 0), (await reading, new FileInfo(pipe).Length));
    }

    static void WriteNew(Stream stream) => stream.Write("new"u8);
}
