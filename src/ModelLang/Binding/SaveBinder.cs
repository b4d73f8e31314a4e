using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>Writes symbols to a file, or with <see cref="Display.Each"/> one table. <see cref="Aliases"/> go only to a GDX file.</summary>
sealed record Save(Display Content, DataFile File, Bound Path, Span Span) : BoundStatement(Span)
{
    public IReadOnlyList<(string Name, SetSymbol Set)> Aliases { get; init; } = [];

    /// <summary>No items were named, so the content is every symbol declared so far.</summary>
    public bool TakesAll { get; init; }
}

/// <summary>Gives a variable or an equation the records that a GDX file has for it.</summary>
sealed record LoadResults(Symbol Symbol, DataFile File, Bound Path, Span Span) : BoundStatement(Span);

/// <summary>Binds <c>save</c>, and <c>data</c> for results.</summary>
sealed class SaveBinder(Scope scope, ExpressionBinder values, CommandBinder commands)
{
    public static Bound PathOf(DataFile file, ExpressionBinder values) =>
        file.Computed is null ? new TextConstant(file.Path, file.Span) : values.Of(ValueKind.Text, file.Computed);

    public Save Bind(SaveStatement save)
    {
        var path = PathOf(save.File, values);
        if (save.Items.IsEmpty && save.Each is null)
            return Everything(save, path);

        var content = commands.BindDisplay(save.Items.Select(item => item.Value), save.Each, save.Span);
        DisplayItem[] items = [.. content.Items.Zip(save.Items, (bound, written) => bound with { Title = TitleOf(written, bound) })];
        foreach (var (item, written) in items.Zip(save.Items))
        {
            if (save.Each is null && item is ShowSet)
                scope.Fail(GdxMessages.NeedsWholeSymbol(written.Value.Span));
        }

        return new(content with { Items = items }, save.File, path, save.Span);
    }

    public LoadResults? Bind(DataStatement data)
    {
        if (data.Data is not [DataFile file]
            || scope.Find(data.Symbol.Text) is not ((VariableSymbol or EquationSymbol) and { IsDefined: false }))
            return null;
        return new(scope.Use(data.Symbol)!, file, PathOf(file, values), data.Span);
    }

    /// <summary>A symbol is saved under the name that the statement gives it, which may be an alias.</summary>
    static string TitleOf(SaveItem written, DisplayItem bound) =>
        written.Title ?? (written.Value is Reference named && bound is ShowSymbol or ShowValue && named.Suffix is null
            ? named.Name.Text
            : bound.Title);

    Save Everything(SaveStatement save, Bound path)
    {
        scope.ReadsMarginals = true;
        var symbols = scope.Symbols.Where(symbol => symbol is not ModelSymbol).ToList();
        symbols.ForEach(symbol => symbol.IsUsed = true);
        DisplayItem[] items = [.. symbols.Select(symbol => new ShowSymbol(symbol.Name, symbol, null, default))];
        return new(new(items, null, save.Span), save.File, path, save.Span) { Aliases = [.. scope.Aliases], TakesAll = true };
    }
}
