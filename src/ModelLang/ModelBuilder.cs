using ModelLang.Building;
using ModelLang.Diagnostics;
using ModelLang.Execution;

namespace ModelLang;

/// <summary>
/// Builds a model in code. It gives the same problem as the same model in text, and so the same solvers, exports and explanations.
/// </summary>
/// <param name="name">The model's name in results and exports.</param>
public sealed class ModelBuilder(string name)
{
    readonly List<NamedEquation> equations = [];
    readonly List<(NamedEquation Equation, int[] Positions, Node Terms)> additions = [];
    readonly List<Diagnostic> warnings = [];
    readonly List<NamedGoal> later = [];
    readonly List<(Entry Entry, double Level)> starts = [];
    NamedObjective? objective;
    bool objectiveIsIncluded;

    /// <summary>Whether to warn when an objective replaces another. In F#'s <c>model { }</c> that is seldom meant.</summary>
    internal bool WarnsOfReplacing { get; init; }

    /// <summary>Adds an equation with one row.</summary>
    public ModelBuilder Equation(string name, Constraint constraint)
    {
        var equation = new NamedEquation(name, [], _ => null);
        equation.Add([], constraint.Rule);
        equations.Add(equation);
        return this;
    }

    /// <summary>Adds an equation with a row for each member of a set.</summary>
    public ModelBuilder Equation<TKey>(string name, IndexSet<TKey> keys, Func<TKey, Constraint> row)
    {
        var equation = new NamedEquation(name, keys.Factors, key => key is TKey own ? keys.PositionsOf(own) : null);
        var positions = new int[keys.Factors.Length];
        foreach (var key in keys)
        {
            keys.Place(key, positions);
            equation.Add(positions, row(key).Rule);
        }
        equations.Add(equation);
        return this;
    }

    /// <summary>Sets the objective to minimise, in place of any earlier one.</summary>
    public ModelBuilder Minimize(string name, Linear value) => Aim(new(name, value.Node, maximize: false), isIncluded: false);

    /// <summary>Sets the objective to maximise, in place of any earlier one.</summary>
    public ModelBuilder Maximize(string name, Linear value) => Aim(new(name, value.Node, maximize: true), isIncluded: false);

    /// <summary>Adds an objective to minimise among the solutions that are best for those before it.</summary>
    /// <param name="name">Its name in results.</param>
    /// <param name="value">The expression.</param>
    /// <param name="tolerance">How much the objective just before may give up for this one.</param>
    /// <param name="isPercent">The tolerance is a percentage of that objective's best value.</param>
    /// <exception cref="InvalidOperationException">There is no objective yet.</exception>
    public ModelBuilder ThenMinimize(string name, Linear value, double tolerance = 0, bool isPercent = false) =>
        Then(new(new(name, value.Node, maximize: false), tolerance, isPercent));

    /// <summary>Adds an objective to maximise among the solutions that are best for those before it.</summary>
    /// <inheritdoc cref="ThenMinimize"/>
    public ModelBuilder ThenMaximize(string name, Linear value, double tolerance = 0, bool isPercent = false) =>
        Then(new(new(name, value.Node, maximize: true), tolerance, isPercent));

    /// <summary>Gives one entry of a variable a level for the solver to start from, as assigning <c>.l</c> does.</summary>
    /// <exception cref="ArgumentException">The expression is not a single entry of a variable.</exception>
    public ModelBuilder StartAt(Linear variable, double level)
    {
        starts.Add(
            (variable.Node as Entry ?? throw new ArgumentException($"{variable} is not a single variable.", nameof(variable)), level));
        return this;
    }

    /// <summary>Adds the equations and the objective of a model that was built in code. That model does not change.</summary>
    /// <exception cref="NotSupportedException">The model was read from text.</exception>
    public ModelBuilder Include(Model model)
    {
        var parts = model.Parts ?? throw new NotSupportedException("Only a model that was built in code can be included in another.");
        equations.AddRange([.. parts.Equations.Except(equations)]);
        starts.AddRange(parts.Starts);
        if (parts.Objective is { } aim && aim != objective)
            Aim(aim, isIncluded: true).later.AddRange(parts.Later);
        return this;
    }

    /// <summary>Adds terms to the objective, or to the left side of an equation with one row.</summary>
    /// <exception cref="KeyNotFoundException">Nothing that has been added so far has this name and no keys.</exception>
    public ModelBuilder AddTerms(string name, Linear terms)
    {
        int goal = later.FindIndex(each => each.Objective.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (objective is not null && objective.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            objective = objective.Plus(terms.Node);
        else if (goal >= 0)
            later[goal] = later[goal] with { Objective = later[goal].Objective.Plus(terms.Node) };
        else if (Find(name) is { Domain: [] } equation)
            additions.Add((equation, [], terms.Node));
        else
            throw new KeyNotFoundException($"Equation {name} has a row for each key. Say which row takes the terms.");
        return this;
    }

    /// <summary>Adds terms to the left side of one row. A new variable that is added to its rows in this way is a new column.</summary>
    /// <exception cref="KeyNotFoundException">No equation that has been added so far has this name and key.</exception>
    public ModelBuilder AddTerms<TKey>(string name, TKey key, Linear terms)
    {
        var equation = Find(name);
        int[] positions = equation.Locate(key) ?? throw new KeyNotFoundException($"{key} is not in the set of equation {equation.Name}.");
        additions.Add((equation, positions, terms.Node));
        return this;
    }

    /// <summary>The model as built so far, with one solve.</summary>
    /// <exception cref="ArgumentException">A name is not a word, or two things share one. Names ignore case.</exception>
    /// <exception cref="InvalidOperationException">Terms were added to a row that is logic, and not a comparison.</exception>
    public Model Build()
    {
        var added = additions.ToLookup(addition => addition.Equation, addition => (addition.Positions, addition.Terms));
        NamedEquation[] rows = [.. equations.Select(each => added.Contains(each) ? each.Plus(added[each]) : each)];
        var parts = new ModelParts(rows, objective, [.. later], [.. starts]);
        var program = Runner.OnLargeStack(() => ProgramBuilder.Build(parts));
        return new Model(new Job(program, name, new(forbidden: true), new()) { Known = [.. warnings] }) { Parts = parts };
    }

    NamedEquation Find(string name)
    {
        if (equations.Find(equation => equation.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found)
            return found;
        string? hint = Message.DidYouMean(name, equations.Select(equation => equation.Name));
        throw new KeyNotFoundException($"The model has no equation '{name}' so far. {hint}".TrimEnd());
    }

    /// <summary>Giving an included model another objective is deliberate, and draws no warning.</summary>
    ModelBuilder Aim(NamedObjective aim, bool isIncluded)
    {
        if (WarnsOfReplacing && objective is not null && (isIncluded || !objectiveIsIncluded))
            warnings.Add(HostMessages.ObjectiveReplaced(objective.Name, aim.Name));
        (objective, objectiveIsIncluded) = (aim, isIncluded);
        later.Clear();
        return this;
    }

    ModelBuilder Then(NamedGoal goal)
    {
        later.Add(objective is null ? throw new InvalidOperationException("Give the first objective with Minimize or Maximize.") : goal);
        return this;
    }
}
