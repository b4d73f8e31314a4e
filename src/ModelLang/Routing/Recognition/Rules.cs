using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>
/// A problem's rows and objective in terms of its arcs. A column that an equality defines from the arcs gives way to that definition: an
/// objective variable, a variable for "vehicle k visits j", a loop that skips a node. So the patterns need know only one spelling of each.
/// Every rule here follows from the problem.
/// </summary>
sealed class Rules
{
    const int MostRounds = 4;
    const int MostCostsToLookThrough = 8;
    readonly Interval[] bounds;
    readonly LinearForm?[] definitions;
    readonly Problem problem;

    public Rules(Problem problem, ArcSet arcs)
    {
        (this.problem, Arcs) = (problem, arcs);
        definitions = new LinearForm?[problem.ColumnCount];
        bounds =
        [
            .. Enumerable
                .Range(0, problem.ColumnCount)
                .Select(column =>
                    problem.IsSemi(column) ? problem.BoundsOf(column).Hull(default) : problem.BoundsOf(column)
                ),
        ];
        Products = problem
            .Definitions.Where(each => each.Kind == DefinitionKind.Product)
            .ToDictionary(product => product.Column);
        var conditions = problem.Implications.ToDictionary(
            implication => implication.Row,
            implication => implication.Conditions
        );
        All =
        [
            .. Enumerable
                .Range(0, problem.RowCount)
                .Where(row => !problem.IsFreeRow(row))
                .Select(row => Make(problem.FormOf(row), problem.SidesOf(row), conditions.GetValueOrDefault(row, []))),
        ];
        if (arcs.AreCircuits)
            All.InsertRange(0, problem.Circuits.SelectMany(Degrees));
        Objective = problem.Sense * problem.ObjectiveForm();
        for (int round = 0; round < MostRounds && Learn(); round++)
            Restate();
        LookThroughCosts();
    }

    /// <summary>The arcs that no bound or rule holds at zero.</summary>
    public ArcSet Arcs { get; private set; }

    public List<Rule> All { get; private set; }

    /// <summary>To be made small. The problem's own objective is never less.</summary>
    public LinearForm Objective { get; private set; }

    public IReadOnlyDictionary<int, DefinedColumn> Products { get; }

    public Interval BoundsOf(int column) => bounds[column];

    public Interval RangeOf(LinearForm form)
    {
        var range = Interval.Exactly(form.Constant);
        for (int term = 0; term < form.Columns.Length; term++)
            range += form.Values[term] * bounds[form.Columns[term]];
        return range;
    }

    public bool IsBinary(int column) => IsWhole(column) && new Interval(0, 1).Contains(bounds[column]);

    public bool IsWhole(int column) => problem.IsInteger(column);

    public int FamilyOf(int column) => problem.ColumnNames[column].Family;

    /// <summary>The same arcs, under other numbers for their nodes.</summary>
    public void Renumber(ArcSet arcs) => Arcs = arcs;

    /// <summary>
    /// Takes columns to equal forms over the arcs that the rows only suggest. The rules then no longer follow from the problem.
    /// </summary>
    public void Assume(IEnumerable<(int Column, LinearForm Value)> guesses)
    {
        foreach (var (column, value) in guesses.ToList())
            definitions[column] ??= value;
        Restate();
    }

    /// <summary>A form without the columns that are fixed or defined.</summary>
    public LinearForm Expand(LinearForm form)
    {
        if (!Array.Exists(form.Columns, IsKnown))
            return form;
        var terms = form.Columns.Zip(form.Values).ToLookup(term => IsKnown(term.First));
        var kept = new LinearForm(
            [.. terms[false].Select(term => term.First)],
            [.. terms[false].Select(term => term.Second)],
            form.Constant
        );
        var known = terms[true]
            .Select(term =>
                term.Second
                * (definitions[term.First] is { } value ? Expand(value) : LinearForm.Number(bounds[term.First].Lower))
            );
        return LinearForm.Sum(known.Prepend(kept));
    }

