using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>A piece of an expression whose names are resolved and whose kinds agree.</summary>
abstract class BoundNode(Span span)
{
    public Span Span { get; } = span;

    public virtual IEnumerable<BoundNode?> Children => [];

    /// <summary>The symbol that this node itself reads.</summary>
    public virtual Symbol? Reads => null;

    public bool IsRandom => Descendants().Exists(node => node.Draws);

    /// <summary>Whether evaluating this node itself can draw a random number.</summary>
    protected virtual bool Draws => Reads?.DrawsWhenRead == true;

    /// <summary>This node and all below it.</summary>
    public List<BoundNode> Descendants()
    {
        List<BoundNode> found = [this];
        for (int next = 0; next < found.Count; next++)
        {
            foreach (var child in found[next].Children)
            {
                if (child is not null)
                    found.Add(child);
            }
        }
        return found;
    }

    public IEnumerable<Symbol> SymbolsRead() => Descendants().Select(node => node.Reads).OfType<Symbol>().Distinct();

    /// <summary>The symbols that this node reads, those that their declarations read, and so on.</summary>
    public HashSet<Symbol> SymbolsBehind()
    {
        HashSet<Symbol> found = [];
        Stack<BoundNode> pending = new([this]);
        while (pending.TryPop(out var node))
        {
            foreach (var formula in node.SymbolsRead().Where(found.Add).SelectMany(symbol => symbol.Formulas).OfType<BoundNode>())
                pending.Push(formula);
        }
        return found;
    }

    /// <summary>The indices that this node reads and does not bind itself.</summary>
    public HashSet<IndexVariable> FreeVariables()
    {
        var nodes = Descendants();
        var free = nodes.OfType<IndexRead>().Select(read => read.Variable).ToHashSet();
        free.ExceptWith(nodes.OfType<Binder>().SelectMany(binder => binder.Variables));
        return free;
    }
}
