using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about nonlinear terms.</summary>
static class NonlinearMessages
{
    public static Diagnostic GuardedFunction(Span at) =>
        Error(260, at, "This function must have a value in every solution, also where the condition on variables picks the other side.",
            "Keep its argument safe on both sides, as in log(max(x, 0.001)), or give the variable a bound.");

    public static Diagnostic NotLinear(Span at) => Error(410, at, "This is not linear.", "Only a nonlinear solver takes it.");

    public static Diagnostic NotQuadratic(Span at) =>
        Error(411, at, "An LP or MPS file holds only linear and quadratic terms, and this is neither.",
            "Export to a file that ends in .nl, for other solvers, or in .mdl, for a snapshot.");

    public static Diagnostic SolverTakesNoFunctions(Span at, string solver) =>
        Error(412, at, $"{solver} does not take this nonlinear term.", "Name no solver, or name scip.");

    public static Diagnostic SolverTakesNoIntegers(Span at, string solver, string column) =>
        Error(413, at, $"{solver} cannot solve this problem, because {column} needs a search among whole numbers or cases.",
            "Name no solver, or name scip. To drop integrality, write 'using rmip'.");

    public static Diagnostic NotInNl(Span at) => Error(416, at, "The .nl format has no errorf.", "Export to a file that ends in .mdl.");

    public static Diagnostic WouldReplaceModel(string path) =>
        Error(417, default, $"'{path}' is a model that no export wrote, and would be lost.", "Choose another name, or delete it first.");

    public static Diagnostic NoIpopt(Span at, string file) =>
        Error(415, at, $"Ipopt is not installed: {file} could not be loaded.",
            "Name no solver, or install it (on Debian and Ubuntu, coinor-libipopt1v5), or name its library in MODELLANG_IPOPT.");

    /// <param name="at">The function.</param>
    /// <param name="calculation">As in <c>log(0)</c>.</param>
    /// <param name="row">The row or the objective.</param>
    /// <param name="variables">As in <c>x(a) = 0</c>.</param>
    /// <param name="line">An assignment that mends it.</param>
    /// <param name="isMended">Another start was found.</param>
    public static Diagnostic NoValueAtStart(Span at, string calculation, string row, string variables, string line, bool isMended)
    {
        string message = $"At the start, {row} needs {calculation}, which has no value: {variables}.";
        return isMended
            ? Warning(414, at, $"{message} The solve started elsewhere.", $"Keep it away from there: {line}")
            : Error(414, at, message, $"Keep it away from there: {line}");
    }
}
