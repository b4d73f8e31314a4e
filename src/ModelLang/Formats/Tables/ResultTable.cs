namespace ModelLang.Formats.Tables;

/// <summary>One table of results.</summary>
/// <param name="Name">The name of its sheet or file, before either's rules are applied.</param>
/// <param name="Headers">One for each column.</param>
/// <param name="KeyCount">How many leading columns hold labels.</param>
/// <param name="Rows">Each cell is a string, a double or null.</param>
sealed record ResultTable(string Name, IReadOnlyList<string> Headers, int KeyCount, IEnumerable<object?[]> Rows);
