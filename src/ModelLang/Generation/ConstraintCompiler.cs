using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>Compiles an equation's body to a closure that writes one row under a name, and returns false if no row is needed.</summary>
sealed class ConstraintCompiler(RowWriter writer, LinearCompiler linear)
{
    /// <summary>A row with no terms holds if it is this near to holding, since its sides are sums of decimals.</summary>
    const double Tolerance = 1e-9;

    /// <summary>The conditions under which the row being written has to hold.</summary>
    readonly List<Condition> conditions = [];

    public Func<EntryName, bool> Compile(BoundConstraint constraint) =>
        constraint switch
        {
            Relation relation => Relate(relation),
            Between between => Enclose(between),
            Implies implies => Enforce(implies),
            ConstraintChoice choice => Choose(linear.Values.Test(choice.Condition), Compile(choice.Then), Compile(choice.Otherwise)),
            Tour tour => new TourCompiler(writer, linear).Compile(tour),
            ListedTour tour => new TourCompiler(writer, linear).Compile(tour),
            _ => Require(constraint),
        };

    static Func<EntryName, bool> Choose(Func<bool> holds, Func<EntryName, bool> then, Func<EntryName, bool> otherwise) =>
        name => holds() ? then(name) : otherwise(name);

    static int SignOf(double difference) => Math.Abs(difference) <= Tolerance ? 0 : Math.Sign(difference);

    Action<double> Difference(Relation relation)
    {
        var (left, right) = (linear.Compile(relation.Left), linear.Compile(relation.Right));
        return factor =>
        {
            left(factor);
            right(-factor);
        };
    }

    Func<EntryName, bool> Relate(Relation relation)
    {
        var (difference, sign, at) = (Difference(relation), relation.Operator, relation.Span);
        if (sign == Operator.NotEqual)
            return Exclude(difference, at);
        return name =>
        {
            difference(1);
            writer.Settle(keepColumns: conditions.Count > 0);
            double limit = 0 - Numbers.Flush(writer.Constant);
            if (sign is Operator.Less or Operator.Greater)
            {
                RequireWhole(writer.Columns, writer.Values, at);
                limit = sign == Operator.Less ? Math.Ceiling(limit - Tolerance) - 1 : Math.Floor(limit + Tolerance) + 1;
                if (writer.Columns.IsEmpty)
                    limit = sign == Operator.Less ? Math.Min(limit, 0) : Math.Max(limit, 0);
            }
            return Finish(
                name,
                sign is Operator.Equal or Operator.GreaterOrEqual or Operator.Greater ? limit : double.NegativeInfinity,
                sign is Operator.Equal or Operator.LessOrEqual or Operator.Less ? limit : double.PositiveInfinity,
                at
            );
        };
    }

    /// <summary>Logic is the row <c>truth ≥ 1</c>, unless the data leave no more of it than a plain row.</summary>
    Func<EntryName, bool> Require(BoundConstraint logic)
    {
        var evaluate = new ClaimCompiler(writer, linear).Compile(logic);
        return name =>
        {
            var (claim, operands) = evaluate();
            if (claim is Connected { Parts: [] } known)
                return known.NeedsAll ? Drop() : Finish(name, 1, double.PositiveInfinity, logic.Span);
            if (claim is Comparing only && only.Comparison.ClosedSides() is { } sides)
            {
                writer.Add(operands[only.Operand], 1);
                return Finish(name, sides.Lower - writer.Constant, sides.Upper - writer.Constant, logic.Span);
            }
            var truth = new DefinedColumn(-1, DefinitionKind.Truth, operands, logic.Span) { Claim = claim, IsRequired = true };
            writer.Add(writer.Define(writer.HelperOf(name, "logic"), truth), 1);
            return Finish(name, 1, double.PositiveInfinity, logic.Span);
        };
    }

    /// <summary><c>a &lt;&gt; b</c> says that <c>a = b</c> implies something false.</summary>
    Func<EntryName, bool> Exclude(Action<double> difference, Span at) =>
        name =>
        {
            int outer = conditions.Count;
            bool needed = Assume(writer.Form(difference), Operator.Equal, at) ? Finish(name, 1, 1, at) : Drop();
            conditions.RemoveRange(outer, conditions.Count - outer);
            return needed;
        };

    Func<EntryName, bool> Enclose(Between between)
    {
        var (low, middle, high) = (linear.Values.Number(between.Low), linear.Compile(between.Middle), linear.Values.Number(between.High));
        return name =>
        {
            middle(1);
            writer.Settle(keepColumns: conditions.Count > 0);
            return Finish(name, Numbers.Flush(low() - writer.Constant), Numbers.Flush(high() - writer.Constant), between.Span);
        };
    }

    Func<EntryName, bool> Enforce(Implies implies)
    {
        var given = implies.Given is null ? null : linear.Values.Test(implies.Given);
        var premises = Array.ConvertAll(implies.Premises, Difference);
        var consequence = Compile(implies.Consequence);
        return name =>
        {
            int outer = conditions.Count;
            bool applies = given?.Invoke() ?? true;
            for (int k = 0; k < premises.Length && applies; k++)
                applies = Assume(writer.Form(premises[k]), implies.Premises[k].Operator, implies.Premises[k].Span, implies);
            bool needed = applies ? consequence(name) : Drop();
            conditions.RemoveRange(outer, conditions.Count - outer);
            return needed;
        };
    }

    /// <summary>Adds a premise to the conditions. False if it can never hold.</summary>
    bool Assume(LinearForm form, Operator relation, Span at, Implies? rule = null)
    {
        if (form.Columns.Length == 0 || double.IsInfinity(form.Constant))
            return Evaluation.TestCompiler.Holds(relation, SignOf(form.Constant));
        RequireWhole(form.Columns, [], at, rule);
        conditions.Add(new Condition(form, (Comparison)(relation - Operator.Less)));
        return true;
    }

    void RequireWhole(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, Span at, Implies? rule = null)
    {
        for (int k = 0; k < columns.Length; k++)
        {
            var name = writer.Problem.ColumnNames[columns[k]];
            if (!writer.IsWhole(columns[k]) || (k < values.Length && !double.IsInteger(values[k])))
            {
                var family = writer.Problem.Families[name.Family];
                string culprit = family.IsHelper ? family.Span.Text : writer.Problem.Describe(name);
                throw new DiagnosticException(
                    rule is null || writer.Relaxed
                        ? GenerationMessages.NotWhole(at, culprit, writer.Relaxed)
                        : ConstructMessages.FractionalPremise(at, culprit, rule.Contrapositive?.Invoke())
                );
            }
        }
    }

    bool Drop()
    {
        writer.DropRow();
        return false;
    }

    bool Finish(EntryName name, double lower, double upper, Span at)
    {
        bool empty = writer.Columns.IsEmpty;
        if (empty && lower <= Tolerance && upper >= -Tolerance)
            return Drop();
        if (!(lower < double.PositiveInfinity && upper > double.NegativeInfinity))
            throw new DiagnosticException(
                GenerationMessages.BadConstant(
                    at,
                    writer.RowName(),
                    double.IsNaN(lower + upper) && (double.IsNaN(lower) || double.IsNaN(upper)) ? "na" : "infinite"
                )
            );
        int row = writer.Problem.EndRow(name, lower, upper);
        if (conditions.Count > 0)
            writer.Problem.Implications.Add(new Implication(row, [.. conditions], at));
        return true;
    }
}
