using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>
/// The products of continuous values in one row or operand, on their way to becoming one node. Products of two columns that follow each
/// other with the same first column share it, so a dense <c>Σ x(i)·q(i, j)·x(j)</c> takes one pair of forms for each i.
/// </summary>
sealed class ProductTerms(string owner, Span at)
{
    readonly List<LinearForm> operands = [];
    readonly List<int> columns = [];
    readonly List<double> values = [];
    int first = -1;
    bool isRising = true;

    public string Owner { get; } = owner;

    public void Add(int left, int right, double factor)
    {
        if (left != first)
            EndRun();
        first = left;
        isRising &= columns.Count == 0 || right > columns[^1];
        columns.Add(right);
        values.Add(factor);
    }

    public void Add(LinearForm left, LinearForm right, double factor)
    {
        EndRun();
        operands.AddRange([left, factor * right]);
    }

    public DefinedColumn Finish()
    {
        EndRun();
        return new(-1, DefinitionKind.Function, [.. operands], at) { Operation = Operation.Products };
    }

    void EndRun()
    {
        if (columns.Count == 0)
            return;
        var run = new LinearForm([.. columns], [.. values], 0);
        operands.AddRange([LinearForm.Of(first), isRising ? run : LinearForm.Sum([run])]);
        columns.Clear();
        values.Clear();
        isRising = true;
    }
}
