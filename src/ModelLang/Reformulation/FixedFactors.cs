using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// Counts fixed variables as numbers inside functions. What thereby turns linear takes the place of its column in every row, so a problem
/// that is nonlinear only in fixed variables becomes a linear one. Functions that nothing uses go too. Rows and columns keep their numbers.
/// </summary>
sealed class FixedFactors
{
    readonly Problem problem;
    readonly Dictionary<int, LinearForm> replaced = [];
    readonly List<DefinedColumn> kept = [];
    readonly List<int> dropped = [];

    FixedFactors(Problem problem) => this.problem = problem;

    public static Lowering Fold(Lowering lowering)
    {
        var problem = lowering.Problem;
        if (!problem.Definitions.Exists(definition => definition.Kind == DefinitionKind.Function))
            return lowering;
        var folding = new FixedFactors(problem);
        var (whole, pressures) = (problem.WholeColumns(), Pressures.Of(problem));
        foreach (var definition in problem.Definitions)
        {
            // A whole one may stand in a condition, which has to keep its columns.
            if (pressures[definition.Column] == Pressure.None)
                folding.Replace(definition, LinearForm.Number(0));
            else if (whole[definition.Column])
                folding.kept.Add(definition);
            else
                folding.Fold(definition with { Operands = Array.ConvertAll(definition.Operands, folding.Expand) });
        }
        return folding.replaced.Count == 0 ? lowering : lowering with
        {
            Problem = folding.Rebuild(),
            Dropped = [.. lowering.Dropped, .. folding.dropped],
        };
    }

    void Replace(DefinedColumn definition, LinearForm form)
    {
        replaced[definition.Column] = form;
        dropped.Add(definition.Column);
    }

    void Fold(DefinedColumn definition)
    {
        var node = definition.Node;
        if (node.Operation == Operation.Products)
        {
            FoldProducts(definition);
            return;
        }
        double?[] numbers = Array.ConvertAll(definition.Operands, NumberOf);
        double value = Array.TrueForAll(numbers, number => number is not null) ? node.ValueAt(problem.ColumnLower.Span) : double.NaN;
        if (double.IsFinite(value))
            Replace(definition, LinearForm.Number(value));
        else if (node.Operation == Operation.Quotient && numbers[1] is { } divisor and not 0)
            Replace(definition, 1 / divisor * definition.Operands[0]);
        else if (node.Operation == Operation.Exponential && numbers[1] is { } exponent)
            FoldExponent(definition, exponent);
        else
            kept.Add(definition);
    }

    void FoldExponent(DefinedColumn definition, double exponent)
    {
        if (exponent is 0 or 1)
        {
            Replace(definition, exponent == 0 ? LinearForm.Number(1) : definition.Operands[0]);
            return;
        }
        replaced[definition.Column] = LinearForm.Of(definition.Column);
        kept.Add(definition with { Operation = Operation.Power, Operands = [definition.Operands[0], LinearForm.Number(exponent)] });
    }

    void FoldProducts(DefinedColumn definition)
    {
        List<LinearForm> linear = [], pairs = [];
        foreach (var pair in definition.Operands.Chunk(2))
        {
            if (NumberOf(pair[0]) is { } left)
                linear.Add(left * WithNumbers(pair[1]));
            else if (NumberOf(pair[1]) is { } right)
                linear.Add(right * pair[0]);
            else
                pairs.AddRange(pair);
        }
        if (pairs.Count == 0)
        {
            Replace(definition, LinearForm.Sum(linear));
            return;
        }
        kept.Add(definition with { Operands = [.. pairs] });
        if (linear.Count > 0)
            replaced[definition.Column] = LinearForm.Sum([LinearForm.Of(definition.Column), .. linear]);
    }

    LinearForm WithNumbers(LinearForm form) => NumberOf(form) is { } number ? LinearForm.Number(number) : form;

    double? NumberOf(LinearForm form) =>
        Array.TrueForAll(form.Columns, column => problem.ColumnLower[column] == problem.ColumnUpper[column] && !problem.IsSemi(column))
            ? form.ValueAt(problem.ColumnLower.Span)
            : null;

    LinearForm Expand(LinearForm form) =>
        replaced.Count == 0 || !Array.Exists(form.Columns, replaced.ContainsKey)
            ? form
            : LinearForm.Sum(
                form.Columns.Zip(form.Values, (column, value) => value * (replaced.GetValueOrDefault(column) ?? LinearForm.Of(column))))
                + form.Constant;

    Problem Rebuild()
    {
        var rebuilt = problem.CopyColumns();
        var objective = Expand(problem.ObjectiveForm());
        rebuilt.SetObjective(objective);
        foreach (int column in dropped)
            rebuilt.ColumnLower[column] = rebuilt.ColumnUpper[column] = 0;
        for (int row = 0; row < problem.RowCount; row++)
        {
            var (form, sides) = (Expand(problem.FormOf(row)), problem.SidesOf(row));
            bool isSettled = form.Columns.Length == 0 && (sides + new Interval(-1e-9, 1e-9)).Contains(form.Constant);
            rebuilt.AddRow(problem.RowNames[row], form, isSettled ? Interval.All : sides);
        }
        rebuilt.Implications.AddRange(problem.Implications);
        rebuilt.Circuits.AddRange(problem.Circuits);
        rebuilt.SosSets.AddRange(problem.SosSets);
        rebuilt.Distinct.AddRange(problem.Distinct);
        rebuilt.Definitions.AddRange(kept);
        return rebuilt;
    }
}
