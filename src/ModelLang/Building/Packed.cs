using ModelLang.Binding;

namespace ModelLang.Building;

/// <summary>
/// Multiples of entries in flat arrays, at a tenth of the memory of their nodes. Only its maker adds to it, before anyone else sees it.
/// </summary>
sealed class Packed : Node
{
    const int FewVariables = 8;
    Dictionary<NamedVariable, int>? numbers;

    /// <summary>In the order of their first terms.</summary>
    public List<NamedVariable> Variables { get; } = [];

    public PackedTerms Terms { get; } = new();

    public int Count => Terms.Factors.Count;

    public void Add(Entry entry, double factor) => Add(entry.Variable, entry.Positions, factor);

    public void Add(Packed more, double factor)
    {
        var (codes, next) = (more.Terms.Codes, 0);
        foreach (double own in more.Terms.Factors.Span)
        {
            var variable = more.Variables[codes[next]];
            Add(variable, codes.Slice(next + 1, variable.Domain.Length), factor * own);
            next += 1 + variable.Domain.Length;
        }
    }

    public IEnumerable<(Entry Entry, double Factor)> Unpacked()
    {
        for (int term = 0, next = 0; term < Count; term++)
        {
            var variable = Variables[Terms.Codes[next]];
            yield return (new Entry(variable, Terms.Codes.Slice(next + 1, variable.Domain.Length).ToArray()), Terms.Factors[term]);
            next += 1 + variable.Domain.Length;
        }
    }

    void Add(NamedVariable variable, ReadOnlySpan<int> positions, double factor)
    {
        Terms.Codes.Add(NumberOf(variable));
        foreach (int position in positions)
            Terms.Codes.Add(position);
        Terms.Factors.Add(factor);
    }

    int NumberOf(NamedVariable variable)
    {
        for (int number = 0; number < Math.Min(FewVariables, Variables.Count); number++)
        {
            if (Variables[number] == variable)
                return number;
        }
        if (Variables.Count >= FewVariables && !(numbers ??= []).TryAdd(variable, Variables.Count))
            return numbers[variable];
        Variables.Add(variable);
        return Variables.Count - 1;
    }
}
