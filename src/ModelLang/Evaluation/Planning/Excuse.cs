using ModelLang.Diagnostics;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Lets an error pass where it cannot matter, because the result is zero whatever the failed part is. A plan may or may not visit such a
/// place, so without this the plan would decide whether a model has an error. It costs nothing until the first one.
/// </summary>
sealed class Excuse(Func<Func<bool>> compile)
{
    Func<bool>? isZero;

    public Func<T> Guard<T>(Func<T> work, T skipped) => () =>
    {
        // Where one error was excused more follow, and a test is far cheaper than an exception.
        if (isZero is not null)
            return isZero() ? skipped : work();
        try
        {
            return work();
        }
        catch (DiagnosticException)
        {
            if ((isZero = compile())())
                return skipped;
            throw;
        }
    };
}
