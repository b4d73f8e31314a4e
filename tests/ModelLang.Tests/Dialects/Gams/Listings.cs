using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Gams;

/// <summary>Runs GAMS listings, and holds each one's port to the same result.</summary>
static class Listings
{
    public const string Bakery = """
        $title A bakery's week
        $onText
          Ovens bake breads over three days.
        $offText
        $eolCom //
        $set days 3
        Sets b breads / rye, whole-wheat 'with seeds' /
             d days   / d1*d%days% /
             late(d)  / d3, d2 /
        Alias (d, e);

        Table need(b,*) hours and margin in $ a tray
                       hours   margin
           rye           2       30
           whole-wheat           45
           +           flour
           rye          1.5
           whole-wheat   2
        Parameter flour(d) sacks / (d1,d2) 12, d3 = 6 /
        Scalar oven hours a day / 10 /;   // one oven

        * What to decide.
        Variables bake(b,d) trays, store(d), profit;
        Integer Variable bake; Positive Variable store;
        Equations hours(d) oven time
                  sacks(d) flour balance
                  total;
        hours(d)$late(d).. sum(b, need(b,'hours')*bake(b,d)) =l= oven;
        sacks(d).. store(d-1) + flour(d) =e= store(d) + sum{b, need[b,"flour"]*bake(b,d)};
        total..    profit =e= sum((b,d), need(b,'margin')*bake(b,d)) - sum(e$(not e.last), store(e));
        bake.up('whole-wheat',d) = 4;
        Model week / all /;
        option optcr = 0, limrow = 0, mip = cplex;
        week.optfile = 1;
        Solve week using mip maximizing profit
        file out / '' /;
        loop(d$(week.modelstat = %modelStat.optimal%), put out d.tl:4, store.l(d):6:1 /);
        display profit.l
        """;

    public static string Output(string listing)
    {
        var model = Model.Parse(listing, new() { Dialect = Dialect.Gams });
        string output = model.Run().Output;
        Assert.Equal(output, Model.Parse(model.ToMdl()).Run().Output);
        return output.TrimEnd('\n');
    }

    /// <summary>The value of an expression after some statements.</summary>
    public static string Value(string before, string expression) =>
        Output($"{before}\nscalar theValue;\ntheValue = {expression};\nfile log / '' /;\nput log theValue:0:3;").TrimEnd('0').TrimEnd('.');

    public static double Optimum(string listing)
    {
        var model = Model.Parse(listing, new() { Dialect = Dialect.Gams });
        Assert.Equal(model.ToLp(), Model.Parse(model.ToMdl()).ToLp());
        return Mdl.Optimum(listing, Dialect.Gams);
    }

    public static string Port(string listing) => Trees.Reprint(listing, Dialect.Gams);
}
