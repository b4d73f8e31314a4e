namespace ModelLang.Data;

/// <summary>Something would have to change while several threads are reading it. The work is then done again by one.</summary>
sealed class SharedException : Exception;
