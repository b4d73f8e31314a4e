# expect: warning mod -- glpsol gives 15; by AMPL's sign rule it is 7
set Day := 0..6;
var hired{Day} integer >= 0;
minimize heads: sum{d in Day} hired[d];
s.t. cover{d in Day}: sum{k in Day: (d - k) mod 7 <= 1} hired[k] >= d + 1;
solve;
