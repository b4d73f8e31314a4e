using System.Runtime.InteropServices;
using System.Text;

namespace ModelLang.Cli;

/// <summary>The process's standard streams, Ctrl-C, and the processes of its solvers.</summary>
sealed class Terminal : IDisposable
{
    readonly CancellationTokenSource interrupt = new();
    readonly Stream error;
    PosixSignalRegistration? signal;

    Terminal(Stream output, Stream error)
    {
        (Bytes, this.error) = (output, error);
        Output = new LiveWriter(this);
    }

    /// <summary>Standard output.</summary>
    public Stream Bytes { get; }

    /// <summary>Standard output as UTF-8 text, which first takes the progress line away.</summary>
    public TextWriter Output { get; }

    public CancellationToken Interrupted => interrupt.Token;

    /// <summary>Null unless standard error is a terminal.</summary>
    public ProgressLine? Progress { get; private set; }

    /// <summary>Null unless the command solves.</summary>
    public SolverProcesses? Solvers { get; private set; }

    public static Terminal Open()
    {
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = new UTF8Encoding(false);
        return new Terminal(Console.OpenStandardOutput(), Console.OpenStandardError());
    }

    /// <summary>Gets ready for work that may be long. The first Ctrl-C asks it to stop, and a second ends the process.</summary>
    public void Watch(bool solves)
    {
        signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
        {
            context.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        });
        Progress = Console.IsErrorRedirected ? null : new ProgressLine(WriteError);
        if (!solves)
            return;
        Solvers = SolverMode.Start();
    }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
            Complain(diagnostic.ToString());
    }

    public void Complain(string line)
    {
        Progress?.Clear();
        WriteError(line + "\n");
    }

    public void Dispose()
    {
        Solvers?.Dispose();
        Progress?.Dispose();
        signal?.Dispose();
        interrupt.Dispose();
    }

    void WriteError(string text) => error.Write(Encoding.UTF8.GetBytes(text));

    sealed class LiveWriter(Terminal terminal) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(string? value)
        {
            terminal.Progress?.Clear(lineIsOpen: value is [.., not '\n']);
            terminal.Bytes.Write(Encoding.UTF8.GetBytes(value ?? ""));
        }
    }
}
