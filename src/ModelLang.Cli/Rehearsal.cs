namespace ModelLang.Cli;

/// <summary>
/// The runtime loads and compiles code when it is first called, which takes a tenth of a second for an export. While the first core reads
/// the command line and the model, a second takes a tiny model all the way, so that the real one finds the code ready.
/// </summary>
static class Rehearsal
{
    const string Text = """
        set s = 1..60, pairs = setof(i in s, k in 1..2, (i, 1 + mod(i * k, 60)));
        parameter c(i in s) = 0.5 + i;
        positive variable x(pairs);
        binary variable y(s);
        equation e(i in s).. sum((h, i) in pairs, x(h, i)) - y(i)$(i > 1) <= 10000 * c(i);
        minimize z.. sum((i, j) in pairs, c(i) * x(i, j));
        solve;
        """;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true }.Start();
    }

    static void Run()
    {
        try
        {
            Model.Parse(Text).Generate().Write(Stream.Null, ExportFormat.Lp);
        }
        catch (Exception failure) when (failure is OutOfMemoryException or ModelException)
        {
            // Nothing rests on it.
        }
    }
}
