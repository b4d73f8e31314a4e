using ModelLang.Diagnostics;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// One chosen arc leaves and one enters each node, and a flow rules out subtours. On each chosen arc it counts the stops still to come,
/// so it falls by one at every node but the root, and a cycle that misses the root cannot close. The root is a node that must be visited;
/// if there is none it is the first that is visited, where <c>seen</c>, a running "or" of the visits, steps from 0 to 1.
/// </summary>
sealed class CircuitFlow(LinearBuilder builder, Circuit circuit)
{
    readonly EntryName name = builder.Original.RowNames[circuit.Row];
    readonly int[] nodes = circuit.Nodes;

    public static void RequireWholeArcs(Problem problem, Circuit circuit, Ranges ranges)
    {
        foreach (var (tail, head, chosen) in circuit.Arcs)
        {
            if (ranges.IsWhole(chosen))
                continue;
            string from = problem.Labels.Text(circuit.Nodes[tail]), to = problem.Labels.Text(circuit.Nodes[head]);
            throw new DiagnosticException(LogicMessages.FractionalArc(circuit.Span, problem.DescribeRow(circuit.Row), from, to));
        }
    }

    /// <summary>For each node, a form that is 1 if it is visited.</summary>
    public static LinearForm[] Visits(Circuit circuit)
    {
        var visits = Array.ConvertAll(circuit.Nodes, _ => LinearForm.Number(1));
        foreach (var arc in circuit.Arcs.Where(arc => arc.Tail == arc.Head))
            visits[arc.Tail] -= arc.Chosen;
        return visits;
    }

    public void Rewrite()
    {
        RequireWholeArcs(builder.Original, circuit, builder.Ranges);
        foreach (var (tail, head, chosen) in circuit.Arcs.Where(arc => !new Interval(0, 1).Contains(builder.Ranges.Declared(arc.Chosen))))
            builder.AddRow(builder.Name(name, "arc", nodes[tail], nodes[head]), chosen, new(0, 1));
        AddDegrees("leave", circuit.Arcs.ToLookup(arc => arc.Tail, arc => arc.Chosen));
        AddDegrees("enter", circuit.Arcs.ToLookup(arc => arc.Head, arc => arc.Chosen));
        var visits = Visits(circuit);
        int root = Array.FindIndex(visits, visit => builder.Ranges.Implied(visit).Lower >= 1);
        if (nodes.Length > 3)
            AddFlow(root, visits);
    }

    void AddDegrees(string suffix, ILookup<int, LinearForm> arcs)
    {
        for (int node = 0; node < nodes.Length; node++)
            builder.AddRow(builder.Name(name, suffix, nodes[node]), LinearForm.Sum(arcs[node]), Interval.Exactly(1));
    }

    void AddFlow(int root, LinearForm[] visits)
    {
        var balances = Array.ConvertAll(nodes, _ => new List<LinearForm>());
        foreach (var (tail, head, chosen) in circuit.Arcs)
        {
            if (tail == head || head == root || chosen is { Columns: [], Constant: 0 })
                continue;
            int most = nodes.Length - (root < 0 ? 1 : tail == root ? 2 : 3);
            var flow = builder.AddContinuous(builder.Name(name, "flow", nodes[tail], nodes[head]), Interval.AtLeast(0));
            builder.AtMost(builder.Name(name, "carry", nodes[tail], nodes[head]), flow, most * chosen);
            balances[head].Add(flow);
            balances[tail].Add(-flow - chosen);
        }
        var seen = LinearForm.Number(0);
        for (int node = 0; node < nodes.Length; node++)
        {
            if (root < 0)
            {
                var before = seen;
                seen = AddSeen(node, before, visits[node]);
                balances[node].Add(nodes.Length * (seen - before));
            }
            // An inequality is enough, and as an equality this row can send the presolve of HiGHS 1.12 into an endless loop.
            if (node != root)
                builder.AddRow(builder.Name(name, "count", nodes[node]), LinearForm.Sum(balances[node]), Interval.AtLeast(0));
        }
    }

    LinearForm AddSeen(int node, LinearForm before, LinearForm visit)
    {
        var seen = builder.AddContinuous(builder.Name(name, "seen", nodes[node]), new(0, 1));
        builder.AtLeast(builder.Name(name, "seen.now", nodes[node]), seen, visit);
        builder.AtLeast(builder.Name(name, "seen.before", nodes[node]), seen, before);
        builder.AtMost(builder.Name(name, "seen.only", nodes[node]), seen, before + visit);
        return seen;
    }
}
