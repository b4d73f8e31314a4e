using System.Diagnostics;

namespace ModelLang.LanguageServer;

/// <summary>Keeps the open files, and reads their programs again at each edit. Work on older text is cancelled.</summary>
/// <param name="publish">Takes a file's address and all its problems.</param>
/// <param name="log">Takes a fault of the server's own.</param>
sealed class Workspace(Action<string, Problem[]> publish, Action<Exception> log) : IDisposable
{
    /// <summary>Data that loads within this time is loaded again at each pause in typing, and other data only after a save.</summary>
    static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    readonly Lock gate = new();
    readonly Dictionary<string, Program> programs = [];
    CancellationTokenSource edit = new();

    public Documents Documents { get; private set; } = Documents.None;

    /// <summary>Takes new text. A file that was just opened, saved or closed may also have changed which programs there are.</summary>
    public void Update(Documents documents, bool isOnDisk)
    {
        lock (gate)
        {
            edit.Cancel();
            (Documents, edit) = (documents, new());
            if (isOnDisk || documents.Files.Keys.Any(path => !programs.ContainsKey(path)))
                Regroup();
            var cancellation = edit.Token;
            foreach (var program in programs.Values.Distinct())
            {
                program.NeedsData |= isOnDisk;
                var reading = program.Reading = OffThePool(() => Reading.Of(documents, program.Paths, cancellation), cancellation);
                _ = Check(program, reading, cancellation);
            }
        }
    }

    /// <summary>The current reading of an open file's program, with the latest facts, which may be those of an older text.</summary>
    /// <param name="path">The open file.</param>
    /// <param name="patience">If given, the longest wait after which the last finished reading will do.</param>
    public async Task<(Reading Reading, Facts? Facts)> Read(string path, TimeSpan? patience)
    {
        Program program;
        Task<Reading> reading;
        lock (gate)
            (program, reading) = (programs[path], programs[path].Reading!);
        if (patience is { } wait && program.Finished is { } older)
        {
            await Task.WhenAny(reading, Task.Delay(wait));
            return (reading.IsCompletedSuccessfully ? await reading : older, program.Facts);
        }

        return (await reading, program.Facts);
    }

    public void Dispose()
    {
        edit.Cancel();
        edit.Dispose();
    }

    /// <summary>Two long readings would hold all the pool's threads on two cores, and no request would be answered meanwhile.</summary>
    static Task<T> OffThePool<T>(Func<T> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    static Problem ProblemOf(Diagnostic found)
    {
        var start = new Position(Math.Max(0, found.Line - 1), Math.Max(0, found.Column - 1));
        int end = Math.Max(start.Character + 1, Math.Min(start.Character + found.Length, found.SourceLine.Length));
        return new(new(start, start with { Character = end }), found.Severity == Severity.Error ? 1 : 2, found.Code, found.FullMessage);
    }

    void Regroup()
    {
        var known = programs.Values.Distinct().ToList();
        var before = known.ToList();
        programs.Clear();
        foreach (string path in Documents.Files.Keys)
        {
            string[] paths = Documents.ProgramsOf(path)[0];
            if (known.Find(program => program.Paths.SequenceEqual(paths)) is not { } same)
                known.Add(same = new(paths));
            programs[path] = same;
        }

        before.Except(programs.Values).ToList().ForEach(closed => Show(closed, [], default));
    }

    async Task Check(Program program, Task<Reading> work, CancellationToken cancellation)
    {
        try
        {
            var reading = await work.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            program.Finished = reading;
            Show(program, reading.Job.Known, cancellation);
            if (!program.NeedsData && (program.IsSlow || reading.Job.Known.Any(found => found.Severity == Severity.Error)))
                return;
            await Task.Delay(program.NeedsData ? TimeSpan.Zero : Pause, cancellation).ConfigureAwait(false);
            long start = Stopwatch.GetTimestamp();
            var facts = await OffThePool(() => Facts.Of(reading, cancellation), cancellation);
            (program.Facts, program.IsSlow, program.NeedsData) = (facts, Stopwatch.GetElapsedTime(start) > Pause, false);
            Show(program, facts.Diagnostics, cancellation);
        }
        catch (OperationCanceledException)
        {
            // Newer text has its own check.
        }
        catch (Exception fault)
        {
            log(fault);
        }
    }

    /// <summary>Publishes what a program now has to say of each file, and withdraws the rest.</summary>
    void Show(Program program, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var byFile = diagnostics.ToLookup(found => Path.GetFullPath(found.File.Length > 0 ? found.File : program.Paths[0]));
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            var own = programs.Where(open => open.Value == program).Select(open => open.Key);
            foreach (string path in own.Union(byFile.Select(file => file.Key)).Union(program.Shown))
            {
                if (programs.GetValueOrDefault(path, program) == program)
                    publish(Documents.UriOf(path), [.. byFile[path].Select(ProblemOf)]);
            }

            program.Shown = [.. byFile.Select(file => file.Key)];
        }
    }

    sealed class Program(string[] paths)
    {
        public string[] Paths => paths;

        public Task<Reading>? Reading { get; set; }

        public Reading? Finished { get; set; }

        public Facts? Facts { get; set; }

        public bool NeedsData { get; set; } = true;

        public bool IsSlow { get; set; }

        /// <summary>The files in which it has marked problems.</summary>
        public string[] Shown { get; set; } = [];
    }
}
