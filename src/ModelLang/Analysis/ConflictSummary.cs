using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Analysis;

/// <summary>Says in a sentence why a conflict has no solution: what some of its members need, against what the others allow.</summary>
static class ConflictSummary
{
    public static string Of(Problem conflict, SolveClock budget)
    {
        if (Contradiction.Find(conflict) is { } plainly)
            return plainly.Reason;
        if (conflict.HasLogic)
            return "";
        if (LinearProof.Find(conflict, budget) is not { Count: > 0 } proof)
            return conflict.HasIntegers && !budget.IsOver ? Explanations.OnlyWithFractions(Outline.Few(IntegerVariables(conflict))) : "";

        double unit = proof.Where(part => !part.Requirement.IsBound).Select(part => Math.Abs(part.Weight))
            .GroupBy(weight => (float)weight).OrderByDescending(same => same.Count()).ThenBy(same => same.Key).First().First();
        var parts = proof.Select(part => Part.Of(conflict, part.Requirement, part.Weight / unit)).ToList();
        // A bound of zero adds nothing to either total, and the list of members already shows it.
        var (needs, allows) = (parts.FindAll(part => part.IsNeed && part.Counts), parts.FindAll(part => !part.IsNeed && part.Counts));
        double need = needs.Sum(part => part.Amount), allowed = allows.Sum(part => part.Amount);
        return !double.IsFinite(need - allowed) ? ""
            : needs.Count == 0 || allows.Count == 0 ? Explanations.Shortfall(need - allowed)
            : Explanations.NeedAndAllow(Names(needs), needs.Count, need, Names(allows), allows.Count, allowed);
    }

    static string Names(List<Part> parts) => Outline.Few(parts.ConvertAll(part => part.Name));

    static List<string> IntegerVariables(Problem conflict) =>
        [.. Enumerable.Range(0, conflict.ColumnCount).Where(conflict.IsInteger)
            .Select(column => conflict.Families[conflict.ColumnNames[column].Family].Name).Distinct()];

    sealed record Part(string Name, bool IsNeed, double Amount, bool Counts)
    {
        public static Part Of(Problem conflict, Requirement requirement, double weight)
        {
            var (limits, name) = requirement.IsBound
                ? (conflict.BoundsOf(requirement.Index), Explanations.BoundOf(conflict.DescribeColumn(requirement.Index)))
                : (conflict.SidesOf(requirement.Index), conflict.DescribeRow(requirement.Index));
            double size = Math.Abs(weight), amount = size * (weight > 0 ? limits.Lower : limits.Upper);
            name = Math.Abs(size - 1) < 1e-9 ? name : Explanations.Times(size, name);
            return new(name, weight > 0, amount, amount != 0 || !requirement.IsBound);
        }
    }
}
