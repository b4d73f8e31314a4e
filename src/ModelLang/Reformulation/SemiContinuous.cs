using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>A column that is zero or within <c>L ≤ x ≤ U</c> becomes <c>L·on ≤ x ≤ U·on</c> with a new binary.</summary>
static class SemiContinuous
{
    public static void Rewrite(LinearBuilder builder, int column)
    {
        var (problem, linear) = (builder.Original, builder.Linear);
        var bounds = problem.BoundsOf(column);
        linear.Kinds[column] = problem.IsInteger(column) ? ColumnKind.Integer : ColumnKind.Continuous;
        (linear.ColumnLower[column], linear.ColumnUpper[column]) = builder.Ranges.Declared(column);
        if (bounds.IsEmpty || bounds.Contains(0))
            return;
        var name = problem.ColumnNames[column];
        var origin = new Origin(name, problem.SpanOf(name), "The semi-continuous variable");
        var size = bounds.Lower > 0 ? LinearForm.Of(column) : -LinearForm.Of(column);
        var on = builder.AddBinary(builder.Name(name, "on"));
        builder.AtLeast(builder.Name(name, "least"), size, Math.Min(Math.Abs(bounds.Lower), Math.Abs(bounds.Upper)) * on);
        builder.AtMost(builder.Name(name, "most"), size, builder.Most(size, origin) * on);
    }
}
