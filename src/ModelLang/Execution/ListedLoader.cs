using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Data.Host;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;

namespace ModelLang.Execution;

/// <summary>Stores the members and bounds of a model that was built in code.</summary>
static class ListedLoader
{
    public static void Load(ListedData data, Store store)
    {
        if (data is ListedMembers members)
            Load(members, store);
        else
            Load((ListedBounds)data, store);
    }

    static void Load(ListedMembers listed, Store store)
    {
        var members = listed.Members.In(store.Labels);
        if (listed.Members.FirstRepeated is { } repeated)
            throw new DiagnosticException(HostMessages.SharedLabel(listed.Symbol.Name, store.Labels.Texts(members[repeated])));
        store[listed.Symbol].Replace([], new TupleTable(members), default);
    }

    static void Load(ListedBounds bounds, Store store)
    {
        var (state, key) = (store[bounds.Variable.Symbol], new ListedKey(bounds.Variable.Sets, store.Labels));
        int next = 0;
        foreach (double value in bounds.Values.Span)
            state.Write(bounds.Suffix, key.Load(bounds.Positions, ref next), value);
    }
}
