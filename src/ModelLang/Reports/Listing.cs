namespace ModelLang.Reports;

/// <summary>The entries of a symbol or an expression, ready to be shown. A set has no columns, and a scalar no indices.</summary>
sealed record Listing(string Title, string[] IndexNames, string[] Columns, IReadOnlyList<ListingRow> Rows)
{
    public string? Description { get; init; }

    /// <summary>The labels that occur in the last position, in the order of its set; null if it has none.</summary>
    public string[]? LastLabels { get; init; }
}

/// <summary>Each value is a double or a string.</summary>
sealed record ListingRow(string[] Index, object[] Values);
