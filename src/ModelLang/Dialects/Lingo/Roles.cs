using System.Collections.Immutable;
using ModelLang.Dialects.Porting;

namespace ModelLang.Dialects.Lingo;

/// <summary>
/// Decides which quantities are parameters. Besides those with data, LINGO takes out of the model whatever <c>CALC</c> assigns and whatever
/// a row with one unknown fixes, and only then asks whether the rest is linear. What is fixed only in part stays a variable, which is
/// always faithful, unless the model would then not be linear.
/// </summary>
sealed class Roles(Catalogue catalogue)
{
    readonly Dictionary<Quantity, List<Candidate>> waitingFor = [];
    readonly List<Candidate> candidates = [];

    /// <summary>What each solve uses. With no submodels, every solve has every row, and this is empty.</summary>
    readonly List<(Solve Solve, HashSet<Quantity> Used)> uses = catalogue.Sections.Count == 0
        ? []
        : [.. catalogue.Solves.Select(solve => (solve, catalogue.Mentions(catalogue.Rows.Where(solve.Includes))))];

    /// <summary>The side of an equality that names a quantity, and the other side.</summary>
    public static (NameTerm Target, Term Value) Sides(Row row, Quantity quantity)
    {
        var sides = ((InfixTerm)row.Line.Term).Operands;
        return sides[0] is NameTerm left && left.Name.Text.Equals(quantity.Name.Text, StringComparison.OrdinalIgnoreCase)
            ? (left, sides[1])
            : ((NameTerm)sides[1], sides[0]);
    }

    public void Decide(bool keepsRows)
    {
        foreach (var row in catalogue.Rows.Where(row => row.Subject is not null))
            catalogue.Resolve(row.Subject!, row.Loops)?.Rules.Add(row);
        var undecided = DecideAssigned();
        foreach (var row in catalogue.Rows.Where(row =>
            !keepsRows && row.Line is { Maximize: null, Term: InfixTerm { Operators: ["="] } }))
            Consider(row);
        foreach (var candidate in candidates.Where(candidate => candidate.IsWhole && candidate.Unknowns.Count == 0).ToList())
            Fix(candidate.Quantity, [candidate.Row]);
        while (Needed(undecided) is { } quantity)
            Fix(quantity, [.. Partial(quantity).Select(candidate => candidate.Row)]);
        DecideRules();
    }

    /// <summary>Makes parameters of what <c>CALC</c> clearly assigns as a whole, and gives the rest of what it assigns.</summary>
    List<Quantity> DecideAssigned()
    {
        HashSet<Quantity> solved = [], free = [];
        var modelled = catalogue.Steps.Count > 0 ? catalogue.Mentions(catalogue.Rows) : [];
        foreach (var step in catalogue.Steps)
        {
            if (step is { Call.Function: "@SOLVE" })
                solved.UnionWith(catalogue.Mentions(
                    catalogue.Rows.Where(catalogue.Solves.Find(solve => ReferenceEquals(solve.Call, step.Call))!.Includes)));
            else if (step is { Call.Function: "@RELEASE", Subject: { } subject } && catalogue.Resolve(subject, step.Loops) is { } released)
                (released.IsReleased, released.IsKnown) = (true, false);
            else if (step.Line.Term is InfixTerm { Operands: [NameTerm target, _] }
                && catalogue.Resolve(target, step.Loops) is { } quantity)
            {
                if (quantity.Assignments.Count == 0 && solved.Contains(quantity) && step.Section?.Keyword == "CALC")
                    free.Add(quantity);
                quantity.Assignments.Add(step);
            }
        }
        List<Quantity> open = [.. catalogue.Entities.OfType<Quantity>()
            .Where(quantity => quantity is { IsKnown: false, IsReleased: false, Assignments.Count: > 0 })];
        foreach (var quantity in open.Where(quantity =>
            !free.Contains(quantity) && quantity.Rules.TrueForAll(rule => rule.Call!.Function == "@FREE")))
        {
            quantity.IsKnown = quantity.Set is null || !modelled.Contains(quantity)
                || quantity.Assignments.Exists(step => catalogue.Covers(Sides(step, quantity).Target, step.Loops));
        }
        return [.. open.Where(quantity => !quantity.IsKnown && !free.Contains(quantity))];
    }

