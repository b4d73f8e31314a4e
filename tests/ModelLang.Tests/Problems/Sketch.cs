using ModelLang.Data;
using ModelLang.Pipeline;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Tests.Problems;

/// <summary>
/// Builds a problem by hand. A name is written as in a model, <c>ship(Lyon,Basel)</c>; each new symbol gets the next source line.
/// </summary>
sealed class Sketch
{
    public const double Inf = double.PositiveInfinity;
    static readonly SourceText Source = new("sketch.mdl", new string('\n', 1000));
    readonly Dictionary<string, int> families = [];

    public Problem Problem { get; } = new("sketch", new LabelPool());

    public EntryName Name(string symbol, params string[] labels)
    {
        if (labels.Length == 0 && symbol.Split('(', ')') is [var bare, var list, ""])
            (symbol, labels) = (bare, list.Split(','));
        if (!families.TryGetValue(symbol, out int family))
        {
            families[symbol] = family = Problem.AddFamily(new(symbol, new(labels.Length), new(Source, families.Count % 1000, 0))
            {
                IsHelper = symbol.Contains('.', StringComparison.Ordinal),
                IsFreeByDefault = symbol.StartsWith("plain", StringComparison.Ordinal),
            });
        }
        return new(family, Problem.Families[family].Tuples.Add([.. labels.Select(label => Problem.Labels.Intern(label))]));
    }

    public LinearForm Column(EntryName name, double lower, double upper, ColumnKind kind) =>
        LinearForm.Of(Problem.AddColumn(name, lower, upper, kind));

    public LinearForm Real(string name, double lower = 0, double upper = Inf) => Column(Name(name), lower, upper, ColumnKind.Continuous);

    public LinearForm Whole(string name, double lower = 0, double upper = Inf) => Column(Name(name), lower, upper, ColumnKind.Integer);

    public LinearForm Binary(string name) => Whole(name, 0, 1);

    public int Row(string name, LinearForm form, double lower, double upper) => Problem.AddRow(Name(name), form, new(lower, upper));

    public int AtMost(string name, LinearForm form, double upper) => Row(name, form, -Inf, upper);

    public int AtLeast(string name, LinearForm form, double lower) => Row(name, form, lower, Inf);

    public int Equal(string name, LinearForm form, double value) => Row(name, form, value, value);

    /// <summary>Makes the newest row conditional.</summary>
    public void OnlyIf(LinearForm form, Comparison comparison = Comparison.Equal) => OnlyIf([new(form, comparison)]);

    public void OnlyIf(Condition[] conditions) =>
        Problem.Implications.Add(new(Problem.RowCount - 1, conditions, Problem.SpanOf(Problem.RowNames[Problem.RowCount - 1])));

    public LinearForm Define(DefinitionKind kind, params LinearForm[] operands)
    {
        var name = Name($"rule.{kind.ToString().ToLowerInvariant()}{Problem.Definitions.Count + 1}");
        var column = Column(name, -Inf, Inf, ColumnKind.Continuous);
        Problem.Definitions.Add(new(column.Columns[0], kind, operands, Problem.SpanOf(name)));
        return column;
    }

    public void Circuit(string name, int nodes, IEnumerable<CircuitArc> arcs)
    {
        int row = Row(name, LinearForm.Number(0), -Inf, Inf);
        Problem.Circuits.Add(new(row, [.. Enumerable.Range(1, nodes)], [.. arcs], Problem.SpanOf(Problem.RowNames[row])));
    }

    public Sketch Minimize(LinearForm objective)
    {
        (Problem.ObjectiveName, Problem.ObjectiveConstant) = (Name("goal"), objective.Constant);
        foreach (var (column, cost) in objective.Columns.Zip(objective.Values))
            Problem.Cost[column] = cost;
        return this;
    }

    public Sketch Maximize(LinearForm objective)
    {
        Problem.Maximize = true;
        return Minimize(objective);
    }

    public Solution Solve(SolveSettings settings = null)
    {
        using var session = new SolverSession();
        return session.Solve(Problem, settings ?? new());
    }

    /// <summary>Lends a session, and a clock that no test runs out.</summary>
    public static T WithSolvers<T>(Func<SolverSession, SolveClock, T> work, double seconds = 120)
    {
        using var session = new SolverSession();
        return work(session, new(new() { TimeLimit = seconds }));
    }

    public Solution Solve(Solver solver) => Solve(new SolveSettings { Solver = solver });
}
