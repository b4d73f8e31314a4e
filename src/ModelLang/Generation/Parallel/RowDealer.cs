using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;

namespace ModelLang.Generation.Parallel;

/// <summary>
/// Deals the rows of a large equation out to several threads, in waves. During a wave the threads only read what they share, and after it
/// their rows are merged in order, so the problem is the one that a single thread writes. Whatever goes wrong in a share, its rows are
/// written again by the one thread.
/// </summary>
sealed class RowDealer(Generator generator, EquationSymbol equation, EquationWriter rows)
{
    const int MostFailures = 3,
        StackBytes = 4 << 20;
    readonly Store store = generator.Store;
    readonly TupleList waiting = new(rows.Slots.Length);
    readonly int[] current = new int[rows.Slots.Length];
    Share?[] shares = [];
    bool? isShareable;
    long workBefore,
        rowsDone;
    int family,
        columnsBefore,
        rowsInWave,
        failures;

    /// <summary>A measure of the work so far, in visits and terms.</summary>
    long Work => store.Visits + generator.Writer.Problem.TermColumns.Count;

    /// <summary>Writes the rows of a walk whose visit is <see cref="Take"/>.</summary>
    public void Run(int named, Func<bool> walk)
    {
        // The objective's terms may still be there, and are no part of this work.
        generator.Writer.BeginRow();
        (family, workBefore, rowsDone, rowsInWave, failures) = (named, Work, 0, 0, 0);
        columnsBefore = generator.Writer.Problem.ColumnCount;
        waiting.Clear();
        try
        {
            walk();
        }
        catch (DiagnosticException) when (waiting.Count > 0)
        {
            // A row that came before may have an error too, which is then the one to report.
            DealRest();
            throw;
        }
        DealRest();
        shares = [];
    }

    public bool Take()
    {
        if (rowsInWave == 0)
        {
            rows.WriteRow();
            if (++rowsDone < 64 || (rowsDone & 0xFF) == 0)
                PlanWave();
            return true;
        }
        for (int k = 0; k < current.Length; k++)
            current[k] = rows.Slots[k].Label;
        if (waiting.Add(current) + 1 < rowsInWave)
            return true;
        Deal();
        Slot.Fill(rows.Slots, current);
        PlanWave();
        store.Pause();
        return true;
    }

    /// <summary>
    /// Threads of our own start at once even where the host keeps its pool busy. If the system has none to give, this one works.
    /// </summary>
    static void OnThreads(int count, Action<int> work)
    {
        List<Thread> others = [];
        try
        {
            while (others.Count + 1 < count)
            {
                int number = others.Count + 1;
                var thread = new Thread(() => work(number), StackBytes) { IsBackground = true };
                thread.Start();
                others.Add(thread);
            }
        }
        catch (OutOfMemoryException)
        {
            for (int number = others.Count + 1; number < count; number++)
                work(number);
        }
        work(0);
        others.ForEach(thread => thread.Join());
    }

    /// <summary>
    /// Rows are dealt once the equation has proved large, unless most of the work is in rows and new columns, which the merge repeats.
    /// </summary>
    void PlanWave()
    {
        var thrift = store.Limits.Thrift;
        double work = Work - workBefore,
            perRow = Math.Max(1, work / rowsDone);
        int newColumns = generator.Writer.Problem.ColumnCount - columnsBefore;
        bool isHeavy = work >= thrift.WorkInShare && work >= thrift.WorkInRow * (rowsDone + (2.0 * newColumns));
        bool pays = isHeavy && failures < MostFailures && store.Threads > 1;
        rowsInWave = pays && (isShareable ??= Shareable.Is(equation)) ? store.Threads * (int)Math.Ceiling(thrift.WorkInShare / perRow) : 0;
    }

    void DealRest()
    {
        try
        {
            if (waiting.Count > 0)
                Deal();
        }
        catch (DiagnosticException error) when (error.PassesThrough(Slot.Describe(rows.Slots, store.Labels)))
        {
            throw;
        }
    }

    void Deal()
    {
        int count = waiting.Count,
            threads = store.Threads;
        int First(int share) => (int)((long)count * share / threads);
        try
        {
            Array.Resize(ref shares, threads);
            for (int k = 0; k < threads; k++)
                shares[k] = shares[k] is { HasFailed: false } ready ? ready : new Share(generator, equation, generator.WriterOfShare(k));
            generator.Writer.BeginRow();
            store.Sharing(() => OnThreads(threads, k => shares[k]!.Write(waiting, First(k), First(k + 1))));
            for (int k = 0; k < threads; k++)
            {
                if (!shares[k]!.TryMerge(family))
                    WriteAlone(First(k), First(k + 1));
            }
            failures += shares.Any(share => share!.HasFailed) ? 1 : 0;
            rowsDone += count;
        }
        finally
        {
            waiting.Clear();
        }
    }

    void WriteAlone(int from, int to)
    {
        for (int tuple = from; tuple < to; tuple++)
        {
            Slot.Fill(rows.Slots, waiting[tuple]);
            rows.WriteRow();
        }
    }
}
