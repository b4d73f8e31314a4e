using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;

namespace ModelLang.Analysis;

/// <summary>Says in a sentence why a conflict has no solution: what some of its members need, against what the others allow.</summary>
static class ConflictSummary
{
    public static string Of(Problem conflict, Dispatcher dispatcher, SolveClock budget)
    {
        if (Contradiction.Find(conflict) is { } plainly)
            return plainly.Reason;
        if (conflict.HasLogic)
            return "";
        if (LinearProof.Find(conflict, dispatcher, budget) is not { Count: > 0 } proof)
            return conflict.HasIntegers && !budget.IsOver ? Explanations.OnlyWithFractions(Outline.Few(IntegerVariables(conflict))) : "";

        double unit = proof.Where(part => !part.Requirement.IsBound).Select(part => Math.Abs(part.Weight))
            .GroupBy(weight => (float)weight).OrderByDescending(same => same.Count()).ThenBy(same => same.Key).First().First();
        var parts = proof.Select(part => Part.Of(conflict, part.Requirement, part.Weight / unit)).ToList();
        // A bound of zero adds nothing to either total, and the list of members already shows it.
        var (needs, allows) = (parts.FindAll(part => part.IsNeed && part.Counts), parts.FindAll(part => !part.IsNeed && part.Counts));
        double need = needs.Sum(part => part.Amount), allowed = allows.Sum(part => part.Amount);
        if (!double.IsFinite(need - allowed))
            return "";
        if (needs.Count == 0 || allows.Count == 0)
            return Explanations.Shortfall(need - allowed);
        string sentence = Explanations.NeedAndAllow(Names(needs), needs.Count, need, Names(allows), allows.Count, allowed);
        return parts.TrueForAll(part => part.IsBound || Math.Abs(part.Weight - 1) < 1e-9) ? sentence : Explanations.Weighted(sentence);
    }

    static string Names(List<Part> parts)
    {
        var names = parts.ToLookup(part => part.IsBound, part => part.Name);
        return Explanations.RowsAndBounds(Outline.Few([.. names[false]]), Outline.Few([.. names[true]]), names[true].Count());
    }

    static List<string> IntegerVariables(Problem conflict) =>
        [.. Enumerable.Range(0, conflict.ColumnCount).Where(conflict.IsInteger)
            .Select(column => conflict.Families[conflict.ColumnNames[column].Family].Name).Distinct()];

    sealed record Part(string Name, bool IsBound, bool IsNeed, double Weight, double Amount)
    {
        public bool Counts => Amount != 0 || !IsBound;

        public static Part Of(Problem conflict, Requirement requirement, double weight)
        {
            var (limits, name) = requirement.IsBound
                ? (conflict.BoundsOf(requirement.Index), conflict.DescribeColumn(requirement.Index))
                : (conflict.SidesOf(requirement.Index), conflict.DescribeRow(requirement.Index));
            double size = Math.Abs(weight);
            return new(name, requirement.IsBound, weight > 0, size, size * (weight > 0 ? limits.Lower : limits.Upper));
        }
    }
}
