using ModelLang.Text;

namespace ModelLang;

/// <summary>What one statement or equation cost.</summary>
public sealed record StatementProfile
{
    internal StatementProfile(Span at, string? name, TimeSpan time, int rows, long nonzeros)
    {
        (File, Line, _) = at.Locate();
        (Name, Time, Rows, Nonzeros) = (name ?? string.Concat(at.Text.TakeWhile(char.IsLetter)), time, rows, nonzeros);
    }

    /// <summary>The file that holds it.</summary>
    public string File { get; }

    /// <summary>Its line, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The symbol that it fills, or else its keyword.</summary>
    public string Name { get; }

    /// <summary>The time that it took.</summary>
    public TimeSpan Time { get; }

    /// <summary>The rows that an equation gave.</summary>
    public int Rows { get; }

    /// <summary>The nonzeros that an equation or objective gave.</summary>
    public long Nonzeros { get; }
}
