using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Porting;

public class DamageTests
{
    const string AmplScript = """
        set N ordered; set L within N cross N; set near {i in N} := {j in N: (i, j) in L}; set S {N} dimen 2 default {};
        param cap {L} >= 0, default 5; param k integer in interval [0, 9] default 1; param kind {N} symbolic in {'a', 'A'} default 'a';
        check {(i, j) in L}: i <> j;
        minimize cost; node bal {i in N}: net_in = if i = last(N) then 2 else if ord(i) = 1 then -2;
        arc flow {(i, j) in L} >= 0, <= cap[i, j], from bal[i], to bal[j] 1, obj cost 3;
        var y {N} in {0, 2}, := 2; var z >= 0, <= 9; var d = z + 1;
        maximize gain: <<{p in 1..k} p; {p in 1..k + 1} -p>> z + sum {i in N: i < 'c'} y[i];
        s.t. either: z <= 1 or z >= 2 and d <= 7;
        problem first: flow, cost, bal;
        data; set N := a b c; set L := (a, *) b c (b, c); set S[a] : a b := c + -; param cap := [a, *] b 1 c .; param: kind := a A;
        model; option relax_integrality 1, cplex_options 'mipgap=0';
        repeat outer while k < 3 { solve first; let k := k + 1; for {i in N} { if k mod 2 then break outer; else continue; } } until k > 5;
        problem Initial; objective gain; fix {i in N} y[i] := 0; drop either; solve;
        printf {i in N}: "%s %d\n", next(i, N, 0) & "x", y[i].lrc; display {i in N} (y[i], kind[i]), bal.dual; print solve_result;
        """;

    const string LingoModel = """
        TITLE damage;
        DATA: n = 3; ENDDATA
        SETS:
          day / MON..WED /: need, x, f; k / 1..n /: w, g; pair(day, day) | &1 #LT# &2 #AND# need(&1) #GE# 0: y, d;
          arc(k, day) / 1 MON, 2 WED /: c;
        ENDSETS
        DATA: need = 1 2 3; w = , 2, ; d = 4 5 6; c = 7; @TEXT() = day, x; ENDDATA
        INIT: x = 1 0 1; ENDINIT
        m = @SIZE(day) - 1; g(1) = 1; @FOR(k(i) | i #GT# 1: g(i) = 2 * g(i - 1));
        SUBMODEL plan:
          [cost] MIN = @SUM(pair(i, j): d * y) + @SUM(day(i): g(i) * x(i)) + @ABS(z - 1);
          @FOR(day(i): [cover] x(i) + x(@WRAP(i + 1, n)) >= need(i); @GIN(x); @BND(0, f, m));
          @BIN(x(@INDEX(day, TUE))); @FREE(z);
        ENDSUBMODEL
        PROCEDURE show: @WRITE(@FORMAT(cost, '5.1f'), 3 * ' ', @WRITEFOR(day(i): day(i), @DUAL(cover(i))), @NEWLINE(1)); ENDPROCEDURE
        CALC: t = 0; @WHILE(t #LT# 2: t = t + 1; @SOLVE(plan); @IFC(@STATUS() #EQ# 0: show; @ELSE @BREAK;);); ENDCALC
        """;

    const string Lindo =
        "! plan\nMAX 2x + 3.5 y - z\nSUBJECT TO\n2) 4x + 3y < 1e1\nlimit) - x + y + z >= -2\nEND\nGIN x\nSUB y 2\nFREE z\nINT 1\n";

    public static TheoryData<Dialect, string> DeepListings => new()
    {
        { Dialect.Ampl, $"param p := {new string('(', 5000)}1{new string(')', 5000)};" },
        { Dialect.Ampl, $"param p := {new string('-', 5000)}1;" },
        { Dialect.Ampl, $"param p := 1{Many(" mod 7")};" },
        { Dialect.Ampl, $"param p := 1{Many("^1")};" },
        { Dialect.Ampl, $"display {Many("{1} ")} 1;" },
        { Dialect.Ampl, $"{Many("if 1 then ")} display 1;" },
        { Dialect.Lingo, $"x >= {new string('(', 5000)}1{new string(')', 5000)};" },
        { Dialect.Lingo, $"x >= 1{Many("^1")};" },
        { Dialect.Lingo, $"SETS: s /1/; ENDSETS {Many("@FOR(s: ")} x >= 1 {new string(')', 5000)};" },
        { Dialect.Lingo, "PROCEDURE again: again; ENDPROCEDURE CALC: again; ENDCALC" },
    };

    [Fact]
    public void The_samples_run_before_they_are_damaged()
    {
        Assert.Contains("solved", Listing.Ampl.Output(AmplScript), StringComparison.Ordinal);
        Assert.Contains("WED", Listing.Lingo.Output(LingoModel), StringComparison.Ordinal);
        Listing.Lingo.AssertOptimum(12, Lindo);
    }

    [Fact]
    public void Damaged_AMPL_gets_a_port_or_a_diagnostic() =>
        Mutations.Check([AmplScript, Sample("bakery.mod")], 600, Listing.Ampl.AssertSurvives);

    [Fact]
    public void Damaged_LINGO_gets_a_port_or_a_diagnostic() =>
        Mutations.Check([LingoModel, Sample("bakery.lng"), Lindo], 600, Listing.Lingo.AssertSurvives);

    [Theory]
    [MemberData(nameof(DeepListings), DisableDiscoveryEnumeration = true)]
    public void Nesting_is_limited(Dialect dialect, string text) =>
        Assert.Contains("nests more than", Mdl.Diagnostics(text, dialect)[0].Message, StringComparison.Ordinal);

    [Fact]
    public void A_long_sum_is_not_nesting()
    {
        Assert.Equal(5001, Mdl.Optimum($"var x <= 1; maximize z: x{Many(" + x")};", Dialect.Ampl));
        Assert.Equal(5001, Mdl.Optimum($"MAX = x{Many(" + x")}; x <= 1;", Dialect.Lingo));
        Assert.Equal(5001, Mdl.Optimum($"MAX x{Many(" + x")} ST x < 1", Dialect.Lingo));
    }

    static string Many(string text) => string.Concat(Enumerable.Repeat(text, 5000));

    static string Sample(string name) => File.ReadAllText(Repository.PathOf($"models/ported/{name}"));
}
