using Google.OrTools.Sat;
using ModelLang.Diagnostics;
using ModelLang.Problems;

namespace ModelLang.Reformulation.WholeNumbers;

/// <summary>
/// A problem as a CP-SAT model with the same solutions, given domains for its integers. Conditions become enforcement literals, circuits
/// and extremes stay native, and a continuous column becomes a form over the integers.
/// </summary>
sealed class Translation
{
    const double WideReach = 1e9, NarrowReach = 1e6, LargestBound = 1e15;
    readonly Problem problem;
    readonly Ranges ranges;
    readonly IntegerModel model;
    readonly LinearForm?[] substitutes;

    Translation(Problem problem, Ranges ranges, Domains domains)
    {
        (this.problem, this.ranges, model, Domains) = (problem, ranges, new(problem), domains);
        var steps = Substitution.Of(problem);
        substitutes = new LinearForm?[problem.ColumnCount];
        for (int column = 0; column < problem.ColumnCount; column++)
            model.AddVariable(domains[column], problem.ColumnNames[column]);
        foreach (var step in steps)
            substitutes[step.Column] = Substitute(step);
        for (int column = 0; column < problem.ColumnCount; column++)
            AddBounds(column);
        AddRows([.. steps.Select(step => step.Row).OfType<int>()]);
        problem.Circuits.ForEach(AddCircuit);
        problem.SosSets.ForEach(AddSet);
        problem.Distinct.ForEach(AddDistinct);
        foreach (var machine in Machines.Of(problem))
            AddMachine(machine);
        AddObjective();
        model.RequireRoom();
    }

    public Domains Domains { get; }

    public CpModelProto Proto => model.Proto;

    /// <summary>Domains are as wide as 64-bit sums allow. Bounds too loose for those sums are treated as missing.</summary>
    public static Translation Of(Problem problem)
    {
        var ranges = new Ranges(problem);
        var domains = new Domains(problem, ranges, WideReach, LargestBound);
        if (domains.Invented.Count > 0 && LargestSum(problem) > 1e6)
            domains = new(problem, ranges, NarrowReach, LargestBound);
        try
        {
            return new(problem, ranges, domains);
        }
        catch (DiagnosticException refusal) when (refusal.Diagnostic.Code == SolverMessages.OverflowCode)
        {
            return new(problem, ranges, new(problem, ranges, NarrowReach, WideReach));
        }
    }

    /// <summary>The levels of the problem's columns, from those of the model's variables.</summary>
    public double[] Levels(double[] values) =>
        [.. substitutes.Select((substitute, column) => substitute?.ValueAt(values) ?? values[column])];

    /// <summary>Whether a column is a variable of the model, and this level is in its domain.</summary>
    public bool MayTake(int column, double level) =>
        problem.IsInteger(column) && double.IsInteger(level) && Domains[column].Contains(level);

    /// <summary>A copy of the model that has only the solutions with at least this good an objective.</summary>
    public CpModelProto NoWorseThan(double objective)
    {
        var copy = Proto.Clone();
        double most = Math.Floor(objective / copy.Objective.ScalingFactor - copy.Objective.Offset);
        var linear = new LinearConstraintProto { Vars = { copy.Objective.Vars }, Coeffs = { copy.Objective.Coeffs } };
        linear.Domain.AddRange([long.MinValue, (long)most]);
        copy.Constraints.Add(new ConstraintProto { Linear = linear });
        return copy;
    }

    /// <summary>Adds to a copy of the model that some whole forms are never negative, and that some columns are zero.</summary>
    public void Tighten(CpModelProto copy, IEnumerable<LinearForm> cuts, IEnumerable<int> zeros)
    {
        foreach (var cut in cuts.Select(Expand))
        {
            var linear = new LinearConstraintProto { Vars = { cut.Columns }, Coeffs = { cut.Values.Select(value => (long)value) } };
            linear.Domain.AddRange([(long)-cut.Constant, long.MaxValue]);
            copy.Constraints.Add(new ConstraintProto { Linear = linear });
        }
        foreach (int column in zeros.Where(column => MayTake(column, 0)))
            copy.Variables[column] = new() { Domain = { 0, 0 } };
    }

