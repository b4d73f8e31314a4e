using System.Runtime.CompilerServices;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>Finds the column of a variable's entry in the problem being generated, and makes it on first use.</summary>
sealed class VariableColumns(RowWriter writer, VariableSymbol symbol, VariableState state, VariableColumns? whole = null)
{
    readonly ColumnMap columnOfEntry = new();
    TupleTable entries = state.Levels.Keys;

    /// <summary>Where a key is looked for first: here, or in the whole problem if that has the variable.</summary>
    VariableColumns searched = null!;
    long joinedAt = -1;
    int family;

    /// <summary>While keys are promised to differ, how many have come; else -1. With no other entries, the next is new.</summary>
    int distinct = -1;
    (double Lower, double Upper, ColumnKind Kind)? uniform;

    public VariableSymbol Symbol { get; } = symbol;

    public VariableState State { get; } = state;

    /// <summary>In one thread's share of some rows, the variable's columns in the whole problem.</summary>
    public VariableColumns? Whole { get; } = whole;

    public IGrowing Storage => columnOfEntry.Storage;

    bool IsJoined => joinedAt == writer.Starts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf(int[] key, ref Cursor cursor, DomainCheck? check, Span at)
    {
        Join();
        if (distinct == entries.Count)
        {
            distinct++;
            return Create(key, entry: -1, check, at);
        }
        cursor.InRound(writer.Problem.RowCount);
        var known = searched;
        int entry = known.entries.Find(key, ref cursor);
        int column = known.columnOfEntry.Find(entry);
        if (column >= 0)
            return column;
        return known == this ? Create(key, entry, check, at) : NewInShare(key, check, at);
    }

    /// <summary>Gives the variable its family in the problem being written, if it has none yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Join()
    {
        if (!IsJoined)
            JoinProblem();
    }

    /// <summary>For a key that is known to be in the domain, and is looked up once.</summary>
    public int ColumnOf(int[] key, Span at)
    {
        Cursor cursor = default;
        return ColumnOf(key, ref cursor, null, at);
    }

    /// <summary>Runs a walk in which no key comes twice. If it is the first to use the variable, none has to be looked up.</summary>
    public void WithDistinctKeys(Func<bool> walk)
    {
        if (Whole is not null || State.Levels.Keys.Count > 0)
        {
            walk();
            return;
        }
        distinct = 0;
        try
        {
            walk();
        }
        finally
        {
            distinct = -1;
        }
    }

    public bool HasColumn(int entry) => IsJoined && columnOfEntry.Find(entry) >= 0;

    public void Renumber(int entry, int column) => columnOfEntry.Set(entry, column);

    /// <summary>Each set holds the columns that agree in all but the last index.</summary>
    public void AddSosSets()
    {
        if (Symbol.Type is not (VariableType.Sos1 or VariableType.Sos2) || writer.Relaxed || Symbol.Arity == 0)
            return;
        var (groups, lastPlace) = (new TupleTable(Symbol.Arity - 1), State.Domain.LastPlace());
        List<List<(int Column, int Place)>> members = [];
        foreach (int entry in State.Domain.InOrder(entries, HasColumn))
        {
            int[] key = entries.Tuples[entry].ToArray();
            int group = groups.Add(key.AsSpan(..^1));
            if (group == members.Count)
                members.Add([]);
            int place = lastPlace(key);
            members[group].Add((columnOfEntry.Find(entry), place > 0 ? place : members[group].Count + 1));
        }
        int names = writer.AddFamily(new Family($"{Symbol.Name}.sos", groups.Tuples, Symbol.Span) { IsHelper = true });
        writer.Problem.SosSets.AddRange(
            members.Select(
                (set, group) =>
                    new SosSet(
                        new(names, group),
                        Symbol.Type == VariableType.Sos1 ? 1 : 2,
                        [.. set.Select(member => member.Column)],
                        [.. set.Select(member => member.Place)]
                    )
            )
        );
    }

    void JoinProblem()
    {
        (joinedAt, entries, uniform) = (writer.Starts, State.Levels.Keys, null);
        searched = Whole is { IsJoined: true } ? Whole : this;
        // A share keeps its new entries to itself, and leaves their bounds to the merge.
        if (Whole is not null)
            (entries, uniform) = (new TupleTable(Symbol.Arity), (0, 0, ColumnKind.Continuous));
        columnOfEntry.Clear();
        bool isFree = Symbol is { Type: VariableType.Unstated, Lower: null, Upper: null };
        family = writer.AddFamily(new Family(Symbol.Name, entries.Tuples, Symbol.Span) { IsFreeByDefault = isFree }, this);
    }

    int NewInShare(int[] key, DomainCheck? check, Span at)
    {
        Cursor cursor = default;
        int entry = entries.Find(key, ref cursor);
        return HasColumn(entry) ? columnOfEntry.Find(entry) : Create(key, entry, check, at);
    }

    int Create(int[] key, int entry, DomainCheck? check, Span at)
    {
        check?.Require(key, at);
        if (entry < 0)
            entry = entries.Append(key);
        var (lower, upper, kind) = uniform ?? Describe(key, at);
        int column = writer.AddColumn(new EntryName(family, entry), lower, upper, kind);
        columnOfEntry.Set(entry, column);
        if (writer.Problem.TermColumns.Count > State.Store.Limits.Nonzeros)
            throw new DiagnosticException(GenerationMessages.TooManyNonzeros(at, State.Store.Limits.Nonzeros));
        State.Store.CheckSize(column + 1, "columns", at);
        return column;
    }

    (double Lower, double Upper, ColumnKind Kind) Describe(int[] key, Span at)
    {
        bool held = State.Held?.At(key) == 1,
            relaxed = held || writer.Relaxed || State.Relaxed?.At(key) == 1;
        var (lower, upper) = held ? (State.Read(Suffix.L, key, at), State.Read(Suffix.L, key, at)) : (State.Lower(key), State.Upper(key));
        if (!(lower < double.PositiveInfinity && upper > double.NegativeInfinity))
            throw new DiagnosticException(
                GenerationMessages.BadBounds(
                    at,
                    State.Store.Labels.Entry(Symbol.Name, key),
                    Numbers.Readable(lower),
                    Numbers.Readable(upper)
                )
            );
        var kind = Symbol.Type switch
        {
            VariableType.Binary or VariableType.Integer when !relaxed || (held && double.IsInteger(lower) && !writer.Relaxed) =>
                ColumnKind.Integer,
            VariableType.SemiContinuous when !relaxed => ColumnKind.SemiContinuous,
            VariableType.SemiInteger when !relaxed => ColumnKind.SemiInteger,
            _ => ColumnKind.Continuous,
        };
        if (relaxed && !held && Symbol.Type is VariableType.SemiContinuous or VariableType.SemiInteger)
            (lower, upper) = (Math.Min(0, lower), Math.Max(0, upper));
        uniform = State.IsUniform ? (lower, upper, kind) : null;
        return (lower, upper, kind);
    }
}
