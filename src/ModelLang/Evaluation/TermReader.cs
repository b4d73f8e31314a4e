using ModelLang.Binding;
using ModelLang.Data.Host;

namespace ModelLang.Evaluation;

/// <summary>Reads the packed terms of a model that was built in code, one after another.</summary>
sealed class TermReader(ListedTerms listed, Store store)
{
    readonly ListedKey[] keys = Array.ConvertAll(listed.Variables, variable => new ListedKey(variable.Sets, store.Labels));
    int nextCode;
    int nextTerm;

    /// <summary>The value of the terms at the current levels.</summary>
    public static double Level(ListedTerms listed, Store store)
    {
        var reader = new TermReader(listed, store);
        double sum = 0;
        for (int k = 0; k < listed.Terms.Factors.Count; k++)
        {
            var (variable, key, factor) = reader.Next();
            sum += factor * store[listed.Variables[variable].Symbol].Levels.At(key);
        }
        return sum;
    }

    /// <summary>The variable is a position in <see cref="ListedTerms.Variables"/>. The key holds until the next call.</summary>
    public (int Variable, int[] Key, double Factor) Next()
    {
        var terms = listed.Terms;
        int variable = terms.Codes[nextCode++];
        int[] key = keys[variable].Load(terms.Codes, ref nextCode);
        return (variable, key, listed.Scale * terms.Factors[nextTerm++]);
    }
}