    static double LargestSum(Problem problem) =>
        Enumerable.Range(0, problem.RowCount).Select(problem.FormOf).Append(problem.ObjectiveForm())
            .Max(form => form.Values.Sum(Math.Abs) * (ExactScale.Of(form.Values, out _) ?? 1));

    LinearForm Expand(LinearForm form) => Array.TrueForAll(form.Columns, column => substitutes[column] is null)
        ? form
        : LinearForm.Sum(
            form.Columns.Zip(form.Values, (column, value) => value * (substitutes[column] ?? LinearForm.Of(column)))) + form.Constant;

    LinearForm Substitute(SubstitutionStep step)
    {
        if (step.Definition is { } definition)
            return definition.Kind == DefinitionKind.Product ? AddProduct(definition) : AddExtreme(definition);
        if (step.Row is not { } row)
            return LinearForm.Number(problem.ColumnLower[step.Column]);
        var form = problem.FormOf(row);
        double own = form.Values[Array.IndexOf(form.Columns, step.Column)];
        return Expand(1 / own * (problem.RowLower[row] - (form - own * LinearForm.Of(step.Column))));
    }

    LinearForm AddProduct(DefinedColumn product)
    {
        var name = problem.ColumnNames[product.Column];
        var factor = BinaryFactor.Of(product, problem, ranges);
        var other = Expand(factor.Other);
        double scale = model.ScaleOf(name, withConstants: true, other);
        var whole = IntegerModel.Whole(other, scale);
        List<LinearForm> parts = [factor.Offset * other];
        foreach (var (weight, bit) in factor.Bits)
        {
            int on = model.LiteralOf(name, Expand(bit));
            var part = LinearForm.Of(model.AddVariable(model.RangeOf(whole).Hull(default), name));
            model.Require(name, part - whole, [default], on);
            model.Require(name, part, [default], IntegerModel.Not(on));
            parts.Add(weight / scale * part);
        }
        return LinearForm.Sum(parts);
    }

    LinearForm AddExtreme(DefinedColumn definition)
    {
        var name = problem.ColumnNames[definition.Column];
        var operands = Array.ConvertAll(Extreme.Of(definition).Operands, Expand);
        double scale = model.ScaleOf(name, withConstants: true, operands);
        operands = Array.ConvertAll(operands, operand => IntegerModel.Whole(operand, scale));
        var reach = Array.ConvertAll(operands, model.RangeOf);
        var greatest = LinearForm.Of(model.AddVariable(new(reach.Max(range => range.Lower), reach.Max(range => range.Upper)), name));
        Proto.Constraints.Add(new ConstraintProto
        {
            LinMax = new() { Target = IntegerModel.Expression(greatest), Exprs = { operands.Select(IntegerModel.Expression) } },
        });
        return (definition.Kind == DefinitionKind.Min ? -1 : 1) / scale * greatest;
    }

    void AddBounds(int column)
    {
        var bounds = problem.BoundsOf(column);
        if (problem.Kinds[column] == ColumnKind.Integer || bounds == Interval.All)
            return;
        Interval[] stretches = !problem.IsSemi(column) || bounds.Contains(0)
            ? [bounds]
            : bounds.Lower > 0 ? [default, bounds] : [bounds, default];
        model.Require(problem.ColumnNames[column], Expand(LinearForm.Of(column)), stretches);
    }

    void AddRows(HashSet<int> spent)
    {
        var implications = problem.Implications.ToDictionary(implication => implication.Row);
        for (int row = 0; row < problem.RowCount; row++)
        {
            if (spent.Contains(row) || problem.IsFreeRow(row))
                continue;
            int[] literals = implications.TryGetValue(row, out var when)
                ? Array.ConvertAll(when.Conditions, condition => Trigger(condition, when))
                : [];
            model.Require(problem.RowNames[row], Expand(problem.FormOf(row)), [problem.SidesOf(row)], literals);
        }
    }

