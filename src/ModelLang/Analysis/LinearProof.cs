using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Analysis;

/// <summary>
/// Weights under which rows and bounds add up to a plain falsehood, such as <c>0 ≥ 110</c>, even with fractions allowed. They come from a
/// simplex basis, so the rows and bounds that they touch are dependent in just this one way, and any fewer of them can hold together.
/// </summary>
static class LinearProof
{
    const double Noise = 1e-9;

    /// <summary>Past this, doing without presolve can cost far more than the solve that found the problem infeasible.</summary>
    const int MostRowsWithoutPresolve = 2000;

    /// <summary>
    /// Rows that cannot hold together even with fractions, or null. A large problem is made elastic, which lets presolve work on it:
    /// the rows with marginals then hold one such proof or several.
    /// </summary>
    public static IEnumerable<int>? Rows(Problem plain, Dispatcher dispatcher, SolveClock budget)
    {
        if (plain.RowCount <= MostRowsWithoutPresolve)
            return Find(plain, dispatcher, budget)?.Where(part => !part.Requirement.IsBound).Select(part => part.Requirement.Index);
        var reply = dispatcher.Ask(Capability.Rows, Requests.Relaxation(new Elastic(plain).Problem), budget);
        if (reply is not { Outcome: Outcome.Optimal, Objective: > Noise })
            return null;
        return Enumerable.Range(0, plain.RowCount).Where(row => Math.Abs(reply.RowDuals[row]) > Noise);
    }

    /// <summary>
    /// A requirement's weight is positive if it is read as "at least", and negative for "at most". Null if there is no such proof.
    /// </summary>
    public static List<(Requirement Requirement, double Weight)>? Find(Problem plain, Dispatcher dispatcher, SolveClock budget)
    {
        if (plain.ColumnCount == 0)
            return null;
        var request = Requests.Relaxation(plain).WithoutObjective() with { Method = Method.Careful };
        if (dispatcher.Ask(Capability.Rows, request, budget) is not { Outcome: Outcome.Infeasible, Ray: { Length: > 0 } weights })
            return null;
        double largest = weights.Max(Math.Abs);
        double[] sums = new double[plain.ColumnCount], sizes = new double[plain.ColumnCount];
        List<(Requirement, double)> proof = [];
        for (int row = 0; row < weights.Length; row++)
        {
            if (Math.Abs(weights[row]) <= Noise * largest)
                continue;
            proof.Add((new(RequirementKind.Row, row), weights[row]));
            for (int term = plain.RowStart[row]; term < plain.RowStart[row + 1]; term++)
            {
                sums[plain.TermColumns[term]] += weights[row] * plain.TermValues[term];
                sizes[plain.TermColumns[term]] += Math.Abs(weights[row] * plain.TermValues[term]);
            }
        }
        proof.AddRange(Enumerable.Range(0, sums.Length).Where(column => Math.Abs(sums[column]) > Noise * sizes[column])
            .Select(column => (new Requirement(sums[column] > 0 ? RequirementKind.Upper : RequirementKind.Lower, column), -sums[column])));
        return proof;
    }
}
