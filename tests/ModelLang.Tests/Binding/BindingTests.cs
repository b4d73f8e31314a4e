using ModelLang.Tests.Support;

namespace ModelLang.Tests.Binding;

public class BindingTests
{
    const string Declared = """
        set plants / Lyon, Porto /, markets / Basel, Ghent /, routes(plants, markets) / Lyon.Basel /;
        scalar T / 3 /, twice = 2 * T;
        parameter demand(markets) / Basel 1 /;
        positive variable ship(plants, markets), spare;
        binary variable open(plants);

        """;

    [Theory]
    [InlineData("display «demnad»;", "'demnad' is not declared. Did you mean 'demand'?")]
    [InlineData("display demand(«Basel»);", "'Basel' is not declared. Declare it before this line; or, if it is a label, write \"Basel\".")]
    [InlineData("scalar «Demand»;", "'Demand' is already declared, as a parameter on line 3.")]
    [InlineData(
        "equation e(m in markets).. «ship(m)» <= 1;",
        "ship takes 2 subscripts, but has 1 here. It is declared over (plants, markets)."
    )]
    [InlineData("equation e(markets).. ship(«plants», markets) <= 1;", "Index plants is not controlled here.")]
    [InlineData("equation e(plants).. sum(«plants», open(plants)) <= 1;", "Index plants is already bound.")]
    [InlineData("equation e(p in plants).. sum(«p» in plants, open(p)) <= 1;", "Index p is already bound.")]
    [InlineData("display sum(«t» in 1..T, 1);", "Index t would hide the scalar T.")]
    [InlineData("display sum(«r» in routes, 1);", "The members of set routes have 2 labels, but 1 would be needed here.")]
    [InlineData("display sum((p, m) in routes, ord(«p»));", "It is not clear which set to count p in.")]
    [InlineData("parameter d(plants, plants) = ord(«plants»);", "plants appears twice in the domain")]
    [InlineData("display sum(m in «demand», 1);", "demand is a parameter, not a set.")]
    [InlineData("equation e.. fact(«spare») <= 1;", "Variable spare cannot be used in fact.")]
    [InlineData("equation e.. 1$(«spare > 0») <= 1;", "Variable spare cannot be used in a condition.")]
    [InlineData("equation e.. «spare + 1»;", "An equation needs a relation.")]
    [InlineData("equation e.. «0 <= spare >= spare»;", "A chain of comparisons must run one way")]
    [InlineData("equation e.. circuit(«p in plants», open(p));", "A circuit needs two free indices")]
    [InlineData("«e».. spare <= 1;", "Equation e is not declared.")]
    [InlineData("equation e.. spare <= 1; «e».. spare <= 2;", "Equation e is already defined")]
    [InlineData("equation «e»; model m / e /; solve m;", "Equation e is in model m, but has no definition")]
    [InlineData("T = «spare» + 1;", "The variable spare has no value of its own here. Write spare.l")]
    [InlineData("display spare.«level»;", "spare has no suffix '.level'.")]
    [InlineData("«spare» = 1;", "The variable spare cannot be assigned.")]
    [InlineData("«twice» = 1;", "The scalar twice is defined on line 2, so it cannot be changed.")]
    [InlineData("T = «\"3\"» + 1;", "Text cannot be used as a number.")]
    [InlineData("T = «mod(1)»;", "mod takes 2 arguments, but has 1 here.")]
    [InlineData("parameter p(plants) / «Lyon».Basel 1 /;", "p takes 1 label in each entry, but this has 2.")]
    [InlineData("option «timeLimt» = 1;", "There is no option 'timeLimt'. Did you mean 'timeLimit'?")]
    [InlineData("if(solve.status = «\"optimum\"», stop);", "No solve has the status 'optimum'.")]
    [InlineData("loop(plants, «set s / b /»;);", "A declaration cannot stand inside a loop")]
    [InlineData("«break»;", "'break' is not inside a loop.")]
    public void A_mistake_gives_one_message_at_its_place(string statement, string message) =>
        Mdl.AssertErrors(Declared + statement, message);

    [Fact]
    public void Independent_errors_of_syntax_names_and_data_come_together() =>
        Mdl.AssertErrors(
            """
            set markets / Basel, Ghent /;
            parameter demand(markets) / «Gent» 280, Basel 1, «basel» 2 /;
            parameter broken(markets) = 1 + «;»
            variable x(markets);
            equation e(m in markets).. x(m) >= broken(m) + «cots»(m) + cots(m);
            equation f(m in markets).. «x(m, m)» >= 0;
            """,
            "'Gent' is not in set markets. Did you mean 'Ghent'?",
            "demand(Basel) is given twice.",
            "",
            "'cots' is not declared.",
            "x takes 1 subscript"
        );

    [Fact]
    public void An_index_may_share_the_name_of_its_set() =>
        Assert.Equal(9, Mdl.Value("sum(i in I, i + card(I) - first(I) - 1)", "set I = 1..3;"));

    [Fact]
    public void Swapped_subscripts_draw_a_warning_even_when_the_labels_fit() =>
        Mdl.AssertWarnings(
            "set a = 1..2, b = 1..2; parameter p(a, b) / 1.2 1 /; display sum(i in a, j in b, «p(j, i)»);",
            "Two subscripts of p seem to be swapped."
        );

    [Fact]
    public void What_is_declared_and_forgotten_draws_a_warning() =>
        Mdl.AssertWarnings(
            """
            set s / a /, «spare» / b /;
            parameter «cost»(s), free(s) default 0;
            positive variable x(s), «y»;
            equation kept(s).. x(s) >= cost(s) + free(s);
            equation «left»(s).. x(s) <= 4;
            model m / kept /;
            solve m;
            scalar reported = sum(s, x.l(s));
            """,
            "The set spare is never used.",
            "Parameter cost is never given data",
            "The variable y is never used.",
            "Equation left is in no model that is solved."
        );
}
