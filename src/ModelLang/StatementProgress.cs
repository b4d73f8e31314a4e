namespace ModelLang;

/// <summary>A statement or equation that is taking long to go through its indices.</summary>
/// <param name="Elapsed">How long it has been at work.</param>
/// <param name="Share">How much of its outermost loop is done, from 0 to 1, if that can be told.</param>
/// <param name="File">The file that it is in.</param>
/// <param name="Line">Its line, counted from 1.</param>
/// <param name="Text">That line.</param>
public readonly record struct StatementProgress(TimeSpan Elapsed, double? Share, string File, int Line, string Text);