    /// <summary>A literal that is true whenever the condition is.</summary>
    int Trigger(Condition written, Implication implication)
    {
        var name = problem.RowNames[implication.Row];
        var condition = WholeCondition.Of(written, implication, problem, ranges);
        var form = Expand(condition.Form);
        var range = model.RangeOf(form);
        var fails = condition.FalseWithin(range);
        if (form.Columns is [var variable] && model.RangeOf(LinearForm.Of(variable)) == new Interval(0, 1) && fails is [var stretch]
            && stretch.Contains(form.Constant) != stretch.Contains(form.Constant + form.Values[0]))
            return stretch.Contains(form.Constant) ? variable : IntegerModel.Not(variable);
        int literal = model.AddBoolean();
        model.Require(name, form, fails, IntegerModel.Not(literal));
        return literal;
    }

    void AddCircuit(Circuit circuit)
    {
        CircuitFlow.RequireWholeArcs(problem, circuit, ranges);
        var native = new CircuitConstraintProto();
        foreach (var (tail, head, chosen) in circuit.Arcs)
        {
            native.Tails.Add(tail);
            native.Heads.Add(head);
            native.Literals.Add(model.LiteralOf(problem.RowNames[circuit.Row], Expand(chosen)));
        }
        Proto.Constraints.Add(new ConstraintProto { Circuit = native });
    }

    /// <summary>CP-SAT takes one variable in each operand, so a longer form gets a variable of its own.</summary>
    void AddDistinct(DistinctForms distinct)
    {
        var name = problem.RowNames[distinct.Row];
        var native = new AllDifferentConstraintProto();
        foreach (var form in distinct.Forms.Select(Expand))
        {
            var single = form.Columns.Length <= 1 && form.HasWholeNumbers
                ? form
                : LinearForm.Of(model.AddVariable(model.RangeOf(form).Whole(), name));
            if (single != form)
                model.Require(name, form - single, [default]);
            native.Exprs.Add(IntegerModel.Expression(single));
        }
        Proto.Constraints.Add(new ConstraintProto { AllDiff = native });
    }

    void AddMachine(List<Occupation> occupations)
    {
        var native = new NoOverlapConstraintProto();
        foreach (var (column, length) in occupations)
        {
            var (start, size) = (LinearForm.Of(column), IntegerModel.Expression(LinearForm.Number(length)));
            var interval = new IntervalConstraintProto
            {
                Start = IntegerModel.Expression(start),
                Size = size,
                End = IntegerModel.Expression(start + length),
            };
            native.Intervals.Add(Proto.Constraints.Count);
            Proto.Constraints.Add(new ConstraintProto { Interval = interval });
        }
        Proto.Constraints.Add(new ConstraintProto { NoOverlap = native });
    }

    void AddSet(SosSet set)
    {
        int[][] holders = Sos.WindowsOf(set);
        var windows = holders.SelectMany(held => held).Distinct().ToDictionary(first => first, _ => model.AddBoolean());
        Proto.Constraints.Add(new ConstraintProto { AtMostOne = new() { Literals = { windows.Values } } });
        foreach (var (column, held) in set.Columns.Zip(holders))
            model.Require(
                set.Name, Expand(LinearForm.Of(column)), [default], Array.ConvertAll(held, first => IntegerModel.Not(windows[first])));
    }

    /// <summary>
    /// CP-SAT minimises whole terms, and reports <c>factor × (terms + offset)</c>, so its values and gaps are in the model's units.
    /// </summary>
    void AddObjective()
    {
        var objective = Expand(problem.ObjectiveForm());
        if (objective.Columns.Length == 0)
            return;
        double scale = problem.Sense * model.ScaleOf(problem.ObjectiveName, withConstants: false, objective);
        Proto.Objective = new()
        {
            Vars = { objective.Columns },
            Coeffs = { IntegerModel.Whole(objective, scale).Values.Select(value => (long)value) },
            Offset = objective.Constant * scale,
            ScalingFactor = 1 / scale,
        };
        model.RequireRoom(IntegerModel.Whole(objective with { Constant = 0 }, scale), problem.ObjectiveName);
    }
}
