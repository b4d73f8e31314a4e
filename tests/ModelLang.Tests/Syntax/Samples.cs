namespace ModelLang.Tests.Syntax;

/// <summary>Programs that between them hold every form of <c>.mdl</c>, each laid out as the printer writes it.</summary>
static class Samples
{
    public const string Declarations = """
        // Sets, in every form.
        //
        //   An indented line.
        sets
          plants  "where it is made" / Lyon, "St. Gallen" /,  // two for now
          // Buyers come next.
          markets "where it is sold" / Basel "a port", new-york /;

        set weeks = 1..8 by 2;
        set lanes(plants, markets) / Lyon.(Basel, new-york), #plants.Basel /;
        set near(p in plants) within markets default {};
        set pairs within * cross * required;
        set shifts / s01*s12 "day", night /;
        singleton set home(plants) / Lyon /;
        set table links(plants, markets) from "data\\new.csv" sheet "km" range "B2:F9";
        alias (plants, sources, origins);
        scalars rate / -0.5 /, ceiling / inf /;
        integer parameter trucks(plants) >= 0, < 9, in weeks default 1 / 3 / Lyon 2 /;
        symbolic parameter boss(plants) required / Lyon "A. \"Bo\" Cé" /;
        parameter price(*) from "p.csv" keys "from", "to" column "diesel" no header decimal "," delimiter ";" encoding "utf-8";
        parameter load(p in plants where p <> "Lyon") = card(markets) ** 2;
        table cost(plants, markets) "euros" default 7
          |              | Basel | new-york |
          | Lyon         |   4.1 |          |
          | "St. Gallen" |   eps |       na |
          +
          |      | Ghent |
          | Lyon | 1e-07 |;
        data trucks / "St. Gallen" 4 /;
        data plants / Porto /;
        data table cost
          |       | Basel |
          | Porto |    -3 |;
        positive variables ship(plants, markets) >= 1, <= 9, stock(weeks);
        semicont variable batch <= 5;
        variable total = sum(lanes, ship(lanes));
        equation cap(p in plants) "at most".. 2 <= sum(m in near(p), ship(p, m)) <= trucks(p);
        equations flow(weeks), idle;
        flow(weeks)$(ord(weeks) > 1).. stock(weeks--1) =n= stock(weeks - 1);
        idle$rate.. batch = 0 implies total <= 0;
        equation tour.. circuit((p, m) in lanes, ship(p, m));
        maximize profit "euros".. -total + 3;
        model plan "all of it" / all - idle, profit /;
        """;

    public const string Script = """
        set s / a, b /;
        scalars n, k;
        parameter p(s);
        option solver = highs;
        option highs.presolve = "off";
        p(s)$(not p(s)) = -(-1) + 2 * (3 - n) / (-k);
        p(i in s where i not in {"a"} or (n > 1 and k < 2)) = smax(s$p(s), p(s))$n$k;
        each(i in s) p(next(i)) = forall(j in s union s diff s inter s, p(j) >= 0);

        loop(i in s, j in s where i <> j,
          // Each pair in turn.
          continue$(n > 3);
          if(n = 1,
            break 2;
          elseif n = 2,
            abort$k "too far", n;
          else
            stop;  // done
          );
        );
        while(n < 3,
          n = n + 1;
        );
        for(n = 9 downto 1 by 2,
          solve plan using rmip maximizing profit("a");
          solve;
        );
        repeat
          clear p, k;
        until solve.status = "optimal";
        each(i in s) display p(i), 2 * x.l(i);
        assert n > 0 "n is positive";
        printf "%d\t%s\n", n, "a" to "out.txt" append;
        """;
}
