using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// Finds subtour inequalities that a fractional solution breaks. If nodes on both sides of a cut are visited, an arc crosses it:
/// <c>arcs out of S ≥ visit(k) + visit(r) − 1</c> for k in S and r outside. The weakest cut between two nodes comes from a maximum flow.
/// </summary>
static class SubtourCuts
{
    const double Negligible = 1e-9,
        Worthwhile = 1e-3;

    /// <summary>Forms that no tour makes negative, and that these levels do.</summary>
    public static List<LinearForm> Violated(Circuit circuit, double[] levels)
    {
        List<LinearForm> cuts = [];
        int count = circuit.Nodes.Length;
        if (count < 4)
            return cuts;
        var visits = CircuitFlow.Visits(circuit);
        double[] visited = Array.ConvertAll(visits, visit => visit.ValueAt(levels));
        int root = Enumerable.Range(0, count).MaxBy(node => visited[node] + (visits[node].Columns.Length == 0 ? Worthwhile : 0));
        var support = circuit
            .Arcs.Select(arc => (arc.Tail, arc.Head, Level: arc.Chosen.ValueAt(levels)))
            .Where(arc => arc.Tail != arc.Head && arc.Level > Negligible)
            .ToArray();
        var network = new Network(count, support);
        bool[] covered = new bool[count];
        foreach (int node in Enumerable.Range(0, count).OrderByDescending(node => visited[node]))
        {
            if (
                node == root
                || covered[node]
                || network.CutBelow(visited[node] + visited[root] - 1 - Worthwhile, node, root) is not { } inside
            )
                continue;
            // By the degree rows, the arcs out of S are its visits less the arcs within it. The shorter spelling is used.
            var members = Enumerable.Range(0, count).Where(member => inside[member]).ToList();
            var leaving =
                2 * members.Count > count
                    ? circuit.Arcs.Where(arc => inside[arc.Tail] && !inside[arc.Head]).Select(arc => arc.Chosen)
                    : circuit
                        .Arcs.Where(arc => inside[arc.Tail] && inside[arc.Head])
                        .Select(arc => -arc.Chosen)
                        .Append(LinearForm.Number(members.Count));
            cuts.Add(LinearForm.Sum([.. leaving, 1 - visits[node] - visits[root]]));
            members.ForEach(member => covered[member] = true);
        }
        return cuts;
    }

    /// <summary>Edge 2a is arc a, and edge 2a + 1 is its reverse.</summary>
    sealed class Network(int count, (int Tail, int Head, double Level)[] arcs)
    {
        readonly ILookup<int, int> edges = Enumerable
            .Range(0, 2 * arcs.Length)
            .ToLookup(edge => edge % 2 == 0 ? arcs[edge / 2].Tail : arcs[edge / 2].Head);

        /// <summary>The source's side of a cut with less than this capacity, or null if there is none.</summary>
        public bool[]? CutBelow(double capacity, int source, int sink)
        {
            double[] room = [.. arcs.SelectMany(arc => new[] { arc.Level, 0 })];
            for (double sent = 0; sent < capacity;)
            {
                int?[] reachedBy = Reach(source, room);
                if (reachedBy[sink] is null)
                    return Array.ConvertAll(reachedBy, edge => edge is not null);
                List<int> path = [];
                for (int node = sink; node != source; node = HeadOf(path[^1] ^ 1))
                    path.Add(reachedBy[node]!.Value);
                double amount = path.Min(edge => room[edge]);
                path.ForEach(edge => (room[edge], room[edge ^ 1]) = (room[edge] - amount, room[edge ^ 1] + amount));
                sent += amount;
            }
            return null;
        }

        int HeadOf(int edge) => edge % 2 == 0 ? arcs[edge / 2].Head : arcs[edge / 2].Tail;

        int?[] Reach(int source, double[] room)
        {
            int?[] reachedBy = new int?[count];
            reachedBy[source] = -1;
            for (Queue<int> frontier = new([source]); frontier.TryDequeue(out int node);)
            {
                foreach (int edge in edges[node].Where(edge => room[edge] > Negligible && reachedBy[HeadOf(edge)] is null))
                {
                    reachedBy[HeadOf(edge)] = edge;
                    frontier.Enqueue(HeadOf(edge));
                }
            }
            return reachedBy;
        }
    }
}
