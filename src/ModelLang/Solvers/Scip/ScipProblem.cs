using ModelLang.Problems;
using static ModelLang.Solvers.Scip.ScipApi;

namespace ModelLang.Solvers.Scip;

/// <summary>A request as the variables and constraints of a SCIP instance, which owns them.</summary>
sealed class ScipProblem
{
    const int Binary = 0, Integer = 1, Continuous = 3;
    readonly nint scip;
    readonly Request request;
    readonly nint[] variables;
    readonly HashSet<int> nodes;
    readonly ScipExpressions? expressions;

    public ScipProblem(nint scip, Request request)
    {
        (this.scip, this.request) = (scip, request);
        Must(SCIPcreateProbBasic(scip, "problem"));
        Must(SCIPsetObjsense(scip, request.Sense));
        Must(SCIPaddOrigObjoffset(scip, request.Constant));
        variables = new nint[request.ColumnCount];
        nodes = [.. request.Nodes.Select(node => node.Column)];
        for (int column = 0; column < variables.Length; column++)
            variables[column] = AddColumn(column);
        using var graph = expressions = nodes.Count == 0 ? null : new ScipExpressions(scip, variables, request.Nodes);
        AddFunctionsInObjective();
        var switches = request.Switches.ToDictionary(each => each.Row, each => variables[each.Column]);
        for (int row = 0; row < request.RowCount; row++)
            AddRow(row, switches.GetValueOrDefault(row));
        foreach (var set in request.OrderedSets)
            AddSet(set);
        if (request.StartColumns.Length > 0)
            AddStart();
    }

    public double[] LevelsOf(nint solution)
    {
        double[] levels = new double[variables.Length];
        _ = SCIPgetSolVals(scip, solution, variables.Length, variables, levels);
        return levels;
    }

    static double Finite(double bound) => Math.Clamp(bound, -Infinity, Infinity);

    nint AddColumn(int column)
    {
        double lower = request.ColumnLower.Span[column], upper = request.ColumnUpper.Span[column];
        bool isInteger = !request.Integrality.IsEmpty && request.Integrality.Span[column] == 1;
        int type = !isInteger ? Continuous : lower >= 0 && upper <= 1 ? Binary : Integer;
        return AddVariable(lower, upper, nodes.Contains(column) ? 0 : request.Cost.Span[column], type);
    }

    /// <summary>SCIP's objective is linear, so a variable stands for the rest and is held on its costly side.</summary>
    void AddFunctionsInObjective()
    {
        int[] costly = [.. nodes.Where(column => request.Cost.Span[column] != 0)];
        if (costly.Length == 0)
            return;
        var functions = new LinearForm(costly, Array.ConvertAll(costly, column => request.Cost.Span[column]), 0);
        nint standIn = AddVariable(-Infinity, Infinity, 1, Continuous);
        expressions!.RequireBeside(functions, standIn, request.Maximize ? Interval.AtLeast(0) : Interval.AtMost(0));
    }

    nint AddVariable(double lower, double upper, double cost, int type)
    {
        Must(SCIPcreateVarBasic(scip, out nint variable, "x", Finite(lower), Finite(upper), cost, type));
        Must(SCIPaddVar(scip, variable));
        nint released = variable;
        Must(SCIPreleaseVar(scip, ref released));
        return variable;
    }

    void AddRow(int row, nint binary)
    {
        double lower = Finite(request.RowLower.Span[row]), upper = Finite(request.RowUpper.Span[row]);
        if (lower == -Infinity && upper == Infinity)
            return;
        var terms = request.RowStart.Span[row]..request.RowStart.Span[row + 1];
        var values = request.TermValues.Span[terms];
        int[] columns = request.TermColumns.Span[terms].ToArray();
        if (binary == 0 && nodes.Count > 0 && Array.Exists(columns, nodes.Contains))
        {
            expressions!.Require(new(columns, values.ToArray(), 0), new(lower, upper));
            return;
        }
        foreach (int column in binary == 0 ? [] : columns.Where(nodes.Contains))
            expressions!.Tie(column);
        nint[] members = Array.ConvertAll(columns, column => variables[column]);
        if (binary == 0)
        {
            Must(SCIPcreateConsBasicLinear(scip, out nint linear, "row", members.Length, members, values, lower, upper));
            Add(linear);
            return;
        }
        if (upper < Infinity)
            AddIndicator(binary, members, values, upper);
        if (lower > -Infinity)
            AddIndicator(binary, members, Array.ConvertAll(values.ToArray(), value => -value), -lower);
    }

    void AddIndicator(nint binary, nint[] members, ReadOnlySpan<double> values, double upper)
    {
        Must(SCIPcreateConsBasicIndicator(scip, out nint indicator, "switch", binary, members.Length, members, values, upper));
        Add(indicator);
    }

    /// <summary>To SCIP, members that follow each other are neighbours. So a zero stands in each gap between positions.</summary>
    void AddSet(OrderedSet set)
    {
        List<nint> members = [];
        for (int member = 0; member < set.Columns.Length; member++)
        {
            if (set.Type == 2 && member > 0 && set.Positions[member] > set.Positions[member - 1] + 1)
                members.Add(AddVariable(0, 0, 0, Continuous));
            members.Add(variables[set.Columns[member]]);
        }
        double[] weights = [.. Enumerable.Range(1, members.Count).Select(place => (double)place)];
        Must(set.Type == 1
            ? SCIPcreateConsBasicSOS1(scip, out nint constraint, "set", members.Count, [.. members], weights)
            : SCIPcreateConsBasicSOS2(scip, out constraint, "set", members.Count, [.. members], weights));
        Add(constraint);
    }

    void Add(nint constraint)
    {
        Must(SCIPaddCons(scip, constraint));
        Must(SCIPreleaseCons(scip, ref constraint));
    }

    void AddStart()
    {
        Must(SCIPcreatePartialSol(scip, out nint start, 0));
        foreach (var (column, level) in request.StartColumns.Zip(request.StartLevels))
            Must(SCIPsetSolVal(scip, start, variables[column], level));
        Must(SCIPaddSolFree(scip, ref start, out _));
    }
}
