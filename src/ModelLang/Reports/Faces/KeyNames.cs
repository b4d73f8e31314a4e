namespace ModelLang.Reports.Faces;

/// <summary>The names of a face's key types, and of the members that each has as constants.</summary>
sealed class KeyNames(Face face, NameScope scope)
{
    readonly Dictionary<KeyType, string> names = face.KeyTypes.ToDictionary(
        type => type,
        type => scope.Take(NameScope.Pascal(type.Set), "Key")
    );

    public string this[KeyType? type] => type is null ? "string" : names[type];

    public IEnumerable<(string Name, string Label)> Constants(KeyType type)
    {
        var members = new NameScope([.. NameScope.Inherited, "Label", this[type], "New" + this[type], "Is" + this[type]]);
        var words = type.Members.Where(label => label is [var first, ..] && char.IsLetter(first));
        return [.. words.Select(label => (members.Take(NameScope.Pascal(label)), label))];
    }
}
