using ModelLang.Data;
using ModelLang.Data.Host;

namespace ModelLang.Building;

/// <summary>Something that code has named. Two are the same only if they are one object.</summary>
abstract class Named
{
    protected Named(string name) =>
        Name =
            name is [var first, ..] && char.IsLetter(first) && name.All(c => char.IsLetterOrDigit(c) || c == '_')
                ? name
                : throw new ArgumentException(
                    $"'{name}' is not a name: it must be a letter followed by letters, digits and underscores.",
                    nameof(name)
                );

    public string Name { get; }
}

/// <summary>A set. Its labels are worked out when something first needs them, which a set that is only summed over never does.</summary>
sealed class NamedSet(string name, Func<KeyTable> label) : Named(name)
{
    readonly Lazy<KeyTable> labels = new(label);

    public KeyTable Labels => labels.Value;

    /// <summary>It stands for a bare sequence, and has taken its name from the equation or variable over it.</summary>
    public bool IsAnonymous { get; init; }

    /// <summary>Without a function, the members themselves are labelled.</summary>
    public static KeyTable Label<T>(string name, T[] members, LabelStyle style, Func<T, object?>? label)
    {
        var table = (label is null ? NumberedKeys.Table(members, style) : null) ?? Table(name, members, label ?? (member => member), style);
        // F# cuts a long printout short. Where two then look alike, the set takes plain labels.
        return table.FirstRepeated is not null && style == LabelStyle.Printed ? Label(name, members, LabelStyle.Plain, label) : table;
    }

    /// <summary>The labels at a position in each of some sets.</summary>
    public static string[] Texts(NamedSet[] sets, int[] positions)
    {
        List<string> texts = [];
        for (int k = 0; k < sets.Length; k++)
            sets[k].Labels.AppendTexts(positions[k], texts);
        return [.. texts];
    }

    static KeyTable Table<T>(string name, T[] members, Func<T, object?> label, LabelStyle style)
    {
        int arity = members is [var first, ..] ? KeyLabels.Of(label(first), style).Length : KeyLabels.ArityOf(typeof(T), style);
        List<string> labels = [];
        return new KeyTable(members.Length, arity, LabelsAt);

        List<string> LabelsAt(int position)
        {
            labels.Clear();
            KeyLabels.Append(label(members[position]), style, labels);
            return labels.Count == arity ? labels : throw KeyLabels.WrongArity(name, arity, labels);
        }
    }
}

sealed class NamedVariable(string name, NamedSet[] domain, VariableKind kind) : Named(name)
{
    public NamedSet[] Domain { get; } = domain;

    public VariableKind Kind { get; } = kind;

    public KeyedBounds? Lower { get; init; }

    public KeyedBounds? Upper { get; init; }
}

/// <summary>A bound for each of some keys, which are given as a position in each set.</summary>
sealed record KeyedBounds(FlatList<int> Positions, FlatList<double> Values)
{
    /// <summary>The bound, if all keys have the same.</summary>
    public double? Uniform => Values.Count > 0 && !Values.Span.ContainsAnyExcept(Values[0]) ? Values[0] : null;

    public static KeyedBounds? Single(double? bound)
    {
        if (bound is not { } value)
            return null;
        var single = new KeyedBounds(new(), new());
        single.Values.Add(value);
        return single;
    }
}

sealed class NamedObjective(string name, Node value, bool maximize) : Named(name)
{
    public Node Value { get; } = value;

    public bool Maximize { get; } = maximize;

    public NamedObjective Plus(Node terms) => new(Name, new Total([Value, terms]), Maximize);
}

/// <summary>All that a model was built from, so that another can include it.</summary>
sealed record ModelParts(NamedEquation[] Equations, NamedObjective? Objective, NamedGoal[] Later, (Entry Entry, double Level)[] Starts);

/// <summary>An objective after the first, with what the one before may give up for it.</summary>
sealed record NamedGoal(NamedObjective Objective, double Tolerance, bool IsPercent);
