using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using ModelLang.Data;
using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

/// <summary>Renders the names of one problem as bytes. Each symbol and label is escaped once; threads that race to do so agree.</summary>
sealed unsafe class NameTable
{
    readonly Problem problem;
    readonly Piece[] symbols;
    readonly TupleList[] tuples;
    readonly Piece?[] words;
    readonly DigitTable digits = new();

    public NameTable(Problem problem)
    {
        this.problem = problem;
        symbols = new Piece[problem.Families.Count];
        tuples = new TupleList[problem.Families.Count];
        for (int family = 0; family < symbols.Length; family++)
        {
            tuples[family] = problem.Families[family].Tuples;
            symbols[family] = new(NameEscape.Symbol(problem.Families[family].Name, tuples[family].Arity == 0));
        }
        words = new Piece?[problem.Labels.WordCount];
    }

    /// <summary>The name with a suffix on its symbol, as in <c>band.lo(Lyon)</c>. This is the slow way, for rare names.</summary>
    public string Text(EntryName name, string suffix = "")
    {
        var tuple = problem.TupleOf(name);
        string symbol = NameEscape.Symbol(problem.Families[name.Family].Name + suffix, tuple.IsEmpty);
        return NameEscape.Shorten(
            tuple.IsEmpty ? symbol : $"{symbol}({string.Join(',', problem.Labels.Texts(tuple).Select(NameEscape.Label))})");
    }

    /// <summary>Writes a name and returns its end. It may scribble on up to 256 bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public byte* Write(byte* start, EntryName name)
    {
        byte* limit = start + NameEscape.LongestName, at = symbols[name.Family].Write(start);
        byte separator = (byte)'(';
        foreach (int label in tuples[name.Family][name.Entry])
        {
            if (at > limit)
                break;
            *at++ = separator;
            separator = (byte)',';
            at = LabelPool.IsWhole(label)
                ? digits.Write(at, (uint)label)
                : (words[LabelPool.WordIndex(label)] ?? Escape(label)).Write(at);
        }
        *at = (byte)')';
        at += separator == ',' ? 1 : 0;
        return at <= limit ? at : WriteShortened(start, name);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    Piece Escape(int label) => words[LabelPool.WordIndex(label)] = new(NameEscape.Label(problem.Labels.Text(label)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    byte* WriteShortened(byte* start, EntryName name) => start + Encoding.ASCII.GetBytes(Text(name), new(start, NameEscape.LongestName));

    /// <summary>
    /// Escaped text, cut just past the longest name. The first sixteen bytes, which are nearly always all, move in one step.
    /// </summary>
    sealed class Piece
    {
        const int Step = 16;
        readonly Vector128<byte> head;
        readonly byte[] whole;
        readonly int length;

        public Piece(string text)
        {
            length = Math.Min(text.Length, NameEscape.LongestName + 1);
            whole = Encoding.ASCII.GetBytes(text[..length].PadRight(Step));
            head = Vector128.Create(whole);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public byte* Write(byte* at)
        {
            head.Store(at);
            if (length > Step)
                WriteWhole(at);
            return at + length;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        void WriteWhole(byte* at) => whole.CopyTo(new Span<byte>(at, length));
    }
}
