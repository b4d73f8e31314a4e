using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace ModelLang.Benchmarks;

/// <summary>
/// How soon the language server answers in a model of 2,000 lines and beside a large data file, as a process of its own.
/// </summary>
sealed class Editing(Process server, string uri)
{
    const int Keystrokes = 40, Side = 1500;

    public static void Run(Workbench bench)
    {
        string text = "set i / a1*a20 /;\n" + string.Concat(Enumerable.Range(1, 500).Select(k =>
            $"parameter c{k}(i) \"cost\" / a1 {k}, a2 2.5 /;\npositive variable x{k}(i) <= 9;\n// Block {k}.\n"
            + $"equation e{k}(j in i where ord(j) > 1).. sum(n in i, c{k}(n) * x{k}(n)) >= x{k}(j) + {k};\n"));
        using var server = Process.Start(
            new ProcessStartInfo(bench.Tool, "lsp") { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        var editor = new Editing(server, new Uri(bench.Scratch("typed.mdl")).AbsoluteUri);
        editor.Open(text);
        Type("a wrong name", name => $"display {name};");
        Type("an unfinished statement", name => $"equation last(j in i).. sum(n in i, x1(n) {name}");

        var sides = Enumerable.Range(1, Side).ToArray();
        File.WriteAllLines(bench.Scratch("large.csv"), sides.SelectMany(_ => sides, (i, j) => $"p{i},s{j},{i + j}").Prepend("p,s,cost"));
        editor.Complete("x500");
        editor.Close();
        editor = new(server, new Uri(bench.Scratch("large.mdl")).AbsoluteUri);
        editor.Open("set p from \"large.csv\"; set s from \"large.csv\"; parameter freight(p, s) from \"large.csv\";\n");
        double wait = Milliseconds(() => editor.Complete("freight"));
        bench.Report("first completion while two million rows load", wait, atMost: 200, unit: "ms");
        editor.Close();

        var entries = sides.SelectMany(_ => sides, (i, j) => $"p{i}.s{j} {i + j}");
        File.WriteAllLines(bench.Scratch("listed.mdl"), entries.Prepend("parameter toll(*, *) /").Append("/;"));
        editor = new(server, new Uri(bench.Scratch("including.mdl")).AbsoluteUri);
        editor.Open("include \"listed.mdl\";\n");
        editor.Complete("toll");
        editor.Change("include \"listed.mdl\";\nd");
        wait = Milliseconds(() => editor.Complete("toll"));
        bench.Report("completion after a keystroke, two million entries included", wait, atMost: 200, unit: "ms");
        server.Kill();

        void Type(string what, Func<string, string> lastLine)
        {
            double Time(string name) => Milliseconds(() =>
            {
                editor.Change(text + lastLine(name));
                editor.Await(name);
            });
            double[] times = [.. Enumerable.Range(0, Keystrokes).Select(key => Time($"slip{key}_{what.Length}_")).Order()];
            bench.Report($"keystroke to diagnostics, {what}, median", times[Keystrokes / 2], atMost: 100, unit: "ms");
        }
    }

    static double Milliseconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    void Open(string text) =>
        Send(new { jsonrpc = "2.0", method = "textDocument/didOpen", @params = new { textDocument = new { uri, text } } });

    void Close() => Send(new { jsonrpc = "2.0", method = "textDocument/didClose", @params = new { textDocument = new { uri } } });

    void Change(string text)
    {
        var change = new { textDocument = new { uri }, contentChanges = new[] { new { text } } };
        Send(new { jsonrpc = "2.0", method = "textDocument/didChange", @params = change });
    }

    void Complete(string expected)
    {
        var place = new { textDocument = new { uri }, position = new { line = 1, character = 0 } };
        Send(new { jsonrpc = "2.0", id = "asked", method = "textDocument/completion", @params = place });
        if (!Await("\"asked\"").Contains($"\"{expected}\"", StringComparison.Ordinal))
            throw new InvalidOperationException($"Completion did not offer {expected}.");
    }

    void Send(object message)
    {
        string json = JsonSerializer.Serialize(message);
        server.StandardInput.Write($"Content-Length: {json.Length}\r\n\r\n{json}");
        server.StandardInput.Flush();
    }

    /// <summary>Reads messages, which are ASCII, and gives the first that holds a word.</summary>
    string Await(string word)
    {
        while (true)
        {
            char[] body = new char[int.Parse(server.StandardOutput.ReadLine()!.Split(':')[1], CultureInfo.InvariantCulture)];
            server.StandardOutput.ReadLine();
            server.StandardOutput.ReadBlock(body);
            if (body.AsSpan().Contains(word, StringComparison.Ordinal))
                return new(body);
        }
    }
}
