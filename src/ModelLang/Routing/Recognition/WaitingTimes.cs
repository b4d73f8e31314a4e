using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>
/// Some models have an arrival a and a wait w, and write the start of service as <c>a + w</c>. Where w stands nowhere else, its column can
/// stand for that start s: each <c>a + w</c> becomes s, and w's bounds become a row on <c>s − a</c>. The arcs have the same solutions.
/// </summary>
static class WaitingTimes
{
    const int LongestRow = 6;

    /// <summary>The problem in terms of starts. It is copied only if it has such waits.</summary>
    public static Problem AsStarts(Problem problem)
    {
        if (problem.Definitions.Count > 0)
            return problem;
        var arrivals = ArrivalsOfWaits(problem);
        if (arrivals.Count == 0)
            return problem;
        var restated = problem.CopyColumns();
        restated.Implications.AddRange(problem.Implications);
        restated.Circuits.AddRange(problem.Circuits);
        for (int row = 0; row < problem.RowCount; row++)
            restated.AddRow(problem.RowNames[row], WithoutArrivals(problem.FormOf(row), arrivals), problem.SidesOf(row));
        foreach (var (wait, arrival) in arrivals)
        {
            var waited = LinearForm.Of(wait) - LinearForm.Of(arrival);
            restated.AddRow(problem.ColumnNames[wait], waited, problem.BoundsOf(wait));
            (restated.ColumnLower[wait], restated.ColumnUpper[wait]) = (problem.ColumnLower[arrival], double.PositiveInfinity);
            restated.Cost[arrival] -= problem.Cost[wait];
        }
        return restated;
    }

    static Dictionary<int, int> ArrivalsOfWaits(Problem problem)
    {
        var index = new ColumnIndex(problem);
        Dictionary<int, int> arrivals = [];
        HashSet<int> taken = [];
        for (int wait = 0; wait < problem.ColumnCount; wait++)
        {
            var rows = index.RowsOf(wait);
            if (!IsTime(problem, wait) || problem.ColumnLower[wait] != 0 || rows.Length < 2 || taken.Contains(wait))
                continue;
            var near = problem.ColumnsOf(rows[0]);
            foreach (int arrival in near.Length <= LongestRow ? near : [])
            {
                bool isArrival = IsTime(problem, arrival) && arrival != wait;
                if (!isArrival || taken.Contains(arrival) || !Accompanies(problem, index, arrival, wait))
                    continue;
                arrivals[wait] = arrival;
                taken.UnionWith([wait, arrival]);
                break;
            }
        }
        return arrivals;
    }

    static bool IsTime(Problem problem, int column) => problem.Kinds[column] == ColumnKind.Continuous;

    /// <summary>Whether the arrival stands in each of the wait's rows, with the same coefficient.</summary>
    static bool Accompanies(Problem problem, ColumnIndex index, int arrival, int wait)
    {
        var rows = index.RowsOf(wait);
        for (int place = 0; place < rows.Length; place++)
        {
            int term = problem.ColumnsOf(rows[place]).IndexOf(arrival);
            if (term < 0 || problem.ValuesOf(rows[place])[term] != index.ValuesOf(wait)[place])
                return false;
        }
        return true;
    }

    static LinearForm WithoutArrivals(LinearForm form, Dictionary<int, int> arrivals)
    {
        if (!Array.Exists(form.Columns, arrivals.ContainsKey))
            return form;
        var absorbed = form.Columns.Where(arrivals.ContainsKey).Select(wait => arrivals[wait]).ToHashSet();
        var kept = form.Columns.Zip(form.Values).Where(term => !absorbed.Contains(term.First)).ToList();
        return new([.. kept.Select(term => term.First)], [.. kept.Select(term => term.Second)], 0);
    }
}
