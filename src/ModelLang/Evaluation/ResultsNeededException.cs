namespace ModelLang.Evaluation;

/// <summary>Something read the results of a solve that an export had skipped, so the run has to start again and solve it.</summary>
sealed class ResultsNeededException : Exception;
