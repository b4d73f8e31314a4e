using System.Diagnostics;
using System.Text.Json;
using ModelLang.Solvers;
using ModelLang.Tests.Support;
using ModelLang.Workers;

namespace ModelLang.Tests.Pipeline;

public sealed class WorkerTests : IDisposable
{
    const string Crates =
        "integer variable x <= 9; variable y <= 0.5; equation room.. 2 * x + y <= 7.7; maximize z.. x + y; solve;";
    readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_property_of_a_request_and_a_reply_crosses_the_wire_past_stray_text()
    {
        var (request, reply) = (Filled(new Request()), Filled(new Reply(Outcome.Stopped)));
        using var pipe = new MemoryStream();
        new Wire(pipe).Send(Signal.Solve, wire => WireFormat.PutRequest(wire, request));
        pipe.Write("a line from a solver\n"u8);
        new Wire(pipe).Send(Signal.Reply, wire => WireFormat.PutReply(wire, reply));
        pipe.Position = 0;
        var wire = new Wire(pipe);
        Assert.Equal(
            (Signal.Solve, JsonSerializer.Serialize(request)),
            (wire.Receive(), JsonSerializer.Serialize(WireFormat.GetRequest(wire)))
        );
        Assert.Equal(
            (Signal.Reply, JsonSerializer.Serialize(reply)),
            (wire.Receive(), JsonSerializer.Serialize(WireFormat.GetReply(wire)))
        );
        Assert.Null(wire.Receive());
    }

    [SkippableTheory]
    [InlineData("kill -SEGV $$", "HiGHS failed: it crashed with signal 11.")]
    [InlineData("echo 'terminate called: std::bad_alloc' >&2; kill -ABRT $$", "HiGHS failed: it ran out of memory.")]
    public void A_crash_of_every_solver_is_an_error_status(string script, string reason)
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs a shell.");
        using var crashing = new SolverProcesses("sh", "-c", $"ulimit -c 0; {script}");
        var solve = Mdl.Run(Crates, options: new() { Processes = crashing }).Solves[0];
        Assert.Equal((SolveStatus.Error, reason), (solve.Status, solve.Reason));
    }

    [SkippableFact]
    public void A_process_that_never_answers_is_killed_at_the_time_limit()
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs a shell.");
        string marker = folder.PathOf("pid");
        using var stuck = new SolverProcesses("sh", "-c", $"echo $$ > '{marker}'; exec sleep 600");
        Assert.Equal(
            SolveStatus.Limit,
            Mdl.Run(Crates, options: new() { Processes = stuck, TimeLimit = TimeSpan.FromSeconds(0.5) }).Status
        );
        string process = $"/proc/{(File.Exists(marker) ? File.ReadAllText(marker).Trim() : "none")}";
        Assert.True(SpinWait.SpinUntil(() => !Directory.Exists(process), TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public void Where_no_process_starts_the_solver_runs_in_this_one()
    {
        using var absent = new SolverProcesses(folder.PathOf("no-such-program"));
        Assert.Equal(3.7, Mdl.Optimum(Crates, options: new() { Processes = absent }), 1e-9);
    }

    [SkippableTheory, InlineData("highs"), InlineData("scip"), InlineData("cpsat")]
    public void The_tool_solves_within_two_gigabytes_of_address_space(string solver)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "It needs ulimit -v.");
        folder.Write("model.mdl", "integer variable x <= 9; equation room.. 2 * x <= 7; maximize z.. x; solve;");
        var (code, output, errors) = InShell(
            $"ulimit -v 2000000; exec dotnet '{Tool.Assembly}' run model.mdl --solver {solver} --confirm full"
        );
        Assert.Equal((0, ""), (code, errors));
        Assert.Matches("^optimal: z = 3\n.*confirmed by", output);
    }

    [SkippableFact]
    public void A_library_that_cannot_load_says_what_to_install()
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs a shell.");
        folder.Write("model.mdl", Crates);
        var (code, _, errors) = InShell($"MODELLANG_HIGHS=absent.so exec dotnet '{Tool.Assembly}' run model.mdl");
        Assert.Equal(1, code);
        Assert.Matches(
            @"(?s)model.mdl\(1,\d+\): error ML0450: The HiGHS library '.*absent.so' could not be loaded.*Install",
            errors
        );
    }

    /// <summary>Gives every property that can be set a value that is not its default.</summary>
    static T Filled<T>(T record)
    {
        int next = 1;
        foreach (var property in typeof(T).GetProperties().Where(property => property.CanWrite))
            property.SetValue(record, Sample(property.PropertyType));
        return record;

        object Sample(Type type)
        {
            type = Nullable.GetUnderlyingType(type) ?? type;
            if (type.IsArray)
            {
                var array = Array.CreateInstanceFromArrayType(type, 1);
                array.SetValue(Sample(type.GetElementType()), 0);
                return array;
            }
            if (type.IsEnum || type.IsPrimitive || type == typeof(string))
                return type.IsEnum
                    ? Enum.ToObject(type, 1)
                    : Convert.ChangeType(next++, type, System.Globalization.CultureInfo.InvariantCulture);
            var constructor = type.GetConstructors().MinBy(each => each.GetParameters().Length);
            return constructor.Invoke([
                .. constructor.GetParameters().Select(parameter => Sample(parameter.ParameterType)),
            ]);
        }
    }

    (int Code, string Output, string Errors) InShell(string command) =>
        Tool.Finish(
            Process.Start(
                new ProcessStartInfo("sh", ["-c", command])
                {
                    WorkingDirectory = folder.Root,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )
        );
}
