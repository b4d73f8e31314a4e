using Google.OrTools.Sat;
using ModelLang.Diagnostics;
using ModelLang.Problems;
using Interval = ModelLang.Problems.Interval;

namespace ModelLang.Reformulation.WholeNumbers;

/// <summary>
/// A CP-SAT model under construction. It takes forms over its own variables with any coefficients that scale exactly, and refuses the
/// rest by name. Its first variables have the numbers of the problem's columns.
/// </summary>
sealed class IntegerModel(Problem problem)
{
    const double Largest = 4e18;
    readonly List<Interval> domains = [];

    public CpModelProto Proto { get; } = new();

    public static int Not(int literal) => ~literal;

    public int AddVariable(Interval domain, EntryName owner)
    {
        if (domain.Magnitude > Largest)
            throw Overflow(owner);
        domains.Add(domain);
        Proto.Variables.Add(new IntegerVariableProto { Domain = { (long)domain.Lower, (long)domain.Upper } });
        return domains.Count - 1;
    }

    public int AddBoolean() => AddVariable(new(0, 1), default);

    public Interval RangeOf(LinearForm form) =>
        form.Columns.Zip(form.Values).Aggregate(Interval.Exactly(form.Constant), (sum, term) => sum + term.Second * domains[term.First]);

    /// <summary>The factor that makes the forms' coefficients whole, and their constants too if asked.</summary>
    public double ScaleOf(EntryName? owner, bool withConstants, params LinearForm[] forms)
    {
        double[] numbers = [.. forms.SelectMany(form => form.Values), .. withConstants ? forms.Select(form => form.Constant) : []];
        if (ExactScale.Of(numbers, out int culprit) is { } scale)
            return scale;
        int variable = forms.SelectMany(form => form.Columns).Skip(culprit).FirstOrDefault(int.MaxValue);
        throw new DiagnosticException(SolverMessages.Inexact(
            owner is { } named ? problem.SpanOf(named) : default, owner is { } name ? problem.Describe(name) : "the objective",
            variable < problem.ColumnCount ? problem.DescribeColumn(variable) : null, numbers[culprit]));
    }

    /// <summary>A multiple of a form that <see cref="ScaleOf"/> has shown to be whole, rid of rounding noise.</summary>
    public static LinearForm Whole(LinearForm form, double scale) =>
        new(form.Columns, Array.ConvertAll(form.Values, value => Math.Round(value * scale)), Math.Round(form.Constant * scale));

    /// <summary>Whenever the literals are all true, the form lies in one of the stretches, which rise.</summary>
    public void Require(EntryName owner, LinearForm form, Interval[] stretches, params int[] literals)
    {
        double scale = ScaleOf(owner, withConstants: false, form);
        var terms = Whole(form with { Constant = 0 }, scale);
        var range = RangeOf(terms);
        RequireRoom(terms, owner);
        var linear = new LinearConstraintProto { Vars = { terms.Columns }, Coeffs = { terms.Values.Select(value => (long)value) } };
        foreach (var stretch in stretches)
        {
            var (lower, upper) = scale * (stretch - form.Constant);
            var allowed = new Interval(lower - Slack(lower), upper + Slack(upper)).Whole().Intersect(range);
            if (allowed.IsEmpty)
                continue;
            if (linear.Domain.Count > 0 && linear.Domain[^1] + 1 >= allowed.Lower)
                linear.Domain[^1] = Math.Max(linear.Domain[^1], (long)allowed.Upper);
            else
                linear.Domain.AddRange([(long)allowed.Lower, (long)allowed.Upper]);
        }
        var constraint = linear.Domain.Count == 0 ? new ConstraintProto { BoolOr = new() } : new ConstraintProto { Linear = linear };
        constraint.EnforcementLiteral.AddRange(literals);
        if (linear.Domain is not [var least, var most] || least > range.Lower || most < range.Upper)
            Proto.Constraints.Add(constraint);

        // A side such as 0.1 + 0.7 must not lose a whole unit to its last digit.
        double Slack(double side) => double.IsFinite(side) ? Math.Min(1e-3, 1e-14 * Math.Abs(side) + 1e-11 * scale) : 0;
    }

    /// <summary>Refuses a whole form whose sum could overflow.</summary>
    public void RequireRoom(LinearForm whole, EntryName? owner)
    {
        double size = 0;
        for (int term = 0; term < whole.Columns.Length; term++)
            size += Math.Abs(whole.Values[term]) * domains[whole.Columns[term]].Magnitude;
        if (size > Largest)
            throw Overflow(owner);
    }

    /// <summary>CP-SAT also adds up the sizes of all domains.</summary>
    public void RequireRoom()
    {
        if (domains.Sum(domain => Math.Max(domain.Magnitude, domain.Upper - domain.Lower)) > Largest)
            throw Overflow(null);
    }

    /// <summary>A literal that equals a form, which is thereby held to 0 or 1.</summary>
    public int LiteralOf(EntryName owner, LinearForm form)
    {
        if (form is { Values: [1], Constant: 0 } or { Values: [-1], Constant: 1 } && new Interval(0, 1).Contains(domains[form.Columns[0]]))
            return form.Constant == 0 ? form.Columns[0] : Not(form.Columns[0]);
        int literal = AddBoolean();
        Require(owner, form - LinearForm.Of(literal), [default]);
        return literal;
    }

    public static LinearExpressionProto Expression(LinearForm whole) =>
        new() { Vars = { whole.Columns }, Coeffs = { whole.Values.Select(value => (long)value) }, Offset = (long)whole.Constant };

    DiagnosticException Overflow(EntryName? owner) => new(owner is { } name
        ? SolverMessages.Overflow(problem.SpanOf(name), problem.Describe(name))
        : SolverMessages.Overflow(problem.SpanOf(problem.ColumnNames[0]), "the model"));
}
