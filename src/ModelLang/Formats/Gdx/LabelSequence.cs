namespace ModelLang.Formats.Gdx;

/// <summary>A GDX file has one order for all labels. This finds one that keeps each set's own order, wherever the sets agree.</summary>
static class LabelSequence
{
    /// <summary>
    /// The labels of some lists, each after those that any list puts before it. Where lists disagree, the earlier one wins.
    /// </summary>
    public static List<int> Merge(IEnumerable<int[]> lists)
    {
        OrderedDictionary<int, List<int>> followers = [];
        Dictionary<int, int> waiting = [];
        foreach (int[] list in lists)
        {
            for (int place = 0; place < list.Length; place++)
            {
                followers.TryAdd(list[place], []);
                waiting[list[place]] = waiting.GetValueOrDefault(list[place]) + (place > 0 ? 1 : 0);
                if (place > 0)
                    followers[list[place - 1]].Add(list[place]);
            }
        }

        PriorityQueue<int, int> ready =
            new(followers.Keys.Where(label => waiting[label] == 0).Select(label => (label, followers.IndexOf(label))));
        List<int> order = [];
        for (int earliest = 0; order.Count < followers.Count;)
        {
            int label = ready.Count > 0 ? ready.Dequeue() : followers.GetAt(earliest++).Key;
            if (!waiting.Remove(label))
                continue;
            order.Add(label);
            foreach (int follower in followers[label])
            {
                if (waiting.ContainsKey(follower) && --waiting[follower] == 0)
                    ready.Enqueue(follower, followers.IndexOf(follower));
            }
        }

        return order;
    }
}
