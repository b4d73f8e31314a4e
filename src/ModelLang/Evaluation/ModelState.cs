using ModelLang.Binding;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>The attributes of a model: how its last solve went, and its own limits. What is not known is <c>na</c>.</summary>
sealed class ModelState(Store store, Symbol symbol) : SymbolState(store, symbol)
{
    readonly double?[] attributes = new double?[(int)ModelAttribute.AbsoluteGapLimit + 1];

    public SolveStatus Status
    {
        get => Store.ResultsAreWithheld ? throw new ResultsNeededException() : field;
        set;
    }

    public double? this[ModelAttribute attribute]
    {
        get => attributes[(int)attribute];
        set => attributes[(int)attribute] = value;
    }

    public double Read(ModelAttribute attribute) =>
        Store.ResultsAreWithheld
            ? throw new ResultsNeededException()
            : this[attribute] ?? (attribute == ModelAttribute.Solved ? 0 : Numbers.Na);

    public override void Clear()
    {
        Array.Clear(attributes);
        Status = SolveStatus.Unsolved;
        Changed();
    }
}