    void Consider(Row row)
    {
        foreach (var side in ((InfixTerm)row.Line.Term).Operands.OfType<NameTerm>())
        {
            if (catalogue.Resolve(side, row.Loops) is not { IsKnown: false, IsReleased: false, Values: null, Assignments.Count: 0 } quantity
                || !quantity.Rules.TrueForAll(rule => rule.Call!.Function == "@FREE" && catalogue.Covers(rule.Subject!, rule.Loops))
                || !ReferenceEquals(Sides(row, quantity).Target, side) || !catalogue.Addresses(side, quantity, row.Loops))
                continue;
            if (row.Section is not null && !AlwaysHolds(row, quantity))
                continue;
            HashSet<Quantity> unknowns = [];
            foreach (var term in row.Loops.Select(loop => loop.Condition).Concat(side.Subscripts).Append(Sides(row, quantity).Value))
                catalogue.Mentions(term, row.Loops, unknowns);
            unknowns.RemoveWhere(other => other.IsKnown);
            candidates.Add(new(quantity, row, unknowns, catalogue.Covers(side, row.Loops)));
            foreach (var unknown in unknowns)
                (waitingFor.TryGetValue(unknown, out var list) ? list : waitingFor[unknown] = []).Add(candidates[^1]);
        }
    }

    void Fix(Quantity first, List<Row> rows)
    {
        var ready = new Queue<(Quantity Quantity, List<Row> Rows)>([(first, rows)]);
        while (ready.TryDequeue(out var next))
        {
            if (next.Quantity.IsKnown)
                continue;
            next.Quantity.IsKnown = true;
            next.Quantity.Definitions.AddRange(next.Rows);
            foreach (var candidate in waitingFor.GetValueOrDefault(next.Quantity) ?? [])
            {
                if (candidate.Unknowns.Remove(next.Quantity) && candidate is { IsWhole: true, Unknowns.Count: 0 })
                    ready.Enqueue((candidate.Quantity, [candidate.Row]));
            }
        }
    }

    IEnumerable<Candidate> Partial(Quantity quantity) =>
        candidates.Where(candidate => candidate.Quantity == quantity && IsReady(candidate));

    static bool IsReady(Candidate candidate) =>
        candidate.Quantity is { IsKnown: false, Set: not null } && candidate.Unknowns.All(other => other == candidate.Quantity);

    /// <summary>A quantity that is fixed at least in part, and that makes the model nonlinear while it is a variable.</summary>
    Quantity? Needed(List<Quantity> assigned)
    {
        List<Quantity> hopeful = [.. assigned.Where(quantity => !quantity.IsKnown),
            .. candidates.Where(IsReady).OrderBy(candidate => candidate.Row.Loops.IsEmpty).Select(candidate => candidate.Quantity)];
        if (hopeful.Count == 0)
            return null;
        HashSet<Quantity> needed = [];
        foreach (var row in catalogue.Rows)
        {
            foreach (var loop in row.Loops)
                catalogue.Mentions(loop.Condition, row.Loops, needed);
            Nonlinear(row.Line.Term, row.Loops, needed);
        }

        // A recursion through @MIN or @MAX, as in dynamic programming, has no bounds to be linearised with.
        needed.UnionWith(candidates.Where(candidate => candidate.Unknowns.Contains(candidate.Quantity)
            && candidates.TrueForAll(other => other.Quantity != candidate.Quantity || IsReady(other))
            && candidate.Row.Line.Term.Walk()
                .Any(part => part is LoopTerm { Function: "@MIN" or "@MAX" } or CallTerm { Function: "@SMIN" or "@SMAX" }))
            .Select(candidate => candidate.Quantity));
        return hopeful.Find(quantity => needed.Contains(quantity) && (assigned.Contains(quantity) || !HasUnknownsInUse(quantity)));
    }

