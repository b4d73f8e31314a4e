namespace ModelLang.Problems;

/// <summary>A row that need hold only while a binary column is 1.</summary>
readonly record struct RowSwitch(int Row, int Column);
