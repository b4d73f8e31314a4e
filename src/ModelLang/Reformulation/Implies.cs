using System.Globalization;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// <c>conditions implies a·x ≤ b</c> becomes <c>a·x ≤ b + M·off</c>, where M is the most that <c>a·x − b</c> can be, and <c>off</c> is a
/// sum of whole terms that are never negative and can be positive only where a condition is false. For a binary that is <c>y</c> or
/// <c>1 − y</c>. For other conditions it is a new binary for each stretch in which the condition fails, which forces the form into it.
/// </summary>
static class Implies
{
    const double LargestModestM = 1e4;

    public static void Rewrite(LinearBuilder builder, Implication implication)
    {
        var problem = builder.Original;
        var origin = new Origin(problem.RowNames[implication.Row], implication.Span, "The condition in");
        var conditions = Array.ConvertAll(
            implication.Conditions,
            condition => WholeCondition.Of(condition, implication, problem, builder.Ranges)
        );
        var (form, sides) = (problem.FormOf(implication.Row), problem.SidesOf(implication.Row));
        if (sides.Contains(builder.Ranges.Declared(form)) || conditions.Any(condition => NeverHolds(condition, builder.Ranges)))
            return;
        var off = LinearForm.Sum(conditions.Select((condition, place) => Off(builder, condition, origin, place + 1)));
        int first = builder.Linear.RowCount;
        if (form.Columns.Length == 0 || sides.IsEmpty)
            builder.AddRow(origin.Name, off, Interval.AtLeast(1));
        else
            Enforce(builder, origin, form, sides, off);
        for (int row = first; row < builder.Linear.RowCount; row++)
            builder.StandIns.Add((row, implication.Row));
    }

    static bool NeverHolds(WholeCondition condition, Ranges ranges) =>
        ranges.Declared(condition.Form) is var range && condition.FalseWithin(range).Any(stretch => stretch.Contains(range));

    static LinearForm Off(LinearBuilder builder, WholeCondition condition, Origin origin, int number)
    {
        var form = condition.Form;
        var declared = builder.Ranges.Declared(form);
        // A form that meets the condition only at one end of its range is its own switch: its distance from that end.
        if (condition.FalseWithin(declared) is [var only])
        {
            double step = form.Values.Length == 1 ? Math.Abs(form.Values[0]) : 1;
            if (only.Upper >= declared.Upper && only.Lower > declared.Lower && only.Lower <= declared.Lower + step)
                return 1 / step * (form - declared.Lower);
            if (only.Lower <= declared.Lower && only.Upper < declared.Upper && only.Upper >= declared.Upper - step)
                return 1 / step * (declared.Upper - form);
        }
        List<LinearForm> escapes = [];
        foreach (var stretch in condition.FalseWithin(builder.Ranges.Implied(form).Whole()))
        {
            string side =
                stretch.IsFinite ? "at"
                : double.IsFinite(stretch.Upper) ? "below"
                : "above";
            var name = builder.Name(origin.Name, string.Create(CultureInfo.InvariantCulture, $"if{number}.{side}"));
            escapes.Add(builder.AddBinary(name));
            Enforce(builder, origin with { Name = builder.Name(name, "holds") }, form, stretch, 1 - escapes[^1]);
        }
        return LinearForm.Sum(escapes);
    }

    /// <summary>
    /// One row has the name itself; two end in <c>.ge</c> and <c>.le</c>. A side that the declared bounds ensure is left out.
    /// </summary>
    static void Enforce(LinearBuilder builder, Origin origin, LinearForm form, Interval sides, LinearForm off)
    {
        var declared = builder.Ranges.Declared(form);
        var whenOff = WhenOff(builder.Original, form, off);
        bool twoSided = sides.IsFinite,
            canBeOff = off.Columns.Length > 0 || off.Constant != 0;
        if (builder.MaySwitch && canBeOff && NeedsLargeM(builder.Ranges.Implied(whenOff), sides))
        {
            AddSwitched(builder, origin, form, sides, off);
            return;
        }
        if (declared.Lower < sides.Lower)
        {
            double big = canBeOff ? Math.Max(0, builder.Most(sides.Lower - whenOff, origin)) : 0;
            builder.AddRow(twoSided ? builder.Name(origin.Name, "ge") : origin.Name, form + big * off, Interval.AtLeast(sides.Lower));
        }
        if (declared.Upper > sides.Upper)
        {
            double big = canBeOff ? Math.Max(0, builder.Most(whenOff - sides.Upper, origin)) : 0;
            builder.AddRow(twoSided ? builder.Name(origin.Name, "le") : origin.Name, form - big * off, Interval.AtMost(sides.Upper));
        }
    }

    /// <summary>A modest M gives a solver a better relaxation than its own switch does, and does not leak.</summary>
    static bool NeedsLargeM(Interval range, Interval sides) =>
        sides.Lower - range.Lower > LargestModestM || range.Upper - sides.Upper > LargestModestM;

    /// <summary>The row as written, switched by a new binary with <c>on + off ≥ 1</c>.</summary>
    public static void AddSwitched(LinearBuilder builder, Origin origin, LinearForm form, Interval sides, LinearForm off)
    {
        var on = builder.AddBinary(builder.Name(origin.Name, "on"));
        builder.AddRow(builder.Name(origin.Name, "switch"), on + off, Interval.AtLeast(1));
        builder.Switches.Add(new(builder.Linear.AddRow(origin.Name, form, sides), on.Columns[0]));
    }

    /// <summary>If the switch is one binary that the form also holds, its value is known whenever the big M matters.</summary>
    static LinearForm WhenOff(Problem problem, LinearForm form, LinearForm off)
    {
        if (off is not { Columns: [var binary], Values: [1 or -1] } || Array.IndexOf(form.Columns, binary) is not (>= 0 and var term))
            return form;
        double level = (1 - off.Constant) / off.Values[0];
        return problem.BoundsOf(binary) == new Interval(0, 1) && off.Constant == (off.Values[0] > 0 ? 0 : 1)
            ? form - form.Values[term] * (LinearForm.Of(binary) - level)
            : form;
    }
}
