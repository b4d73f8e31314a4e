namespace ModelLang.Evaluation;

/// <summary>Knuth's subtractive generator, started and read as GAMS does, so that a listing draws the same data here.</summary>
sealed class RandomDraws
{
    public const int DefaultSeed = 3141;
    const int Modulus = 1_000_000_000;
    readonly int[] state = new int[56];
    int remaining;

    public RandomDraws(int seed)
    {
        int previous = state[55] = (int)(Math.Abs((long)seed) % Modulus), current = 1;
        for (int i = 1; i < 55; i++)
        {
            state[21 * i % 55] = current;
            (previous, current) = (current, Wrap(previous - current));
        }
        for (int discarded = 0; discarded < 3; discarded++)
            Refill();
    }

    /// <summary>From 0 up to, but not including, 1.</summary>
    public double Uniform()
    {
        if (remaining == 0)
        {
            Refill();
            remaining = 55;
        }
        return (double)state[remaining--] / Modulus;
    }

    /// <summary>By the Box-Muller transform of two uniform draws. GAMS's own method is not published.</summary>
    public double Normal() => Math.Sqrt(-2 * Math.Log(1 - Uniform())) * Math.Cos(2 * Math.PI * Uniform());

    static int Wrap(int difference) => difference < 0 ? difference + Modulus : difference;

    void Refill()
    {
        for (int i = 1; i <= 55; i++)
            state[i] = Wrap(state[i] - state[i <= 24 ? i + 31 : i - 24]);
    }
}
