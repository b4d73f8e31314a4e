using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>When the arc is chosen, <c>plus − minus ≥ least</c>. Either column may be missing, and is then -1.</summary>
/// <param name="Arc">The arc.</param>
/// <param name="Plus">A column.</param>
/// <param name="Minus">A column.</param>
/// <param name="Least">This takes it that the arc back is not chosen too.</param>
/// <param name="LeastOnCycle">What holds even if it is.</param>
readonly record struct Link(Arc Arc, int Plus, int Minus, double Least, double LeastOnCycle);

/// <summary>
/// Reads what a rule says of one or two other columns when an arc is chosen. The arc may be the rule's condition, a factor in it, or the
/// switch of a big M. Any third column counts as far as its bounds let it help, so each link follows from its rule.
/// </summary>
sealed class Links
{
    /// <summary>A longer rule is read only if its arcs exclude each other.</summary>
    const int MostLooseArcs = 64;

    const int MostOtherColumns = 6;
    readonly Rules rules;
    readonly ArcSet arcs;
    readonly List<Link> found = [];
    readonly VisitBounds bounds;

    Links(Rules rules, VisitBounds bounds) => (this.rules, arcs, this.bounds) = (rules, rules.Arcs, bounds);

    public static List<Link> Of(Rules rules, VisitBounds bounds)
    {
        var links = new Links(rules, bounds);
        foreach (var rule in rules.All.Where(rule => rule.Rest.Columns.Length > 0))
            links.Read(rule);
        return links.found;
    }

    void Read(Rule rule)
    {
        foreach (var (onArcs, rest, least) in rule.AsLowerLimits())
        {
            var (effects, always) = Effects(onArcs, rest);
            if (always.Columns.Length > MostOtherColumns)
                return;
            bool exclusive = AreExclusive(effects.Keys);
            if (!exclusive && effects.Count > MostLooseArcs)
                return;
            foreach (int column in Triggers(rule, effects))
            {
                var arc = arcs[column];
                var (help, helpOnCycle) =
                    exclusive && effects.ContainsKey(column) ? (0, 0) : HelpOfOthers(arc, effects);
                var form = effects.TryGetValue(column, out var own)
                    ? own.Columns.Length == 0
                        ? always + own.Constant
                        : always + own
                    : always;
                if (Add(arc, form, least - help, least - helpOnCycle) && arcs.HasDepot)
                    rule.IsRead = true;
            }
        }
    }

    /// <summary>What each arc adds to the rule when it is chosen, and the terms that are there in any case.</summary>
    (Dictionary<int, LinearForm> Effects, LinearForm Always) Effects(LinearForm onArcs, LinearForm rest)
    {
        var effects = new Dictionary<int, LinearForm>(onArcs.Columns.Length);
        for (int term = 0; term < onArcs.Columns.Length; term++)
            effects[onArcs.Columns[term]] = LinearForm.Number(onArcs.Values[term]);
        if (rules.Products.Count == 0)
            return (effects, rest);
        List<LinearForm> always = [];
        foreach (var (column, value) in rest.Columns.Zip(rest.Values))
        {
            var factors = rules.Products.TryGetValue(column, out var product)
                ? Array.ConvertAll(product.Operands, rules.Expand)
                : [];
            int place = Array.FindIndex(
                factors,
                factor => factor is { Columns: [var only], Constant: 0 } && arcs.Has(only)
            );
            if (place >= 0 && !factors[1 - place].Columns.Any(arcs.Has))
            {
                var effect = value * factors[place].Values[0] * factors[1 - place];
                int arc = factors[place].Columns[0];
                effects[arc] = effects.TryGetValue(arc, out var other) ? other + effect : effect;
            }
            else if (!factors.Any(factor => factor is { Columns: [], Constant: 0 }))
                always.Add(value * LinearForm.Of(column));
        }
        return (effects, LinearForm.Sum(always));
    }