    public (LinearForm OnArcs, LinearForm Others) Split(LinearForm form)
    {
        int count = form.Columns.Count(Arcs.Has);
        LinearForm onArcs = new(new int[count], new double[count], 0);
        LinearForm rest = new(
            new int[form.Columns.Length - count],
            new double[form.Columns.Length - count],
            form.Constant
        );
        for (int term = 0, arcs = 0; term < form.Columns.Length; term++)
        {
            var (part, place) = Arcs.Has(form.Columns[term]) ? (onArcs, arcs++) : (rest, term - arcs);
            (part.Columns[place], part.Values[place]) = (form.Columns[term], form.Values[term]);
        }
        return (onArcs, rest);
    }

    /// <summary>An arc that is fixed at 1 is still an arc.</summary>
    bool IsKnown(int column) =>
        definitions[column] is not null
        || (bounds[column].Lower == bounds[column].Upper && (bounds[column].Upper == 0 || !Arcs.Has(column)));

    Rule Make(LinearForm form, Interval sides, Condition[] conditions)
    {
        var (onArcs, rest) = Split(Expand(form));
        var open =
            conditions.Length == 0
                ? conditions
                : Array.ConvertAll(conditions, each => each with { Form = Expand(each.Form) });
        // A condition that is decided either drops out, or frees the row.
        bool neverApplies = Array.Exists(open, each => each.Form.Columns.Length == 0 && !each.HoldsAt([]));
        return new(
            onArcs,
            rest with
            {
                Constant = 0,
            },
            neverApplies ? Interval.All : sides - rest.Constant,
            open.Length == 0 ? open : Array.FindAll(open, each => each.Form.Columns.Length > 0)
        );
    }

    IEnumerable<Rule> Degrees(Circuit circuit) =>
        from end in new Func<CircuitArc, int>[] { arc => arc.Tail, arc => arc.Head }
        from arcs in circuit.Arcs.GroupBy(end, arc => arc.Chosen)
        select Make(LinearForm.Sum(arcs), Interval.Exactly(1), []);

    void Restate()
    {
        for (int place = 0; place < All.Count; place++)
            All[place] = Restated(All[place]);
        All = All.FindAll(rule => !rule.Sides.Contains(RangeOf(rule.OnArcs) + RangeOf(rule.Rest)));
        Objective = Expand(Objective);
        Arcs = Arcs.Where(arc => bounds[arc.Column].Upper > 0);
    }

    Rule Restated(Rule rule)
    {
        bool isStale =
            Array.Exists(rule.OnArcs.Columns, IsKnown)
            || Array.Exists(rule.Rest.Columns, IsKnown)
            || Array.Exists(rule.Conditions, condition => Array.Exists(condition.Form.Columns, IsKnown));
        if (!isStale)
            return rule;
        var restated = Make(rule.OnArcs + rule.Rest, rule.Sides, rule.Conditions);
        restated.IsRead = rule.IsRead;
        return restated;
    }

    /// <summary>
    /// Narrows bounds and finds definitions. The first round always counts, since it drops what was fixed from the start.
    /// </summary>
    bool Learn()
    {
        bool learnt = Arcs.Arcs.Any(arc => bounds[arc.Column].Upper == 0);
        for (int place = 0, count = All.Count; place < count; place++)
        {
            var rule = All[place];
            if (rule.IsPure)
                learnt |= FixArcs(rule);
            else if (rule is { Conditions: [{ Form.Columns: [var arc] } when], OnArcs.Columns: [], Rest.Columns: [] })
                learnt |= Arcs.Has(arc) && !rule.Sides.Contains(0) && Rule.Holds(when, arc) && Narrow(arc, default);
            else if (rule is { Conditions: [], OnArcs.Columns: [], Rest.Columns: [var only] })
                learnt |= Narrow(only, 1 / rule.Rest.Values[0] * rule.Sides);
            else if (rule.Conditions.Length == 0 && rule.Sides.Lower == rule.Sides.Upper)
                learnt |= Define(rule);
        }
        return learnt;
    }

