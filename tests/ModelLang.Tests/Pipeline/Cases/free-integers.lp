\ expect: objective -45 -- by enumerating the box; with its default options HiGHS 1.12 crashes
Minimize
 goal: + 27 x + 35 y - 124 z
Subject To
 box.lo(0): + x - 9 z >= -4
 box.up(0): + x - 9 z <= 4
 box.lo(1): - 2 y + 2 z - x >= -4
 box.up(1): - 2 y + 2 z - x <= 4
 box.lo(2): - 17 z + 3 x + 3 y >= -4
 box.up(2): - 17 z + 3 x + 3 y <= 4
 band.lo(1): - 22 x + 107 z - 27 y >= 9
 band.up(1): - 22 x + 107 z - 27 y <= 26
Bounds
 x free
 y free
 z free
Generals
 x
 y
 z
End
