namespace ModelLang.Routing;

/// <summary>
/// Room that several loads share. On each leg it has what is still to be delivered and what has been collected so far, and together they
/// are at most the capacity. Both are by node, and zero at the depot.
/// </summary>
sealed record Hold(double[] Delivered, double[] Collected, double Capacity)
{
    public bool IsSameAs(Hold other) =>
        Capacity == other.Capacity && Delivered.SequenceEqual(other.Delivered) && Collected.SequenceEqual(other.Collected);
}
