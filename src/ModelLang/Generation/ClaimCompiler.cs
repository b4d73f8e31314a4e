using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Evaluation.Planning;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>
/// Compiles logic between rows to a closure that gives a <see cref="Claim"/>, from which all that the data decide is gone.
/// </summary>
sealed class ClaimCompiler(RowWriter writer, LinearCompiler linear)
{
    readonly List<LinearForm> operands = [];

    /// <summary>With no operands, the claim is <see cref="Claim.True"/> or <see cref="Claim.False"/>.</summary>
    public Func<(Claim Claim, LinearForm[] Operands)> Compile(BoundConstraint constraint)
    {
        var claim = Part(constraint);
        return () =>
        {
            operands.Clear();
            return (claim(), [.. operands]);
        };
    }

    static Claim Known(bool holds) => holds ? Claim.True : Claim.False;

    Func<Claim> Part(BoundConstraint constraint)
    {
        switch (constraint)
        {
            case Relation { Operator: Operator.Unrelated }:
                return () => Claim.True;
            case Relation relation:
                return Compare(relation);
            case DataTest test:
                var passes = linear.Values.Test(test.Condition);
                return () => Known(passes());
            case Negated negated:
                var denied = Part(negated.Denied);
                return () => denied().Negation();
            case ConstraintChoice choice:
                var (holds, then, otherwise) = (linear.Values.Test(choice.Condition), Part(choice.Then), Part(choice.Otherwise));
                return () => holds() ? then() : otherwise();
            case Junction junction:
                var parts = Array.ConvertAll(junction.Parts, Part);
                return () => Connect(junction.NeedsAll, add => Array.TrueForAll(parts, part => add(part())));
            case Quantified quantified:
                return Quantify(quantified);
            case AllDifferent different:
                return Differ(different);
            case Between or Implies:
                return Part(constraint.AsJunction());
            default:
                throw new UnreachableException($"{constraint.GetType().Name} cannot be part of logic.");
        }
    }

    Func<Claim> Compare(Relation relation)
    {
        var (left, right) = (linear.Compile(relation.Left), linear.Compile(relation.Right));
        var comparison = (Comparison)(relation.Operator - Operator.Less);
        Action<double> difference = factor =>
        {
            left(factor);
            right(-factor);
        };
        return () =>
        {
            var form = writer.Form(difference);
            if (form.Columns.Length == 0 || double.IsInfinity(form.Constant))
                return Known(new Condition(LinearForm.Number(form.Constant), comparison).HoldsAt([]));
            operands.Add(form with { Constant = Numbers.Flush(form.Constant) });
            return new Comparing(operands.Count - 1, comparison);
        };
    }

    Func<Claim> Quantify(Quantified quantified)
    {
        var body = Part(quantified.Body);
        Func<Claim, bool> take = _ => true;
        var walk = new Walk(linear.Values, quantified.Space, Support.Anything, () => take(body()));
        return () => Connect(quantified.NeedsAll, add =>
        {
            take = add;
            return walk.Run();
        });
    }

    /// <summary>The walk offers each part, and stops when told that one has decided the whole.</summary>
    Claim Connect(bool needsAll, Func<Func<Claim, bool>, bool> walk)
    {
        int start = operands.Count;
        List<Claim> parts = [];
        if (walk(Add))
            return parts is [var only] ? only : new Connected(needsAll, [.. parts]);
        operands.RemoveRange(start, operands.Count - start);
        return Known(!needsAll);

        bool Add(Claim part)
        {
            if (part is Connected same && same.NeedsAll == needsAll)
                parts.AddRange(same.Parts);
            else if (part is Connected { Parts: [] })
                return false;
            else
                parts.Add(part);
            return true;
        }
    }

    Func<Claim> Differ(AllDifferent different)
    {
        var values = Array.ConvertAll(different.Values, linear.Compile);
        var walk = new Walk(linear.Values, different.Space, Support.Anything, () =>
        {
            operands.AddRange(values.Select(writer.Form).ToList());
            return true;
        });
        return () =>
        {
            int first = operands.Count;
            walk.Run();
            var forms = operands[first..];
            if (forms.Find(form => !double.IsFinite(form.Constant)) is { } infinite)
                throw new DiagnosticException(
                    GenerationMessages.BadConstant(different.Span, writer.RowName(), Numbers.Readable(infinite.Constant)));
            if (forms.Count > 1 && forms.Exists(form => form.Columns.Length > 0))
                return new Differing(first, forms.Count, IsDenied: false);
            operands.RemoveRange(first, forms.Count);
            return Known(Differing.AreApart(forms.Select(form => form.Constant)));
        };
    }
}
