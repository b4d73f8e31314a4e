using ModelLang.Diagnostics;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Analysis;

/// <summary>A row, SOS set or bound in a conflict.</summary>
/// <param name="Requirement">Which one it is in the problem.</param>
/// <param name="Symbol">Its equation or variable.</param>
/// <param name="Name">As in <c>served(Basel)</c>, or <c>ship.up(Lyon,Basel)</c> for a bound.</param>
/// <param name="Span">Where its equation is defined or its variable declared.</param>
/// <param name="Statement">What it says, with its numbers: <c>ship(Lyon,Basel) + ship(Porto,Basel) >= 310</c>.</param>
sealed record ConflictMember(Requirement Requirement, string Symbol, string Name, Span Span, string Statement);

/// <summary>Rows and bounds of an infeasible problem that cannot hold together.</summary>
/// <param name="Members">Rows in the problem's order, then bounds.</param>
/// <param name="IsMinimal">Without any one member, the rest are known to have a solution.</param>
/// <param name="Summary">A sentence on why they cannot, or empty.</param>
sealed record Conflict(IReadOnlyList<ConflictMember> Members, bool IsMinimal, string Summary)
{
    const int MostGroups = 25, MostUnprovedToList = 50;

    /// <summary>Several lines, grouped by equation and variable.</summary>
    public string Text
    {
        get
        {
            var text = new Outline();
            int bounds = Members.Count(member => member.Requirement.IsBound);
            text.Line(Explanations.Conflict(Members.Count - bounds, bounds, IsMinimal));
            var groups = Members.GroupBy(member => (member.Symbol, member.Span, member.Requirement.IsBound)).ToList();
            foreach (var group in groups.Take(MostGroups))
            {
                var (symbol, span, isBound) = group.Key;
                string heading = $"{(isBound ? "bounds of " : "")}{symbol}{Outline.Place(span)}";
                if (!IsMinimal && Members.Count > MostUnprovedToList)
                    text.Line($"  {heading}: {Message.Count(group.Count(), isBound ? "bound" : "row")}");
                else
                    text.Group(heading, [.. group],
                        each => isBound || each.Name == symbol ? each.Statement : $"{each.Name}: {each.Statement}");
            }
            if (groups.Count > MostGroups)
                text.Line($"  and more, in {Message.Count(groups.Count - MostGroups, "other symbol")}");
            if (Summary.Length > 0)
                text.Line(Summary);
            return text.ToString();
        }
    }

    /// <summary>
    /// The problem must be infeasible. When the time runs out, the set found so far is returned, which still has no solution.
    /// </summary>
    public static Conflict Find(Problem problem, Solver solver, SolverSession session, SolveClock clock)
    {
        var trials = new TrialSolver(problem, solver, session.Aside(), clock);
        var (members, isMinimal) = new ConflictSearch(problem, trials, session.Dispatcher, clock).Find();
        var algebra = new Algebra(problem);
        string summary = isMinimal
            ? ConflictSummary.Of(new Subproblem.Source(problem).With(members).Problem, session.Dispatcher, new(clock.Settings))
            : "";
        return new([.. members.Select(member => Describe(problem, algebra, member))], isMinimal, summary);
    }

    static ConflictMember Describe(Problem problem, Algebra algebra, Requirement member)
    {
        var (kind, index) = member;
        var name = member.NameIn(problem);
        var family = problem.Families[name.Family];
        string symbol = family.IsHelper ? family.Name.Split('.')[0] : family.Name;
        var (suffix, statement) = kind switch
        {
            RequirementKind.Row => ("", algebra.Row(index)),
            RequirementKind.Set => ("", Explanations.Sos(problem.SosSets[index].Type)),
            RequirementKind.Lower => (".lo", Bound(">=", problem.ColumnLower[index])),
            _ => (".up", Bound("<=", problem.ColumnUpper[index])),
        };
        return new(member, symbol, problem.Labels.Entry(symbol + suffix, problem.TupleOf(name)), problem.SpanOf(name), statement);

        string Bound(string relation, double value) =>
            $"{problem.Describe(name)} {relation} {Numbers.Readable(value)}{(problem.IsSemi(index) ? ", or 0" : "")}";
    }
}
