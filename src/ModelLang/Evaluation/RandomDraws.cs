namespace ModelLang.Evaluation;

/// <summary>Knuth's subtractive generator, started and read as GAMS does, so that a listing draws the same data here.</summary>
sealed class RandomDraws
{
    public const int DefaultSeed = 3141;
    const int Modulus = 1_000_000_000;
    readonly int[] state = new int[56];
    int remaining;
    double? spareNormal;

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

    /// <summary>By Marsaglia's polar method, which gives two draws at a time.</summary>
    public double Normal()
    {
        if (spareNormal is { } spare)
        {
            spareNormal = null;
            return spare;
        }
        double a, b, square;
        do
        {
            (a, b) = (2 * Uniform() - 1, 2 * Uniform() - 1);
            square = a * a + b * b;
        }
        while (square is >= 1 or 0);
        double scale = Math.Sqrt(-2 * Math.Log(square) / square);
        spareNormal = b * scale;
        return a * scale;
    }

    static int Wrap(int difference) => difference < 0 ? difference + Modulus : difference;

    void Refill()
    {
        for (int i = 1; i <= 55; i++)
            state[i] = Wrap(state[i] - state[i <= 24 ? i + 31 : i - 24]);
    }
}
