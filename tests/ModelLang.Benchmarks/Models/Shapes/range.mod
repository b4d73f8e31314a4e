# A window written as membership of a range.
set HOURS := 1..2000;
set UNITS := 1..20;
var start {UNITS, HOURS} binary;
subject to once {u in UNITS, h in HOURS}: sum {s in HOURS: s in h - 7..h} start[u, s] <= 1;
