using System.Collections.Immutable;
using ModelLang.Text;

namespace ModelLang.Syntax;

/// <summary>A run of data. Bulk forms are flat arrays, because a file may hold millions of entries.</summary>
abstract record DataItem(Span Span);

/// <summary>A label without its quotes, and its offset in the source of the item that holds it.</summary>
readonly record struct DataLabel(string Text, int Offset);

/// <summary>
/// Plain entries with the same number of labels: <c>a.b 1, c.d 2</c>. A scalar's <c>/ 5 /</c> is one entry with no labels.
/// </summary>
/// <param name="Arity">Labels in each entry.</param>
/// <param name="Labels">Entry after entry.</param>
/// <param name="Values">One for each entry; empty for a set, and for a parameter whose entries are all bare (each is then 1).</param>
/// <param name="Texts">One for each entry, or empty: a member's description, or a symbolic parameter's value, written in quotes.</param>
/// <param name="Span">Where the entries are.</param>
sealed record DataRows(int Arity, ImmutableArray<DataLabel> Labels, ImmutableArray<double> Values, ImmutableArray<string?> Texts, Span Span)
    : DataItem(Span)
{
    public int Count => Arity > 0 ? Labels.Length / Arity : Math.Max(Values.Length, Texts.Length);
}

/// <summary>One entry that stands for many keys: <c>t1*t12 5</c> or <c>(a, b).(c, d)</c>. The last part varies fastest.</summary>
sealed record DataProduct(ImmutableArray<KeyPart> Key, double? Value, string? Text, Span Span) : DataItem(Span);

abstract record KeyPart(Span Span);

sealed record KeyLabel(string Text, Span Span) : KeyPart(Span);

/// <summary><c>t1*t12</c>, <c>t01*t12</c>, <c>1990*2000</c>, <c>a1x*a9x</c>, <c>a*f</c>, upwards or downwards.</summary>
sealed record KeyRange(string First, string Last, Span Span) : KeyPart(Span);

/// <summary><c>(a, b.c, t1*t3)</c>: each choice is a dotted key.</summary>
sealed record KeyGroup(ImmutableArray<ImmutableArray<KeyPart>> Choices, Span Span) : KeyPart(Span);

/// <summary><c>#name</c>: every member of a set.</summary>
sealed record KeySet(Name Set, Span Span) : KeyPart(Span);

/// <summary>A grid whose key is the row's labels followed by the column's. In a set's table, a nonzero cell is a member.</summary>
/// <param name="RowArity">Labels in each row's head.</param>
/// <param name="ColumnArity">Labels in each column's head.</param>
/// <param name="RowLabels">Row after row.</param>
/// <param name="ColumnLabels">Column after column.</param>
/// <param name="Cells">Row after row; null where the cell is blank.</param>
/// <param name="Span">Where the table is.</param>
sealed record DataTable(
    int RowArity, int ColumnArity, ImmutableArray<DataLabel> RowLabels, ImmutableArray<DataLabel> ColumnLabels,
    ImmutableArray<double?> Cells, Span Span)
    : DataItem(Span);
