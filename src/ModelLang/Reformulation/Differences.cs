using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// Recognises a schedule: a lowered problem in which continuous columns meet only as <c>a − b ≤ whole</c> or <c>a ≤ whole</c>. Whichever
/// way its alternatives fall, the rest has an optimum at a vertex, where each column is a bound plus the sides along a path of rows. So
/// those columns may be taken as integers, and need reach no further than a horizon, which gives the big M that no bound was declared for.
/// </summary>
sealed class Differences
{
    readonly Problem problem;
    readonly Ranges ranges;

    /// <summary>For each continuous column, the largest side of a row that it is in.</summary>
    readonly Dictionary<int, double> steps = [];

    Differences(Problem problem) => (this.problem, ranges) = (problem, new(problem));

    /// <summary>Adds the horizon to a problem that is a schedule, and for a solver of integers makes its columns whole.</summary>
    public static void Exploit(Problem problem, bool asIntegers)
    {
        int? objectiveRow = ObjectiveVariable.Of(problem) is { } variable && CountContinuous(problem, variable.Row) > 2
            ? variable.Row
            : null;
        var rows = Enumerable.Range(0, problem.RowCount).Where(row => row != objectiveRow && !problem.IsFreeRow(row)).ToList();
        if (problem.SosSets.Count > 0 || problem.Definitions.Exists(definition => definition.Kind == DefinitionKind.Function)
            || rows.Exists(row => CountContinuous(problem, row) > 2))
            return;
        var found = new Differences(problem);
        if (rows.TrueForAll(row => found.Takes(problem.FormOf(row), problem.SidesOf(row))) && problem.Definitions.TrueForAll(found.Takes))
            found.Apply(asIntegers);
    }

    static int CountContinuous(Problem problem, int row)
    {
        int count = 0;
        foreach (int column in problem.ColumnsOf(row))
            count += problem.IsInteger(column) ? 0 : 1;
        return count;
    }

    static IEnumerable<double> Finite(Interval range) => new[] { range.Lower, range.Upper }.Where(double.IsFinite);

    bool Takes(DefinedColumn definition) =>
        ranges.IsWhole(definition.Column)
        || (Extreme.Is(definition) && Extreme.Of(definition) is var (greatest, operands)
            && operands.All(operand => Takes(greatest - operand, default)));

    bool Takes(LinearForm form, Interval sides)
    {
        int[] places = [.. Enumerable.Range(0, form.Columns.Length).Where(place => !ranges.IsWhole(form.Columns[place]))];
        if (places.Length == 0)
            return true;
        double unit = form.Values[places[0]];
        if (places.Length > 2 || (places.Length == 2 && form.Values[places[1]] != -unit))
            return false;
        var rest = LinearForm.Sum([form, .. places.Select(place => -form.Values[place] * LinearForm.Of(form.Columns[place]))]);
        if (!rest.Values.Append(rest.Constant).Concat(Finite(sides)).All(number => double.IsInteger(number / unit)))
            return false;
        double step = (ranges.Implied(rest).Magnitude + Finite(sides).Select(Math.Abs).DefaultIfEmpty().Max()) / Math.Abs(unit);
        foreach (int place in places)
            steps[form.Columns[place]] = Math.Max(step, steps.GetValueOrDefault(form.Columns[place]));
        return true;
    }

    void Apply(bool asIntegers)
    {
        double[] bounds = [.. steps.Keys.SelectMany(column => Finite(problem.BoundsOf(column)))];
        if (!bounds.All(double.IsInteger) || steps.Keys.Any(problem.IsSemi))
            return;

        // A horizon would hide an objective that improves without end.
        double horizon = steps.Values.Sum() + bounds.Select(Math.Abs).DefaultIfEmpty().Max();
        bool isBounded = double.IsFinite((problem.Sense * ranges.Implied(problem.ObjectiveForm())).Lower);
        foreach (int column in steps.Keys.Except(problem.Definitions.Select(definition => definition.Column)))
        {
            if (asIntegers)
                problem.Kinds[column] = ColumnKind.Integer;
            if (isBounded && double.IsInfinity(ranges.Implied(column).Lower))
                problem.ColumnLower[column] = -horizon;
            if (isBounded && double.IsInfinity(ranges.Implied(column).Upper))
                problem.ColumnUpper[column] = horizon;
        }
    }
}
