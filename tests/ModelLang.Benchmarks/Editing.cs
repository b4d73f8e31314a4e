using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace ModelLang.Benchmarks;

/// <summary>How soon the language server answers, as a process of its own.</summary>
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
        double[] times = [.. Enumerable.Range(0, Keystrokes).Select(key => Milliseconds(() => editor.Slip(text, $"slip{key}_"))).Order()];
        bench.Report("milliseconds from a keystroke to diagnostics in 2,000 lines, median", times[Keystrokes / 2], atMost: 100);

        var sides = Enumerable.Range(1, Side).ToArray();
        File.WriteAllLines(bench.Scratch("large.csv"), sides.SelectMany(_ => sides, (i, j) => $"p{i},s{j},{i + j}").Prepend("p,s,cost"));
        editor = new(server, new Uri(bench.Scratch("large.mdl")).AbsoluteUri);
        editor.Complete();
        editor.Open("set p from \"large.csv\"; set s from \"large.csv\"; parameter cost(p, s) from \"large.csv\";\n");
        bench.Report("milliseconds to a first completion while two million rows load", Milliseconds(editor.Complete), atMost: 200);
        server.Kill();
    }

    static double Milliseconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    void Open(string text) =>
        Send(new { jsonrpc = "2.0", method = "textDocument/didOpen", @params = new { textDocument = new { uri, text } } });

    void Slip(string text, string unknown)
    {
        var change = new { textDocument = new { uri }, contentChanges = new[] { new { text = $"{text}display {unknown};" } } };
        Send(new { jsonrpc = "2.0", method = "textDocument/didChange", @params = change });
        Await(unknown);
    }

    void Complete()
    {
        var place = new { textDocument = new { uri }, position = new { line = 1, character = 0 } };
        Send(new { jsonrpc = "2.0", id = "asked", method = "textDocument/completion", @params = place });
        Await("asked");
    }

    void Send(object message)
    {
        string json = JsonSerializer.Serialize(message);
        server.StandardInput.Write($"Content-Length: {json.Length}\r\n\r\n{json}");
        server.StandardInput.Flush();
    }

    /// <summary>Reads messages, which are ASCII, up to one that holds a word.</summary>
    void Await(string word)
    {
        for (char[] body = []; !body.AsSpan().Contains(word, StringComparison.Ordinal); server.StandardOutput.ReadBlock(body))
        {
            body = new char[int.Parse(server.StandardOutput.ReadLine()!.Split(':')[1], CultureInfo.InvariantCulture)];
            server.StandardOutput.ReadLine();
        }
    }
}
