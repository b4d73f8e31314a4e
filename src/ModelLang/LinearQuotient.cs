namespace ModelLang;

/// <summary>Divides one expression by another.</summary>
public static class LinearQuotient
{
    // F# does not see an extension. As an operator of Linear, this would make it take the d of x / d for an expression, and not a float.
    extension(Linear)
    {
        /// <summary>The quotient.</summary>
        public static Linear operator /(Linear dividend, Linear divisor) => Linear.Quotient(dividend, divisor);
    }
}