    /// <summary>An equality may give one column in terms of the arcs, or as another column plus a constant.</summary>
    bool Define(Rule rule)
    {
        var (columns, values, _) = rule.Rest;
        bool isShift = columns.Length == 2 && values[0] == -values[1] && rule.OnArcs.Columns.Length == 0;
        if (!(columns.Length == 1 || isShift) || !Array.TrueForAll(columns, MayDefine))
            return false;
        int column = columns[^1];
        var others = isShift ? values[0] * LinearForm.Of(columns[0]) : rule.OnArcs;
        definitions[column] = 1 / values[^1] * (rule.Sides.Lower - others);
        All.Add(Make(LinearForm.Of(column), bounds[column], []));
        return true;
    }

    bool MayDefine(int column) => !IsKnown(column) && !Products.ContainsKey(column);

    /// <summary>Holds each arc at the only value that the rule leaves it.</summary>
    bool FixArcs(Rule rule)
    {
        var range = RangeOf(rule.OnArcs);
        double tolerance = 1e-5 + 1e-9 * range.Magnitude;
        double roomUp = rule.Sides.Upper - range.Lower + tolerance,
            roomDown = range.Upper - rule.Sides.Lower + tolerance;
        bool any = false;
        foreach (var (column, value) in rule.OnArcs.Columns.Zip(rule.OnArcs.Values))
        {
            if (bounds[column].Lower == bounds[column].Upper)
                continue;
            if (Math.Abs(value) > roomUp)
                any |= Narrow(column, Interval.Exactly(value > 0 ? 0 : 1));
            else if (Math.Abs(value) > roomDown)
                any |= Narrow(column, Interval.Exactly(value > 0 ? 1 : 0));
        }
        return any;
    }

    bool Narrow(int column, Interval range)
    {
        var narrowed = bounds[column]
            .Intersect(IsWhole(column) ? new Interval(range.Lower - 1e-5, range.Upper + 1e-5).Whole() : range);
        if (narrowed == bounds[column] || narrowed.IsEmpty || definitions[column] is not null)
            return false;
        bounds[column] = narrowed;
        return true;
    }

    /// <summary>
    /// A column with a cost that is only held above some arcs, as an objective variable or the size of the fleet is, costs at least what
    /// they do. One that is in no rule costs at least what its bound does.
    /// </summary>
    void LookThroughCosts()
    {
        var costly = Split(Objective).Others;
        if (costly.Columns.Length is 0 or > MostCostsToLookThrough)
            return;
        foreach (var (column, cost) in costly.Columns.Zip(costly.Values))
        {
            var uses = All.FindAll(rule => rule.Mentions(column));
            var paid = cost * bounds[column];
            var least = uses switch
            {
                [] when double.IsFinite(paid.Lower) && !Products.ContainsKey(column) => LinearForm.Number(paid.Lower),
                [var limit] => CostHeldBy(limit, column, cost, isWholeObjective: Objective.Columns.Length == 1),
                _ => null,
            };
            if (least is not null)
                Objective = Objective - cost * LinearForm.Of(column) + least;
        }
    }

    /// <summary>Null if the column's own bound may cost more, as that of a surplus does while there is none.</summary>
    LinearForm? CostHeldBy(Rule limit, int column, double cost, bool isWholeObjective)
    {
        if (limit is not { Conditions: [], Rest.Values: [var own] })
            return null;
        double side = own * cost > 0 ? limit.Sides.Lower : limit.Sides.Upper;
        bool roundsUp = IsWhole(column) && !(1 / own * limit.OnArcs).HasWholeNumbers;
        if (!double.IsFinite(side) || roundsUp)
            return null;
        var least = cost / own * (side - limit.OnArcs);
        var paid = cost * bounds[column];
        if (!isWholeObjective && RangeOf(least).Lower < paid.Lower)
            return null;
        limit.IsRead = true;
        if (double.IsFinite(paid.Upper))
            All.Add(Make(least, Interval.AtMost(paid.Upper), []));
        return least;
    }
}
