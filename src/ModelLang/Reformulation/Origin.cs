using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Reformulation;

/// <summary>What the user wrote that is being rewritten. Its helpers are named after it, and its errors point at it.</summary>
/// <param name="Name">The row, column or set.</param>
/// <param name="Span">Its place in the source.</param>
/// <param name="Construct">How a message calls it, such as <c>The 'implies'</c>.</param>
readonly record struct Origin(EntryName Name, Span Span, string Construct)
{
    /// <summary>A helper's name is told by the symbol before its first dot: <c>The 'abs' in idle(Lyon)</c>.</summary>
    public string Describe(Problem problem) =>
        $"{Construct} {problem.Labels.Entry(problem.Families[Name.Family].Name.Split('.')[0], problem.TupleOf(Name))}";
}