    /// <summary>The arcs whose choice makes the rule say more.</summary>
    IEnumerable<int> Triggers(Rule rule, Dictionary<int, LinearForm> effects)
    {
        if (rule.Conditions.Length == 0)
            return effects.Keys.Where(column => effects[column] is { Columns.Length: > 0 } or { Constant: < 0 });
        return rule.Conditions is [var only] && only.Form.Columns.All(arcs.Has) && AreExclusive(only.Form.Columns)
            ? only.Form.Columns.Where(column => Rule.Holds(only, column))
            : [];
    }

    /// <summary>At most one of the arcs into a customer is chosen, and at most one of those out of it.</summary>
    bool AreExclusive(IReadOnlyCollection<int> columns)
    {
        if (columns.Count <= 1)
            return true;
        var first = arcs[columns.First()];
        return (!arcs.IsDepot(first.Head) && columns.All(column => arcs[column].Head == first.Head))
            || (!arcs.IsDepot(first.Tail) && columns.All(column => arcs[column].Tail == first.Tail));
    }

    /// <summary>The most that the rule's other arcs can add, without the arc back and with it.</summary>
    (double Help, double HelpOnCycle) HelpOfOthers(Arc arc, Dictionary<int, LinearForm> effects)
    {
        double help = 0,
            back = 0;
        foreach (var (column, effect) in effects)
        {
            if (column == arc.Column || AreExclusive([arc.Column, column]))
                continue;
            double most = Math.Max(0, rules.RangeOf(effect).Upper);
            if (
                arcs[column].Tail == arc.Head
                && arcs[column].Head == arc.Tail
                && !arcs.IsDepot(arc.Tail)
                && !arcs.IsDepot(arc.Head)
            )
                back = Math.Max(back, most);
            else
                help += most;
        }
        return (help, help + back);
    }

    /// <summary>Adds the links in <c>form ≥ least</c>. True if they say all that it does.</summary>
    bool Add(Arc arc, LinearForm form, double least, double leastOnCycle)
    {
        bool any = Pair(form) is var (plus, minus) && Add(plus, minus);
        // At the depot only the customer's own column matters, and any of them may be that one.
        bool hasSingles = form.Columns.Length == 1 || arcs.IsDepot(arc.Tail) || arcs.IsDepot(arc.Head);
        for (int term = 0; hasSingles && term < form.Columns.Length; term++)
            any |= !rules.IsBinary(form.Columns[term]) && (form.Values[term] > 0 ? Add(term, -1) : Add(-1, term));
        return any && form.Columns.Length <= 2;

        bool Add(int rising, int falling)
        {
            double size = Math.Abs(form.Values[Math.Max(rising, falling)]),
                help = form.Constant;
            for (int term = 0; term < form.Columns.Length; term++)
                help +=
                    term == rising || term == falling
                        ? 0
                        : (form.Values[term] * bounds.When(arc, form.Columns[term])).Upper;
            if (double.IsFinite(least - help))
                found.Add(
                    new(arc, ColumnAt(rising), ColumnAt(falling), (least - help) / size, (leastOnCycle - help) / size)
                );
            return double.IsFinite(least - help);
        }

        int ColumnAt(int term) => term < 0 ? -1 : form.Columns[term];
    }

    /// <summary>The terms that accumulate. Among more than two, those are the two of one variable.</summary>
    (int Plus, int Minus)? Pair(LinearForm form)
    {
        for (int plus = 0; plus < form.Columns.Length; plus++)
        {
            for (int minus = 0; minus < form.Columns.Length; minus++)
            {
                bool belong =
                    form.Columns.Length == 2
                    || rules.FamilyOf(form.Columns[plus]) == rules.FamilyOf(form.Columns[minus]);
                if (form.Values[plus] > 0 && form.Values[plus] == -form.Values[minus] && belong)
                    return (plus, minus);
            }
        }
        return null;
    }
}
