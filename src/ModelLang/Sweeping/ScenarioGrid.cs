using ModelLang.Diagnostics;

namespace ModelLang.Sweeping;

/// <summary>Makes a case of each combination of some values, named like <c>price=4,demand=300</c>.</summary>
static class ScenarioGrid
{
    const int MostCases = 1_000_000;

    public static List<Scenario> Of(IEnumerable<(string Name, IEnumerable<string> Values)> lists, IEnumerable<Scenario>? within)
    {
        List<Scenario> cases = [.. within ?? [new Scenario("", new Dictionary<string, string>())]];
        var axes = lists.Select(list => (list.Name, Values: list.Values.Take(MostCases + 1).ToArray())).ToList();
        double count = axes.Aggregate((double)cases.Count, (product, axis) => product * axis.Values.Length);
        if (count > MostCases)
            throw new DiagnosticException(SweepMessages.TooManyCases(count, MostCases));
        foreach (var (name, values) in axes)
        {
            if (values.Length == 0)
                throw new DiagnosticException(SweepMessages.NoValues(name));
            cases = [.. cases.SelectMany(_ => values, (scenario, value) => With(scenario, name, value))];
        }
        return cases;
    }

    static Scenario With(Scenario scenario, string name, string value)
    {
        var values = new OrderedDictionary<string, string>(scenario.Values, StringComparer.OrdinalIgnoreCase);
        return values.TryAdd(name, value)
            ? scenario with { Name = $"{scenario.Name}{(scenario.Name.Length == 0 ? "" : ",")}{name}={value}", Values = values }
            : throw new DiagnosticException(SweepMessages.NamedTwice(name));
    }
}
