# A window of hours, on an ordered set and on numbers.
param n default 2000;
set T ordered := 1..n;
set G := 1..10;
var on{G, T} binary;
var start{G, T} binary;
minimize total: sum{g in G, t in T} on[g, t];
s.t. stays{g in G, t in T}: sum{s in T: ord(s) <= ord(t) and ord(s) > ord(t) - 8} start[g, s] <= on[g, t];
s.t. apart{g in G, t in T}: sum{s in 1..n: abs(s - t) <= 3} start[g, s] <= 1;
solve;
