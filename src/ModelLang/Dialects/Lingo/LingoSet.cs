using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>A set or a quantity, which the port declares just before it is first needed.</summary>
abstract class Entity(Name name)
{
    public Name Name { get; } = name;

    /// <summary>Its name in the port, once it has one.</summary>
    public string? Port { get; set; }

    public bool IsDeclared { get; set; }

    /// <summary>The cells from which the port reads its members or its data, if they are in a workbook.</summary>
    public DataFile? File { get; set; }

    /// <summary>The comments that go with its declaration.</summary>
    public List<Layout> Layouts { get; } = [];
}

/// <summary>A primitive or derived set. A member is known by its positions in the primitive sets, counted from 1.</summary>
sealed class LingoSet : Entity
{
    readonly Dictionary<int, string> numerals = [];
    Dictionary<string, int>? positions;

    public LingoSet(SetLine source, IReadOnlyList<LingoSet> parents) : base(source.Name)
    {
        (Filter, Parents) = (source.Filter, parents);
        Primitives = parents.Count == 0 ? [this] : [.. parents.SelectMany(parent => parent.Primitives)];
    }

    public IReadOnlyList<LingoSet> Parents { get; }

    public IReadOnlyList<LingoSet> Primitives { get; }

    public Term? Filter { get; }

    public bool IsPrimitive => Parents.Count == 0;

    /// <summary>Whether it has every combination of its primitive sets.</summary>
    public bool IsDense => Filter is null && Listed is null && (IsPrimitive || Parents.All(parent => parent.IsDense));

    /// <summary>The size of a primitive set whose members are 1, 2, 3 and so on. Its labels are then their own positions.</summary>
    public Term? Last { get; set; }

    /// <summary>The members of any other primitive set.</summary>
    public IReadOnlyList<string>? Labels { get; set; }

    /// <summary>The range that <see cref="Labels"/> came from, if <c>.mdl</c> can write it.</summary>
    public KeyRange? Range { get; set; }

    /// <summary>The members of a derived set that lists them.</summary>
    public List<int[]>? Listed { get; set; }

    public bool IsCounting => Last is not null;

    public bool HasMembers => Last is not null || Labels is not null || Listed is not null;

    public string Label(int position) => Labels?[position - 1] ?? Numeral(position);

    /// <summary>The position of a label in a primitive set, or 0. That of a counting set may lie beyond its end.</summary>
    public int Position(string label)
    {
        if (Labels is null)
            return Numerals.Read(label) is { } number and >= 1 and <= int.MaxValue && double.IsInteger(number) ? (int)number : 0;
        if (positions is null)
        {
            positions = new(StringComparer.OrdinalIgnoreCase);
            foreach (var (place, member) in Labels.Index())
                positions.TryAdd(member, place + 1);
        }
        return positions.GetValueOrDefault(label);
    }

    /// <summary>A large table repeats each label many times, so each is spelt once.</summary>
    string Numeral(int position) =>
        numerals.TryGetValue(position, out string? known) ? known : numerals[position] = Numbers.Exact(position);

    public DiagnosticException NotAMember(string label, Span at) => new(LingoMessages.NotAMember(at, label, Name.Text, Labels ?? []));
}
