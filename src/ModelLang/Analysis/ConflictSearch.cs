using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Analysis;

/// <summary>
/// Finds requirements that cannot hold together, none of which can be spared. Cheap proofs first narrow the field; then parts of what is
/// left are dropped, in halves, for as long as the rest has no solution. Every trial is an ordinary solve of the problem as written.
/// </summary>
sealed class ConflictSearch(Problem problem, TrialSolver trials, SolveClock budget)
{
    /// <summary>A larger linear proof is minimal by its construction, and is not checked member by member.</summary>
    const int MostToRecheck = 200;

    const double ShareOfOneTrial = 0.2;
    readonly Subproblem.Source source = new(problem);
    HashSet<Requirement> kept = [];
    bool undecided;

    public (List<Requirement> Members, bool IsMinimal) Find()
    {
        var (suspects, isMinimal) = Suspects();
        kept = [.. suspects];
        if (!isMinimal)
        {
            Drop([.. suspects.Where(suspect => !suspect.IsBound)]);
            if (kept.Any(member => !member.IsBound))
                kept.IntersectWith(source.WithBounds([.. kept.Where(member => !member.IsBound)]));
            Drop([.. suspects.Where(suspect => suspect.IsBound && kept.Contains(suspect))]);
        }
        return ([.. kept.OrderBy(member => (member.IsBound, member.Index, member.Kind))], !undecided);
    }

    /// <summary>The rows that hold unconditionally, with all else left free, under the same numbers.</summary>
    Problem PlainPart()
    {
        if (!problem.HasLogic)
            return problem;
        var plain = problem.CopyColumns();
        for (int row = 0; row < problem.RowCount; row++)
            plain.AddRow(
                problem.RowNames[row], problem.FormOf(row), source.Implications.ContainsKey(row) ? Interval.All : problem.SidesOf(row));
        foreach (int column in Enumerable.Range(0, problem.ColumnCount).Where(problem.IsSemi))
            (plain.ColumnLower[column], plain.ColumnUpper[column]) = problem.BoundsOf(column).Hull(default);
        return plain;
    }

    (List<Requirement> Suspects, bool IsMinimal) Suspects()
    {
        var plainly = Contradiction.Find(problem);
        if (plainly?.Row is { } row)
            return ([new(RequirementKind.Row, row)], false);
        if (plainly?.Column is { } column)
            return ([.. Requirement.BoundsOf(problem, column)], false);
        var plain = PlainPart();
        var index = new ColumnIndex(plain);
        if ((Confirmed(PropagationProof.Find(plain, index, rounding: false)) ?? Confirmed(LinearProof.Rows(plain, Share(0.5)))) is { } few)
            return Narrowed(few);
        return (Confirmed(PropagationProof.Find(plain, index, rounding: true)) ?? source.WithBounds(source.AllRules()), false);
    }

    /// <summary>Many suspects are cut down in one step, by a linear proof among them.</summary>
    (List<Requirement>, bool) Narrowed(List<Requirement> suspects)
    {
        var part = source.With(suspects);
        if (suspects.Count <= MostToRecheck || part.Problem.HasLogic || LinearProof.Find(part.Problem, Share(0.5)) is not { } proof)
            return (suspects, false);
        var touched = proof.Select(each => each.Requirement)
            .Select(member => member with { Index = (member.IsBound ? part.Columns : part.Rows)[member.Index] }).ToHashSet();
        var fewer = suspects.FindAll(touched.Contains);
        return HasNoSolution(fewer) == true ? (fewer, fewer.Count > MostToRecheck && !part.Problem.HasIntegers) : (suspects, false);
    }

    List<Requirement>? Confirmed(IEnumerable<int>? rows)
    {
        var suspects = rows is null ? null : source.WithBounds([.. rows.Select(row => new Requirement(RequirementKind.Row, row))]);
        return suspects is not null && HasNoSolution(suspects) == true ? suspects : null;
    }

    SolveClock Share(double share) => new(budget.Settings with { TimeLimit = share * budget.SecondsLeft });

    void Drop(ReadOnlySpan<Requirement> some)
    {
        if (some.IsEmpty)
            return;
        var without = new HashSet<Requirement>(kept);
        without.ExceptWith(some.ToArray());
        bool? hasNone = budget.IsOver ? null : HasNoSolution(without);
        if (hasNone == true)
            kept = without;
        else if (some.Length == 1 || budget.IsOver)
            undecided |= hasNone is null || some.Length > 1;
        else
        {
            Drop(some[(some.Length / 2)..]);
            Drop(some[..(some.Length / 2)]);
        }
    }

    bool? HasNoSolution(IEnumerable<Requirement> requirements) =>
        trials.Solve(source.With(requirements).Problem, ShareOfOneTrial * budget.Settings.TimeLimit) switch
        {
            { Status: SolveStatus.Infeasible } => true,
            { HasValues: true } => false,
            _ => null,
        };
}
