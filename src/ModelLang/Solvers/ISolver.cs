namespace ModelLang.Solvers;

/// <summary>One instance of a native solver. It is made, used and disposed of on one thread, for one request at a time.</summary>
interface ISolver : IDisposable
{
    /// <summary>The reply is the solver's own word, which nobody has checked.</summary>
    Reply Solve(Request request, IWatcher watcher);

    /// <summary>What is wrong with one of the solver's own options, or null.</summary>
    OptionFault? Check(OptionValue option);
}

/// <summary>What a solver hears and tells while it works. Any thread may use it, and it never throws.</summary>
interface IWatcher
{
    /// <summary>Asks the solver to end with what it has.</summary>
    CancellationToken Stop { get; }

    /// <summary>The request's cutoff, or a tighter one that has come since. A solver need not follow it.</summary>
    double? Cutoff { get; }

    /// <summary>Hands over the levels of a better solution.</summary>
    void Found(double[] levels);

    /// <summary>Tells the bound on the objective that is proved so far.</summary>
    void Proved(double bound);
}
