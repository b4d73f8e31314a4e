using ModelLang.Binding;

namespace ModelLang.Evaluation;

/// <summary>
/// Compiles bound expressions to closures, once for each statement. The closures of one compiler share its slots, allocate nothing as
/// they run, and may not be entered again while they are running.
/// </summary>
sealed class Compiler(Store store)
{
    Dictionary<IndexVariable, Slot>? slots;

    public Store Store { get; } = store;

    /// <summary>An entry that is not to be read, and what to take for its value.</summary>
    public (EntryRead Entry, Func<double> Value)? Substitute { get; init; }

    public SetCompiler Sets => new(this);

    /// <summary>A linear expression gives its value at the current levels.</summary>
    public Func<double> Number(Bound value) => new NumberCompiler(this).Compile(value);

    public Func<bool> Test(Bound condition) => new TestCompiler(this).Compile(condition);

    public Func<int> Label(Bound value) => new LabelCompiler(this).Compile(value);

    public Func<string> Text(Bound value) => new TextCompiler(this).Compile(value);

    /// <summary>A value as a parameter stores it: a number, or a label's id.</summary>
    public Func<double> Stored(Bound value)
    {
        if (value.Kind != ValueKind.Label)
            return Number(value);
        var label = Label(value);
        return () => label() is >= 0 and var id ? id : Store.Labels.Intern("");
    }

    public Slot SlotOf(IndexVariable variable)
    {
        if (!(slots ??= []).TryGetValue(variable, out var slot))
            slots[variable] = slot = new Slot(variable.Name);
        return slot;
    }

    public Slot[] SlotsOf(IndexVariable[] variables) => Array.ConvertAll(variables, SlotOf);

    public Key Key(Bound[] subscripts)
    {
        var direct = new Slot?[subscripts.Length];
        var computed = new Func<int>?[subscripts.Length];
        for (int position = 0; position < subscripts.Length; position++)
        {
            if (subscripts[position] is IndexRead read)
                direct[position] = SlotOf(read.Variable);
            else
                computed[position] = Label(subscripts[position]);
        }
        return new Key(direct, computed);
    }
}
