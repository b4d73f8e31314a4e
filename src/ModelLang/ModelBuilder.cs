using ModelLang.Building;
using ModelLang.Execution;

namespace ModelLang;

/// <summary>
/// Builds a model in code. It gives the same problem as the same model in text, and so the same solvers, exports and explanations.
/// </summary>
/// <param name="name">The model's name in results and exports.</param>
public sealed class ModelBuilder(string name)
{
    readonly List<NamedEquation> equations = [];
    NamedObjective? objective;

    /// <summary>Adds an equation with one row.</summary>
    public ModelBuilder Equation(string name, Constraint constraint) => Add(new(name, [], [([], constraint.Rule)]));

    /// <summary>Adds an equation with a row for each member of a set.</summary>
    public ModelBuilder Equation<TKey>(string name, IndexSet<TKey> keys, Func<TKey, Constraint> row) =>
        Add(new(name, keys.Factors, [.. keys.Select(key => (HostData.Labels(key), row(key).Rule))]));

    /// <summary>Sets the objective to minimise, in place of any earlier one.</summary>
    public ModelBuilder Minimize(string name, Linear value) => Aim(new(name, value.Node, maximize: false));

    /// <summary>Sets the objective to maximise, in place of any earlier one.</summary>
    public ModelBuilder Maximize(string name, Linear value) => Aim(new(name, value.Node, maximize: true));

    /// <summary>The model as built so far, with one solve.</summary>
    /// <exception cref="ArgumentException">A name is not a word, or two things share one. Names ignore case.</exception>
    public Model Build() =>
        new(new Job(Runner.OnLargeStack(() => ProgramBuilder.Build(equations, objective)), name, new(forbidden: true), new()));

    ModelBuilder Add(NamedEquation equation)
    {
        equations.Add(equation);
        return this;
    }

    ModelBuilder Aim(NamedObjective aim)
    {
        objective = aim;
        return this;
    }
}
