using ModelLang.Pipeline;
using ModelLang.Problems;

namespace ModelLang.Analysis;

/// <summary>
/// Finds requirements that cannot hold together, none of which can be spared. Cheap proofs first narrow the field; then parts of what is
/// left are dropped, in halves, for as long as the rest has no solution. Every trial is an ordinary solve of the problem as written.
/// </summary>
sealed class ConflictSearch(Problem problem, TrialSolver trials, Dispatcher dispatcher, SolveClock budget)
{
    /// <summary>A larger linear proof is minimal by its construction, and is not checked member by member.</summary>
    const int MostToRecheck = 200;

    /// <summary>A flat listing has a symbol for each row, and is better halved from the start.</summary>
    const int MostSymbolsToTry = 50;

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
            DropBySymbol(suspects.Where(suspect => !suspect.IsBound));
            if (kept.Any(member => !member.IsBound))
                kept.IntersectWith(source.WithBounds([.. kept.Where(member => !member.IsBound)]));
            DropBySymbol(suspects.Where(suspect => suspect.IsBound && kept.Contains(suspect)));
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
        var few = Confirmed(PropagationProof.Find(plain, index, rounding: false))
            ?? Confirmed(LinearProof.Rows(plain, dispatcher, Share(0.5)));
        if (few is not null)
            return Narrowed(few);
        return (Confirmed(PropagationProof.Find(plain, index, rounding: true)) ?? source.WithBounds(source.AllRules()), false);
    }

    /// <summary>Many suspects are cut down in one step, by a linear proof among them.</summary>
    (List<Requirement>, bool) Narrowed(List<Requirement> suspects)
    {
        var part = source.With(suspects);
        if (suspects.Count <= MostToRecheck || part.Problem.HasLogic
            || LinearProof.Find(part.Problem, dispatcher, Share(0.5)) is not { } proof)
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

    SolveClock Share(double share) => budget.Part(share * budget.SecondsLeft);

    /// <summary>Whole equations go first, so that a search which runs out of time has at least told which of them matter.</summary>
    void DropBySymbol(IEnumerable<Requirement> candidates)
    {
        List<Requirement[]> symbols =
            [.. candidates.GroupBy(each => (each.Kind, each.NameIn(problem).Family)).Select(group => group.ToArray())];
        if (symbols.Count > MostSymbolsToTry)
            symbols = [[.. symbols.SelectMany(members => members)]];
        foreach (var members in symbols.OrderByDescending(members => members.Length).Where(members => !TryDrop(members)).ToList())
            DropHalves(members);
    }

    void DropHalves(Requirement[] some)
    {
        undecided |= some.Length > 1 && budget.IsOver;
        if (some.Length == 1 || budget.IsOver)
            return;
        foreach (var half in new[] { some[(some.Length / 2)..], some[..(some.Length / 2)] }.Where(half => !TryDrop(half)))
            DropHalves(half);
    }

    bool TryDrop(Requirement[] some)
    {
        bool? hasNone = budget.IsOver ? null : HasNoSolution(kept.Except(some));
        if (hasNone == true)
            kept.ExceptWith(some);
        undecided |= hasNone is null && some.Length == 1;
        return hasNone == true;
    }

    bool? HasNoSolution(IEnumerable<Requirement> requirements) =>
        trials.Solve(source.With(requirements).Problem, ShareOfOneTrial * budget.Settings.TimeLimit) switch
        {
            { Status: SolveStatus.Infeasible } => true,
            { HasValues: true } => false,
            _ => null,
        };
}
