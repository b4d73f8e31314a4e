using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;

namespace ModelLang.Dialects.Lingo;

/// <summary>Tells whether rows that fix a quantity through <c>@MIN</c> or <c>@MAX</c> of its own entries may run in a circle.</summary>
sealed class Recursion(Porter porter, Quantity quantity)
{
    /// <summary>The function through which they may, or null if each entry rests only on others that come before it.</summary>
    public string? CircularThrough() =>
        (from row in quantity.Definitions
         let sides = Roles.Sides(row, quantity)
         from loop in sides.Value.Walk().OfType<LoopTerm>()
         where loop.Function is "@MIN" or "@MAX"
         from read in loop.Walk().OfType<NameTerm>()
         where porter.Catalogue.Find(read.Name.Text) == quantity && !Descends(sides.Target.Subscripts, read.Subscripts, loop.Head)
         select loop.Function).FirstOrDefault();

    static bool Same(Term one, Term other) => one.Span.Text.Equals(other.Span.Text, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A subscript moves by a step, a condition orders it against the entry's own, or it follows arcs that have no cycle.
    /// </summary>
    bool Descends(ImmutableArray<Term> own, ImmutableArray<Term> read, LoopHead head)
    {
        foreach (var (from, to) in own.Zip(read))
        {
            if (to is InfixTerm { Operators: ["+" or "-"], Operands: [var start, NumberTerm] } && Same(start, from))
                return true;
            var tests = head.Condition is InfixTerm { Operators: ["#AND#", ..] } all && !all.Operators.Contains("#OR#")
                ? all.Operands
                : [head.Condition!];
            if (tests.Any(test => test is InfixTerm { Operators: ["#LT#" or "#GT#"], Operands: [var a, var b] }
                && ((Same(a, from) && Same(b, to)) || (Same(a, to) && Same(b, from)))))
                return true;
        }

        return own.Length != 1 || read is not [NameTerm] || (head.Indices.Length == 2 && HasNoCycle(head));
    }

    bool HasNoCycle(LoopHead head)
    {
        var set = porter.Catalogue.Set(head.Set);
        if (set.IsDense)
            return false;
        try
        {
            var arcs = porter.Constants.Members(set, head.Set.Span).ToList();
            for (int before = -1; arcs.Count != before;)
            {
                before = arcs.Count;
                var tails = arcs.Select(arc => arc[0]).ToHashSet();
                arcs.RemoveAll(arc => !tails.Contains(arc[1]));
            }

            return arcs.Count == 0;
        }
        catch (DiagnosticException)
        {
            // The arcs depend on a calculation.
            return false;
        }
    }
}
