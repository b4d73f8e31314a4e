using System.Runtime.CompilerServices;
using ModelLang.Data;

namespace ModelLang.Evaluation;

/// <summary>Holds the current label of an index. Compiled code refers to it directly.</summary>
sealed class Slot(string? name)
{
    public int Label = LabelPool.None;

    public string? Name { get; } = name;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Fill(Slot[] slots, ReadOnlySpan<int> labels)
    {
        for (int position = 0; position < slots.Length; position++)
            slots[position].Label = labels[position];
    }

    /// <summary>"i = Lyon" for each slot that has a name and a label.</summary>
    public static IEnumerable<string> Describe(Slot[] slots, LabelPool labels) =>
        slots
            .Where(slot => slot.Name is not null && slot.Label != LabelPool.None)
            .Select(slot => $"{slot.Name} = {labels.Text(slot.Label)}");
}

/// <summary>Compiled subscripts. A plain index is read from its slot, and only the others cost a call.</summary>
sealed class Key(Slot?[] slots, Func<int>?[] computed)
{
    public int[] Labels { get; } = new int[slots.Length];

    /// <summary>Fills <see cref="Labels"/>. False if a lag has run off the end of its set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Load()
    {
        int[] labels = Labels;
        for (int position = 0; position < labels.Length; position++)
        {
            if (slots[position] is { } slot)
                labels[position] = slot.Label;
            else if ((labels[position] = computed[position]!()) == LabelPool.None)
                return false;
        }
        return true;
    }
}

/// <summary>The slots that a kept result depends on.</summary>
sealed class Inputs(Slot[] slots)
{
    readonly int[] labels = new int[slots.Length];

    /// <summary>Whether any differs from when this was last asked.</summary>
    public bool HaveChanged()
    {
        bool changed = false;
        for (int k = 0; k < slots.Length; k++)
        {
            changed |= labels[k] != slots[k].Label;
            labels[k] = slots[k].Label;
        }
        return changed;
    }
}
