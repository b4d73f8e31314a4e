namespace ModelLang.Building;

/// <summary>
/// Adds up expressions, and packs the small ones as they come, so that their nodes die young. A coefficient is the product of its
/// factors from the outside in, to the last bit, so only what has at most one factor other than a sign is packed.
/// </summary>
sealed class Summation
{
    /// <summary>Copying no more than this keeps a sum of sums of sums linear in time.</summary>
    const int MostCopied = 64;
    readonly List<Node> parts = [];
    Packed? run;

    public static Node Of(IEnumerable<Linear> terms)
    {
        var sum = new Summation();
        foreach (var term in terms)
            sum.Add(term.Node);
        sum.EndRun();
        return sum.parts is [var only] ? only : new Total([.. sum.parts]);
    }

    static bool IsSmall(Node node, bool isScaled, ref int room)
    {
        room -= node is Packed packed ? packed.Count : 1;
        if (room < 0)
            return false;
        switch (node)
        {
            case Multiple multiple:
                bool scales = Math.Abs(multiple.Factor) != 1;
                return !(scales && isScaled) && IsSmall(multiple.Operand, scales || isScaled, ref room);
            case Total total:
                foreach (var term in total.Terms)
                {
                    if (!IsSmall(term, isScaled, ref room))
                        return false;
                }
                return true;
            default:
                return node is Entry or Number || (node is Packed && !isScaled);
        }
    }

    void Add(Node term)
    {
        int room = MostCopied;
        if (IsSmall(term, isScaled: false, ref room))
        {
            Pack(term, 1);
            return;
        }
        EndRun();
        parts.Add(term);
    }

    void Pack(Node node, double factor)
    {
        switch (node)
        {
            case Entry entry:
                (run ??= new()).Add(entry, factor);
                break;
            case Multiple { Factor: not 0 } multiple:
                Pack(multiple.Operand, factor * multiple.Factor);
                break;
            case Total total:
                foreach (var term in total.Terms)
                    Pack(term, factor);
                break;
            case Packed packed:
                (run ??= new()).Add(packed, factor);
                break;
            case Number:
                parts.Add(factor == 1 ? node : new Multiple(factor, node));
                break;
        }
    }

    void EndRun()
    {
        if (run is not null)
            parts.Add(run);
        run = null;
    }
}
