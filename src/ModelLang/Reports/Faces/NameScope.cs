namespace ModelLang.Reports.Faces;

/// <summary>Gives out the identifiers of one scope, each only once.</summary>
sealed class NameScope(params IEnumerable<string> reserved)
{
    /// <summary>What every type has, and what the compilers add to a record or union.</summary>
    public static readonly string[] Inherited =
    [
        "Equals", "GetHashCode", "GetType", "ToString", "ReferenceEquals", "MemberwiseClone", "Finalize", "CompareTo", "Deconstruct",
        "PrintMembers", "Clone", "Item", "Tag", "Tags",
    ];

    readonly HashSet<string> taken = [.. reserved];

    /// <summary><c>unit_cost</c> gives <c>UnitCost</c>.</summary>
    public static string Pascal(string name)
    {
        string[] words = Plain(name).Split('_', StringSplitOptions.RemoveEmptyEntries);
        string joined = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return joined is [var first, ..] && char.IsLetter(first) ? joined : "N" + joined;
    }

    /// <summary>The name with an underscore for whatever an identifier cannot hold.</summary>
    public static string Plain(string name) => string.Concat(name.Select(c => char.IsLetterOrDigit(c) ? c : '_'));

    /// <summary>The wanted name if it is free, and else that name with a suffix, and then with a number too.</summary>
    public string Take(string wanted, string suffix = "_")
    {
        string name = wanted;
        for (int tries = 1; !taken.Add(name); tries++)
            name = tries == 1 ? wanted + suffix : $"{wanted}{suffix}{tries}";
        return name;
    }
}
