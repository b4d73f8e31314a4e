using ModelLang.Data;

namespace ModelLang.Formats.Gdx;

/// <summary>The numbers are those that the file stores.</summary>
enum GdxKind { Set, Parameter, Variable, Equation, Alias }

/// <summary>What each record of a variable or an equation holds, in this order.</summary>
enum GdxField { Level, Marginal, Lower, Upper, Scale }

/// <summary>A symbol as a GDX file lists it.</summary>
sealed record GdxSymbol(string Name, GdxKind Kind, int Dimension)
{
    public const int MostDimensions = 20;

    public string Description { get; init; } = "";

    /// <summary>
    /// The type of a variable or an equation, 1 for a singleton set, or for an alias its set's place in the file, from 1.
    /// </summary>
    public int Subtype { get; init; }

    /// <summary>A set's name or <c>*</c> for each position, or empty if the file does not say.</summary>
    public IReadOnlyList<string> Domain { get; init; } = [];

    public int FieldCount => Kind is GdxKind.Variable or GdxKind.Equation ? (int)GdxField.Scale + 1 : 1;
}

/// <summary>The records of one symbol. A key holds places in the file's list of labels, from 0.</summary>
sealed class GdxRecords(GdxSymbol symbol)
{
    public GdxSymbol Symbol => symbol;

    public TupleList Keys { get; } = new(symbol.Dimension);

    /// <summary>The fields of record after record. A set has none.</summary>
    public FlatList<double> Values { get; } = new();

    /// <summary>The descriptions of a set's members, by record.</summary>
    public Dictionary<int, string> Texts { get; } = [];

    public double Value(int record, GdxField field) => Values[record * symbol.FieldCount + (int)field];
}
