namespace ModelLang.FSharp.Measured

open Microsoft.FSharp.Core.LanguagePrimitives
open ModelLang.FSharp
open ModelLang.FSharp.Measured

/// Reads a solution in the units of its model. A marginal is in the objective's unit over that of its row or variable.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Solution =

    /// Marginals would get a wrong unit from any objective but the one that was optimised last.
    let private requireOptimised (objective: Objective<'o>) (solution: Solution) =
        let optimised = (Seq.last solution.Run.Solves).ObjectiveName

        if optimised <> objective.Name then
            invalidArg (nameof objective) $"The marginals are those of %s{optimised}, not of %s{objective.Name}."

    /// The value of an expression.
    let value (expression: Linear<'u>) (solution: Solution) = FloatWithMeasure<'u>(Solution.value expression.Unitless solution)

    /// The value of an objective.
    let objectiveOf (objective: Objective<'u>) (solution: Solution) = FloatWithMeasure<'u>(Solution.level objective.Name solution)

    /// The levels of a variable. An entry that is zero can be looked up too.
    let levelsOf (variable: Variable<'Key, 'u>) (solution: Solution) = (Solution.levelsOf variable.Unitless solution).In<'u>()

    /// The nonzero levels of a variable, as a map.
    let values (variable: Variable<'Key, 'u>) (solution: Solution) = Map(levelsOf variable solution)

    /// The levels of an equation: the value of each row's variable terms, moved to the left.
    let activities (equation: Equation<'Key, 'u>) (solution: Solution) = (Solution.activities equation.Unitless solution).In<'u>()

    /// The marginals of a variable: the objective's change for each unit of a bound.
    let reducedCosts (objective: Objective<'o>) (variable: Variable<'Key, 'u>) (solution: Solution) =
        requireOptimised objective solution
        (Solution.reducedCosts variable.Unitless solution).In<'o / 'u>()

    /// The marginals of an equation: the objective's change for each unit of a right-hand side.
    let marginalsOf (objective: Objective<'o>) (equation: Equation<'Key, 'u>) (solution: Solution) =
        requireOptimised objective solution
        (Solution.marginalsOf equation.Unitless solution).In<'o / 'u>()

    /// The marginal of a single row.
    let marginalOf (objective: Objective<'o>) (row: SingleRow<'u>) (solution: Solution) =
        requireOptimised objective solution
        FloatWithMeasure<'o / 'u>(Solution.marginal row.Name solution)
