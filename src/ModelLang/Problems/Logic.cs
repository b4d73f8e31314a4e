using ModelLang.Text;

namespace ModelLang.Problems;

/// <summary>A linear expression over distinct columns.</summary>
sealed record LinearForm(int[] Columns, double[] Values, double Constant);

enum Comparison { Less, LessOrEqual, Equal, NotEqual, GreaterOrEqual, Greater }

/// <summary>
/// <c>form comparison 0</c>. The form has at least one term, all on integer columns or on defined ones; the reformulation refuses
/// a form that can take a fractional value. <c>y = 0</c> and a bare binary <c>y</c> (as <c>y - 1 = 0</c>) are the common cases.
/// </summary>
sealed record Condition(LinearForm Form, Comparison Comparison);

/// <summary>The row need hold only when all the conditions do. <c>a &lt;&gt; b</c> is an empty, false row under the condition <c>a - b = 0</c>.</summary>
sealed record Implication(int Row, Condition[] Conditions, Span Span);

/// <summary>
/// The chosen arcs form one cycle. <see cref="Row"/> is an empty, free row that carries the name. <see cref="Nodes"/> are labels.
/// A node whose self-arc is chosen is skipped, a node with no self-arc must be visited, and all may be skipped.
/// </summary>
sealed record Circuit(int Row, int[] Nodes, CircuitArc[] Arcs, Span Span);

/// <summary>Tail and head are positions in <see cref="Circuit.Nodes"/>. <see cref="Chosen"/> must be 0 or 1: a binary, <c>1 - y</c>, a constant, or any integer form.</summary>
readonly record struct CircuitArc(int Tail, int Head, LinearForm Chosen);

enum DefinitionKind { Product, Abs, Min, Max }

/// <summary>
/// A helper column, added free and continuous, that equals a function of its operands. A product has two, of which the reformulation
/// must find one that is binary: one binary column with any coefficient and constant, or an integer form within 0 and 1.
/// </summary>
sealed record DefinedColumn(int Column, DefinitionKind Kind, LinearForm[] Operands, Span Span);

/// <summary>At most one column is nonzero (type 1), or two that are adjacent (type 2). Positions, which rise, give adjacency.</summary>
sealed record SosSet(EntryName Name, int Type, int[] Columns, int[] Positions);