    /// <summary>A few rows fix single entries, and another row uses them all. The model is then nonlinear in the rest.</summary>
    bool HasUnknownsInUse(Quantity quantity)
    {
        var fixing = candidates.FindAll(candidate => candidate.Quantity == quantity);
        if (quantity.Set is not { IsDense: true } set || fixing.Exists(candidate => !candidate.Row.Loops.IsEmpty))
            return false;
        double entries =
            set.Primitives.Aggregate(1.0, (count, each) => count * (each.Labels?.Count ?? (each.Last as NumberTerm)?.Value ?? 0));
        return entries > fixing.Count && catalogue.Rows.Any(row => UsesAll(row.Line.Term, row.Loops));

        bool UsesAll(Term? term, ImmutableArray<LoopHead> loops) =>
            term is NameTerm name
                ? catalogue.Resolve(name, loops) == quantity && catalogue.Covers(name, loops)
                : term?.Parts.Any(part => UsesAll(part, term is LoopTerm inner ? loops.Add(inner.Head) : loops)) == true;
    }

    /// <summary>Adds the quantities that stand where a variable cannot.</summary>
    void Nonlinear(Term? term, ImmutableArray<LoopHead> loops, HashSet<Quantity> needed)
    {
        loops = term is LoopTerm inner ? loops.Add(inner.Head) : loops;
        IEnumerable<Term?> constant = term switch
        {
            NameTerm name => name.Subscripts,
            LoopTerm loop => loop.Function == "@PROD" ? loop.Parts : [loop.Head.Condition],
            CallTerm { Function: "@IF", Arguments: [var condition, ..] } => [condition],
            CallTerm { Function: "@BND" or "@SEMIC", Arguments: [var lower, _, var upper] } => [lower, upper],
            CallTerm call
                when call.Function is not ("@ABS" or "@SMIN" or "@SMAX" or "@BIN" or "@GIN" or "@FREE" or "@SOS1" or "@SOS2" or "@SOS3") =>
                call.Arguments,
            InfixTerm { Operators: ["*" or "/", ..] } product => product.Operands.Count(factor => HasUnknown(factor, loops)) > 1
                ? product.Operands
                : product.Operands.Skip(1).Where((_, place) => product.Operators[place] == "/"),
            InfixTerm { Operators: [['^' or '#', ..], ..] } infix => infix.Operands,
            _ => [],
        };
        foreach (var part in constant)
            catalogue.Mentions(part, loops, needed);
        foreach (var part in term?.Parts ?? [])
            Nonlinear(part, loops, needed);
    }

    bool HasUnknown(Term term, ImmutableArray<LoopHead> loops)
    {
        HashSet<Quantity> found = [];
        catalogue.Mentions(term, loops, found);
        return found.Any(quantity => !quantity.IsKnown);
    }

    /// <summary>A declaration can say a rule that reaches every entry and holds in every solve that uses the variable.</summary>
    public void DecideRules()
    {
        foreach (var quantity in catalogue.Entities.OfType<Quantity>())
        {
            quantity.HasLooseRules = quantity.Rules.Exists(rule => !catalogue.Covers(rule.Subject!, rule.Loops)
                || !AlwaysHolds(rule, quantity));
        }
    }

    bool AlwaysHolds(Row row, Quantity quantity) => uses.TrueForAll(use => !use.Used.Contains(quantity) || use.Solve.Includes(row));

    /// <summary>A row that fixes a quantity once its other unknowns are known.</summary>
    sealed record Candidate(Quantity Quantity, Row Row, HashSet<Quantity> Unknowns, bool IsWhole);
}
