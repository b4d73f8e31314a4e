using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Workers;

/// <summary>Requests and replies on a <see cref="Wire"/>. A test sees to it that no property is left out.</summary>
static class WireFormat
{
    public static void PutRequest(Wire wire, Request request)
    {
        wire.Put(request.Maximize);
        wire.Put(request.Constant);
        wire.PutAll(request.Cost.Span);
        wire.PutAll(request.ColumnLower.Span);
        wire.PutAll(request.ColumnUpper.Span);
        wire.PutAll(request.Integrality.Span);
        wire.PutAll(request.RowLower.Span);
        wire.PutAll(request.RowUpper.Span);
        wire.PutAll(request.RowStart.Span);
        wire.PutAll(request.TermColumns.Span);
        wire.PutAll(request.TermValues.Span);
        wire.PutAll(request.Switches);
        wire.PutEach(request.OrderedSets, set => PutSet(wire, set));
        wire.PutAll(request.WholeModel);
        wire.PutEach(request.Nodes, node => PutNode(wire, node));
        PutMatrix(wire, request.Hessian);
        wire.PutAll(request.StartColumns);
        wire.PutAll(request.StartLevels);
        PutBasis(wire, request.Basis);
        wire.PutMaybe(request.Cutoff);
        wire.Put(request.Method);
        wire.Put(request.WantsRanges);
        wire.Put(request.Seconds);
        wire.Put(request.Gap);
        wire.Put(request.AbsoluteGap);
        wire.PutMaybe(request.Threads);
        wire.PutMaybe(request.Seed);
        wire.PutEach(request.Options, option => PutOption(wire, option));
    }

    public static Request GetRequest(Wire wire) => new()
    {
        Maximize = wire.Get<bool>(),
        Constant = wire.Get<double>(),
        Cost = wire.GetAll<double>(),
        ColumnLower = wire.GetAll<double>(),
        ColumnUpper = wire.GetAll<double>(),
        Integrality = wire.GetAll<int>(),
        RowLower = wire.GetAll<double>(),
        RowUpper = wire.GetAll<double>(),
        RowStart = wire.GetAll<int>(),
        TermColumns = wire.GetAll<int>(),
        TermValues = wire.GetAll<double>(),
        Switches = wire.GetAll<RowSwitch>(),
        OrderedSets = wire.GetEach(() => new OrderedSet(wire.Get<int>(), wire.GetAll<int>(), wire.GetAll<int>())),
        WholeModel = wire.GetAll<byte>(),
        Nodes = wire.GetEach(() => new ExpressionNode(wire.Get<int>(), wire.Get<Operation>(), wire.GetEach(() => GetForm(wire)))),
        Hessian = wire.Get<bool>() ? new(wire.GetAll<int>(), wire.GetAll<int>(), wire.GetAll<double>()) : null,
        StartColumns = wire.GetAll<int>(),
        StartLevels = wire.GetAll<double>(),
        Basis = GetBasis(wire),
        Cutoff = wire.GetMaybe<double>(),
        Method = wire.Get<Method>(),
        WantsRanges = wire.Get<bool>(),
        Seconds = wire.Get<double>(),
        Gap = wire.Get<double>(),
        AbsoluteGap = wire.Get<double>(),
        Threads = wire.GetMaybe<int>(),
        Seed = wire.GetMaybe<int>(),
        Options = wire.GetEach(() => new OptionValue(wire.GetText(), wire.GetText())),
    };

    public static void PutReply(Wire wire, Reply reply)
    {
        wire.Put(reply.Outcome);
        wire.PutAll(reply.Levels);
        wire.PutMaybe(reply.Objective);
        wire.PutMaybe(reply.Bound);
        wire.PutAll(reply.ColumnDuals);
        wire.PutAll(reply.RowDuals);
        wire.PutAll(reply.Ray);
        PutBasis(wire, reply.Basis);
        wire.PutAll(reply.CostRanges);
        wire.PutAll(reply.SideRanges);
        wire.Put(reply.Iterations);
        wire.Put(reply.Time);
        wire.PutText(reply.Failure);
    }

    public static Reply GetReply(Wire wire) => new(wire.Get<Outcome>())
    {
        Levels = wire.GetAll<double>(),
        Objective = wire.GetMaybe<double>(),
        Bound = wire.GetMaybe<double>(),
        ColumnDuals = wire.GetAll<double>(),
        RowDuals = wire.GetAll<double>(),
        Ray = wire.GetAll<double>(),
        Basis = GetBasis(wire),
        CostRanges = wire.GetAll<Interval>(),
        SideRanges = wire.GetAll<Interval>(),
        Iterations = wire.Get<int>(),
        Time = wire.Get<TimeSpan>(),
        Failure = wire.GetText(),
    };

    static void PutNode(Wire wire, ExpressionNode node)
    {
        wire.Put(node.Column);
        wire.Put(node.Operation);
        wire.PutEach(node.Operands, operand => PutForm(wire, operand));
    }

    static void PutForm(Wire wire, LinearForm form)
    {
        wire.PutAll(form.Columns);
        wire.PutAll(form.Values);
        wire.Put(form.Constant);
    }

    static LinearForm GetForm(Wire wire) => new(wire.GetAll<int>(), wire.GetAll<double>(), wire.Get<double>());

    static void PutMatrix(Wire wire, SymmetricMatrix? matrix)
    {
        wire.Put(matrix is not null);
        if (matrix is null)
            return;
        wire.PutAll(matrix.Start);
        wire.PutAll(matrix.Rows);
        wire.PutAll(matrix.Values);
    }

    static void PutSet(Wire wire, OrderedSet set)
    {
        wire.Put(set.Type);
        wire.PutAll(set.Columns);
        wire.PutAll(set.Positions);
    }

    static void PutOption(Wire wire, OptionValue option)
    {
        wire.PutText(option.Name);
        wire.PutText(option.Value);
    }

    static void PutBasis(Wire wire, Basis? basis)
    {
        wire.Put(basis is not null);
        if (basis is null)
            return;
        wire.PutAll(basis.Columns);
        wire.PutAll(basis.Rows);
    }

    static Basis? GetBasis(Wire wire) => wire.Get<bool>() ? new(wire.GetAll<BasisStatus>(), wire.GetAll<BasisStatus>()) : null;
}
