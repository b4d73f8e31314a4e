using System.Collections.Immutable;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>
/// GAMS lets <c>arc(i, t + 1)</c> and <c>sameAs(i, j)</c> control a sum or a loop. Each becomes its free sets and a condition.
/// </summary>
sealed class ControllingSets(Listing listing)
{
    public IndexList Lower(IndexList over)
    {
        if (!over.Items.Any(IsTest))
            return over;
        var controlled = listing.Uses.Scopes
            .Where(scope => scope.Span.Start < over.Span.Start && over.Span.End < scope.Span.End
                && scope.Items[0].Span.Start != over.Items[0].Span.Start)
            .SelectMany(scope => scope.Items.SelectMany(SetsIn)).Select(set => set.Name.Text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        List<Expression> items = [], tests = [];
        foreach (var item in over.Items)
        {
            ImmutableArray<Reference> free = [.. SetsIn(item).Where(set => controlled.Add(set.Name.Text) && set.Span != item.Span)];
            bool isTest = IsTest(item) && !free.IsEmpty;
            items.AddRange(isTest ? free : [item]);
            tests.AddRange(isTest ? [item] : []);
        }
        return Tested(over, items, tests);
    }

    public Assignment Lower(Assignment assignment)
    {
        var left = LowerTarget(new(assignment.Target.Arguments, assignment.Condition, assignment.Span));
        return assignment with { Target = assignment.Target with { Arguments = left.Items }, Condition = left.Condition };
    }

    /// <summary>On the left, <c>e(inner(t + 1))</c> is <c>e(t + 1)$inner(t + 1)</c>.</summary>
    public IndexList LowerTarget(IndexList target) => target.Items.Where(IsTest).ToList() is [_, ..] tests
        ? Tested(target, target.Items.SelectMany(item => IsTest(item) ? ((Reference)item).Arguments : [item]), tests)
        : target;

    static IndexList Tested(IndexList list, IEnumerable<Expression> items, List<Expression> tests) =>
        list with { Items = [.. items], Condition = IndexItems.AllOf(list.Condition is null ? tests : [.. tests, list.Condition]) };

    bool IsTest(Expression item) => item is Reference { Arguments: [_, ..] } set
        && (listing.Declares(set.Name.Text)
            ? set.Arguments.Any(part => part is Chain)
            : set.Name.Text.ToLowerInvariant() is "sameas" or "diag");

    /// <summary>The sets that an item names, each without subscripts. One that has subscripts of its own keeps the item's span.</summary>
    IEnumerable<Reference> SetsIn(Expression item) => item switch
    {
        Chain lag => SetsIn(lag.Operands[0]),
        Reference set => set.Arguments.SelectMany(SetsIn).Concat(listing.IsSet(set.Name.Text) ? [set with { Arguments = [] }] : []),
        _ => [],
    };
}
