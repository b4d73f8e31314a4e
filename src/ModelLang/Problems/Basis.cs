namespace ModelLang.Problems;

/// <summary>Where a row or column stands in a basis, in the order of HiGHS's C API.</summary>
enum BasisStatus { Lower, Basic, Upper, Zero, Nonbasic }

/// <summary>The status of every column and row of a problem's linear form.</summary>
sealed record Basis(BasisStatus[] Columns, BasisStatus[] Rows);
