namespace ModelLang.Syntax;

/// <summary>What may follow the name of a variable, equation or objective. Names ignore case.</summary>
enum Suffix
{
    /// <summary>The level. An equation's is the value of its variable terms, moved to the left.</summary>
    L,

    /// <summary>The marginal: the objective's change for each unit of right-hand side or bound.</summary>
    M,

    Lo,
    Up,

    /// <summary>Assigning it sets both bounds and the level of a variable.</summary>
    Fx,

    /// <summary>The distance from the level to the nearer bound. It can only be read.</summary>
    Slack,

    /// <summary>While <c>yes</c>, the variable is held at its current level, and its bounds are kept for later.</summary>
    Held,

    /// <summary>While <c>yes</c>, the variable takes any value within its bounds, whatever its type.</summary>
    Relaxed,

    /// <summary>While <c>yes</c>, the equation's row is left out of solves.</summary>
    Dropped,

    /// <summary>
    /// After an unbounded solve, the direction in which a variable's level can run; after an infeasible linear one, that in which an
    /// equation's marginal can. It can only be read.
    /// </summary>
    Ray,
}

/// <summary>What may follow the name of a model, or <c>solve</c> for the last solve. Names ignore case.</summary>
enum ModelAttribute
{
    /// <summary>
    /// The label <c>optimal</c>, <c>feasible</c>, <c>infeasible</c>, <c>unbounded</c>, <c>limit</c>, <c>error</c> or <c>unsolved</c>.
    /// </summary>
    Status,

    /// <summary>1 if there is a solution.</summary>
    Solved,

    Objective, Bound, Gap, Seconds, Rows, Columns, Nonzeros, Integers,

    /// <summary>GAMS's status codes.</summary>
    ModelStat, SolveStat,

    /// <summary>These three can be assigned, and then beat <c>option</c> for that model: seconds, relative gap and absolute gap.</summary>
    TimeLimit, GapLimit, AbsoluteGapLimit,
}
