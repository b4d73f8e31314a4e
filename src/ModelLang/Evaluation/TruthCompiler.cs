using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Evaluation.Planning;
using ModelLang.Problems;

namespace ModelLang.Evaluation;

/// <summary>Compiles the test of whether a constraint holds at the current levels, within the tolerance of a solution.</summary>
sealed class TruthCompiler(Compiler compiler)
{
    public Func<bool> Compile(BoundConstraint constraint)
    {
        switch (constraint)
        {
            case Relation relation:
                var (left, right) = (compiler.Number(relation.Left), compiler.Number(relation.Right));
                return () => TestCompiler.Holds(relation.Operator, Claim.Compare(left(), right()));
            case DataTest test:
                return compiler.Test(test.Condition);
            case Negated negated:
                var denied = Compile(negated.Denied);
                return () => !denied();
            case ConstraintChoice choice:
                var (holds, then, otherwise) = (compiler.Test(choice.Condition), Compile(choice.Then), Compile(choice.Otherwise));
                return () => holds() ? then() : otherwise();
            case Junction { NeedsAll: var needsAll } junction:
                var parts = Array.ConvertAll(junction.Parts, Compile);
                return () => Array.TrueForAll(parts, part => part() == needsAll) == needsAll;
            case Quantified { NeedsAll: var forAll } quantified:
                var body = Compile(quantified.Body);
                var walk = new Walk(compiler, quantified.Space, Support.Anything, () => body() == forAll);
                return () => walk.Run() == forAll;
            case AllDifferent different:
                return Differ(different);
            case Between or Implies:
                return Compile(constraint.AsJunction());
            default:
                throw new UnreachableException($"{constraint.GetType().Name} cannot be part of logic.");
        }
    }

    Func<bool> Differ(AllDifferent different)
    {
        var values = Array.ConvertAll(different.Values, compiler.Number);
        List<double> found = [];
        var walk = new Walk(compiler, different.Space, Support.Anything, () =>
        {
            found.AddRange(values.Select(value => value()));
            return true;
        });
        return () =>
        {
            found.Clear();
            walk.Run();
            return Differing.AreApart(found);
        };
    }
}
