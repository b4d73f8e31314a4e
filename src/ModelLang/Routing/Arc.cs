namespace ModelLang.Routing;

/// <summary>A binary column that is 1 if a vehicle goes from one node straight to another.</summary>
readonly record struct Arc(int Column, int Tail, int Head, int Vehicle);
