\ counting
Minimize
 haulage:
 + 1320 working(25)
 + 1320 working(26)
 + 1848 working(27)
 + 3520 working(28)
 + 1960 working(29)
 + 3520 working(30)
 + 4928 working(31)
 + 246400 missing(S,1,3)
 + 246400 missing(S,2,3)
 + 246400 missing(S,3,1)
 + 246400 missing(S,4,2)
 + 246400 missing(L,1,3)
 + 246400 missing(L,2,3)
 + 246400 missing(L,3,1)
 + 246400 missing(L,4,2)
 + 246400 missing(SS,1,3)
 + 246400 missing(SS,2,3)
 + 246400 missing(SS,3,1)
 + 246400 missing(SS,4,2)
 + 246400 missing(SL,1,3)
 + 246400 missing(SL,2,3)
 + 246400 missing(SL,3,1)
 + 246400 missing(SL,4,2)
 + 246400 missing(LL,1,3)
 + 246400 missing(LL,2,3)
 + 246400 missing(LL,3,1)
 + 246400 missing(LL,4,2)
Subject To
 hooked(1,small): + working(25) + working(27) <= 1
 hooked(1,large): + working(26) + working(27) <= 1
 hooked(2,small): + working(28) + working(29) + working(31) <= 1
 hooked(2,large): + working(30) + working(31) <= 1
 driven(S,1,3): + loaded(S,1,3) - working(25) - missing(S,1,3) <= 0
 driven(S,2,3): + loaded(S,2,3) - working(28) - missing(S,2,3) <= 0
 driven(S,3,1): + loaded(S,3,1) - working(25) - missing(S,3,1) <= 0
 driven(S,4,2): + loaded(S,4,2) - working(29) - missing(S,4,2) <= 0
 driven(L,1,3): + loaded(L,1,3) - working(26) - missing(L,1,3) <= 0
 driven(L,2,3): + loaded(L,2,3) - working(30) - missing(L,2,3) <= 0
 driven(L,3,1): + loaded(L,3,1) - working(26) - missing(L,3,1) <= 0
 driven(L,4,2): + loaded(L,4,2) - missing(L,4,2) <= 0
 driven(SS,1,3): + loaded(SS,1,3) - missing(SS,1,3) <= 0
 driven(SS,2,3): + loaded(SS,2,3) - missing(SS,2,3) <= 0
 driven(SS,3,1): + loaded(SS,3,1) - missing(SS,3,1) <= 0
 driven(SS,4,2): + loaded(SS,4,2) - missing(SS,4,2) <= 0
 driven(SL,1,3): + loaded(SL,1,3) - working(27) - missing(SL,1,3) <= 0
 driven(SL,2,3): + loaded(SL,2,3) - working(31) - missing(SL,2,3) <= 0
 driven(SL,3,1): + loaded(SL,3,1) - working(27) - missing(SL,3,1) <= 0
 driven(SL,4,2): + loaded(SL,4,2) - missing(SL,4,2) <= 0
 driven(LL,1,3): + loaded(LL,1,3) - missing(LL,1,3) <= 0
 driven(LL,2,3): + loaded(LL,2,3) - missing(LL,2,3) <= 0
 driven(LL,3,1): + loaded(LL,3,1) - missing(LL,3,1) <= 0
 driven(LL,4,2): + loaded(LL,4,2) - missing(LL,4,2) <= 0
 cubic(1,3):
 - relayed(1,3)
 + passing(1,1,3)
 + passing(2,1,3)
 - 40 loaded(S,1,3)
 - 55 loaded(L,1,3)
 - 80 loaded(SS,1,3)
 - 95 loaded(SL,1,3)
 - 110 loaded(LL,1,3)
 <= -34.22950819672131
 cubic(2,3):
 - relayed(2,3)
 + passing(1,2,3)
 + passing(2,2,3)
 - 40 loaded(S,2,3)
 - 55 loaded(L,2,3)
 - 80 loaded(SS,2,3)
 - 95 loaded(SL,2,3)
 - 110 loaded(LL,2,3)
 <= -31.96923076923077
 cubic(3,1):
 - relayed(3,1)
 + passing(2,3,1)
 - 40 loaded(S,3,1)
 - 55 loaded(L,3,1)
 - 80 loaded(SS,3,1)
 - 95 loaded(SL,3,1)
 - 110 loaded(LL,3,1)
 <= -41.30952380952381
 cubic(4,2):
 - relayed(4,2)
 + passing(1,4,2)
 - 40 loaded(S,4,2)
 - 55 loaded(L,4,2)
 - 80 loaded(SS,4,2)
 - 95 loaded(SL,4,2)
 - 110 loaded(LL,4,2)
 <= -35.857142857142854
 balance(1,2): + passing(1,4,2) - passing(1,2,3) = 0
 balance(1,3): + passing(1,1,3) + passing(1,2,3) - relayed(1,3) = 0
 balance(1,4): - passing(1,4,2) = 0
 balance(2,1): + passing(2,3,1) - passing(2,1,3) = 0
 balance(2,3): + passing(2,1,3) + passing(2,2,3) - passing(2,3,1) - relayed(2,3) = 0
 wholeOnLane(1,3,40):
 + 34.22950819672131 loaded(S,1,3)
 + 49.22950819672131 loaded(L,1,3)
 + 68.45901639344262 loaded(SS,1,3)
 + 83.45901639344262 loaded(SL,1,3)
 + 98.45901639344262 loaded(LL,1,3)
 + relayed(1,3)
 >= 34.22950819672131
 wholeOnLane(1,3,55):
 + 34.22950819672131 loaded(S,1,3)
 + 34.22950819672131 loaded(L,1,3)
 + 59.22950819672131 loaded(SS,1,3)
 + 68.45901639344262 loaded(SL,1,3)
 + 68.45901639344262 loaded(LL,1,3)
 + relayed(1,3)
 >= 34.22950819672131
 wholeOnLane(1,3,80):
 + 34.22950819672131 loaded(S,1,3)
 + 34.22950819672131 loaded(L,1,3)
 + 34.22950819672131 loaded(SS,1,3)
 + 49.22950819672131 loaded(SL,1,3)
 + 64.22950819672131 loaded(LL,1,3)
 + relayed(1,3)
 >= 34.22950819672131
 wholeOnLane(1,3,95):
 + 34.22950819672131 loaded(S,1,3)
 + 34.22950819672131 loaded(L,1,3)
 + 34.22950819672131 loaded(SS,1,3)
 + 34.22950819672131 loaded(SL,1,3)
 + 49.22950819672131 loaded(LL,1,3)
 + relayed(1,3)
 >= 34.22950819672131
 wholeOnLane(1,3,110):
 + 34.22950819672131 loaded(S,1,3)
 + 34.22950819672131 loaded(L,1,3)
 + 34.22950819672131 loaded(SS,1,3)
 + 34.22950819672131 loaded(SL,1,3)
 + 34.22950819672131 loaded(LL,1,3)
 + relayed(1,3)
 >= 34.22950819672131
 wholeOnLane(2,3,40):
 + 31.96923076923077 loaded(S,2,3)
 + 46.96923076923077 loaded(L,2,3)
 + 63.93846153846154 loaded(SS,2,3)
 + 78.93846153846154 loaded(SL,2,3)
 + 93.93846153846154 loaded(LL,2,3)
 + relayed(2,3)
 >= 31.96923076923077
 wholeOnLane(2,3,55):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 56.96923076923077 loaded(SS,2,3)
 + 63.93846153846154 loaded(SL,2,3)
 + 63.93846153846154 loaded(LL,2,3)
 + relayed(2,3)
 >= 31.96923076923077
 wholeOnLane(2,3,80):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 46.96923076923077 loaded(SL,2,3)
 + 61.96923076923077 loaded(LL,2,3)
 + relayed(2,3)
 >= 31.96923076923077
 wholeOnLane(2,3,95):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 31.96923076923077 loaded(SL,2,3)
 + 46.96923076923077 loaded(LL,2,3)
 + relayed(2,3)
 >= 31.96923076923077
 wholeOnLane(2,3,110):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 31.96923076923077 loaded(SL,2,3)
 + 31.96923076923077 loaded(LL,2,3)
 + relayed(2,3)
 >= 31.96923076923077
 wholeOnLane(3,1,40):
 + 1.3095238095238102 loaded(S,3,1)
 + 2.6190476190476204 loaded(L,3,1)
 + 2.6190476190476204 loaded(SS,3,1)
 + 3.9285714285714306 loaded(SL,3,1)
 + 3.9285714285714306 loaded(LL,3,1)
 + relayed(3,1)
 >= 2.6190476190476204
 wholeOnLane(3,1,55):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 66.30952380952381 loaded(SS,3,1)
 + 81.30952380952381 loaded(SL,3,1)
 + 82.61904761904762 loaded(LL,3,1)
 + relayed(3,1)
 >= 41.30952380952381
 wholeOnLane(3,1,80):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 41.30952380952381 loaded(SS,3,1)
 + 56.30952380952381 loaded(SL,3,1)
 + 71.30952380952381 loaded(LL,3,1)
 + relayed(3,1)
 >= 41.30952380952381
 wholeOnLane(3,1,95):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 41.30952380952381 loaded(SS,3,1)
 + 41.30952380952381 loaded(SL,3,1)
 + 56.30952380952381 loaded(LL,3,1)
 + relayed(3,1)
 >= 41.30952380952381
 wholeOnLane(3,1,110):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 41.30952380952381 loaded(SS,3,1)
 + 41.30952380952381 loaded(SL,3,1)
 + 41.30952380952381 loaded(LL,3,1)
 + relayed(3,1)
 >= 41.30952380952381
 wholeOnLane(4,2,40):
 + 35.857142857142854 loaded(S,4,2)
 + 50.857142857142854 loaded(L,4,2)
 + 71.71428571428571 loaded(SS,4,2)
 + 86.71428571428571 loaded(SL,4,2)
 + 101.71428571428571 loaded(LL,4,2)
 + relayed(4,2)
 >= 35.857142857142854
 wholeOnLane(4,2,55):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 60.857142857142854 loaded(SS,4,2)
 + 71.71428571428571 loaded(SL,4,2)
 + 71.71428571428571 loaded(LL,4,2)
 + relayed(4,2)
 >= 35.857142857142854
 wholeOnLane(4,2,80):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 35.857142857142854 loaded(SS,4,2)
 + 50.857142857142854 loaded(SL,4,2)
 + 65.85714285714286 loaded(LL,4,2)
 + relayed(4,2)
 >= 35.857142857142854
 wholeOnLane(4,2,95):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 35.857142857142854 loaded(SS,4,2)
 + 35.857142857142854 loaded(SL,4,2)
 + 50.857142857142854 loaded(LL,4,2)
 + relayed(4,2)
 >= 35.857142857142854
 wholeOnLane(4,2,110):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 35.857142857142854 loaded(SS,4,2)
 + 35.857142857142854 loaded(SL,4,2)
 + 35.857142857142854 loaded(LL,4,2)
 + relayed(4,2)
 >= 35.857142857142854
 wholeAcross(node,1,into,40):
 + 1.3095238095238102 loaded(S,3,1)
 + 2.6190476190476204 loaded(L,3,1)
 + 2.6190476190476204 loaded(SS,3,1)
 + 3.9285714285714306 loaded(SL,3,1)
 + 3.9285714285714306 loaded(LL,3,1)
 >= 2.6190476190476204
 wholeAcross(node,1,into,55):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 66.30952380952381 loaded(SS,3,1)
 + 81.30952380952381 loaded(SL,3,1)
 + 82.61904761904762 loaded(LL,3,1)
 >= 41.30952380952381
 wholeAcross(node,1,into,80):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 41.30952380952381 loaded(SS,3,1)
 + 56.30952380952381 loaded(SL,3,1)
 + 71.30952380952381 loaded(LL,3,1)
 >= 41.30952380952381
 wholeAcross(node,1,into,95):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 41.30952380952381 loaded(SS,3,1)
 + 41.30952380952381 loaded(SL,3,1)
 + 56.30952380952381 loaded(LL,3,1)
 >= 41.30952380952381
 wholeAcross(node,1,into,110):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 41.30952380952381 loaded(SS,3,1)
 + 41.30952380952381 loaded(SL,3,1)
 + 41.30952380952381 loaded(LL,3,1)
 >= 41.30952380952381
 wholeAcross(node,1,from,40):
 + 34.22950819672131 loaded(S,1,3)
 + 49.22950819672131 loaded(L,1,3)
 + 68.45901639344262 loaded(SS,1,3)
 + 83.45901639344262 loaded(SL,1,3)
 + 98.45901639344262 loaded(LL,1,3)
 >= 34.22950819672131
 wholeAcross(node,1,from,55):
 + 34.22950819672131 loaded(S,1,3)
 + 34.22950819672131 loaded(L,1,3)
 + 59.22950819672131 loaded(SS,1,3)
 + 68.45901639344262 loaded(SL,1,3)
 + 68.45901639344262 loaded(LL,1,3)
 >= 34.22950819672131
 wholeAcross(node,1,from,80):
 + 34.22950819672131 loaded(S,1,3)
 + 34.22950819672131 loaded(L,1,3)
 + 34.22950819672131 loaded(SS,1,3)
 + 49.22950819672131 loaded(SL,1,3)
 + 64.22950819672131 loaded(LL,1,3)
 >= 34.22950819672131
 wholeAcross(node,1,from,95):
 + 34.22950819672131 loaded(S,1,3)
 + 34.22950819672131 loaded(L,1,3)
 + 34.22950819672131 loaded(SS,1,3)
 + 34.22950819672131 loaded(SL,1,3)
 + 49.22950819672131 loaded(LL,1,3)
 >= 34.22950819672131
 wholeAcross(node,1,from,110):
 + 34.22950819672131 loaded(S,1,3)
 + 34.22950819672131 loaded(L,1,3)
 + 34.22950819672131 loaded(SS,1,3)
 + 34.22950819672131 loaded(SL,1,3)
 + 34.22950819672131 loaded(LL,1,3)
 >= 34.22950819672131
 wholeAcross(node,2,into,40):
 + 35.857142857142854 loaded(S,4,2)
 + 50.857142857142854 loaded(L,4,2)
 + 71.71428571428571 loaded(SS,4,2)
 + 86.71428571428571 loaded(SL,4,2)
 + 101.71428571428571 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(node,2,into,55):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 60.857142857142854 loaded(SS,4,2)
 + 71.71428571428571 loaded(SL,4,2)
 + 71.71428571428571 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(node,2,into,80):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 35.857142857142854 loaded(SS,4,2)
 + 50.857142857142854 loaded(SL,4,2)
 + 65.85714285714286 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(node,2,into,95):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 35.857142857142854 loaded(SS,4,2)
 + 35.857142857142854 loaded(SL,4,2)
 + 50.857142857142854 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(node,2,into,110):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 35.857142857142854 loaded(SS,4,2)
 + 35.857142857142854 loaded(SL,4,2)
 + 35.857142857142854 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(node,2,from,40):
 + 31.96923076923077 loaded(S,2,3)
 + 46.96923076923077 loaded(L,2,3)
 + 63.93846153846154 loaded(SS,2,3)
 + 78.93846153846154 loaded(SL,2,3)
 + 93.93846153846154 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(node,2,from,55):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 56.96923076923077 loaded(SS,2,3)
 + 63.93846153846154 loaded(SL,2,3)
 + 63.93846153846154 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(node,2,from,80):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 46.96923076923077 loaded(SL,2,3)
 + 61.96923076923077 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(node,2,from,95):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 31.96923076923077 loaded(SL,2,3)
 + 46.96923076923077 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(node,2,from,110):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 31.96923076923077 loaded(SL,2,3)
 + 31.96923076923077 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(node,3,into,40):
 + 26.19873896595209 loaded(S,1,3)
 + 41.19873896595209 loaded(L,1,3)
 + 52.39747793190418 loaded(SS,1,3)
 + 67.39747793190418 loaded(SL,1,3)
 + 78.59621689785627 loaded(LL,1,3)
 + 26.19873896595209 loaded(S,2,3)
 + 41.19873896595209 loaded(L,2,3)
 + 52.39747793190418 loaded(SS,2,3)
 + 67.39747793190418 loaded(SL,2,3)
 + 78.59621689785627 loaded(LL,2,3)
 >= 52.39747793190418
 wholeAcross(node,3,into,55):
 + 11.198738965952089 loaded(S,1,3)
 + 11.198738965952089 loaded(L,1,3)
 + 22.397477931904177 loaded(SS,1,3)
 + 22.397477931904177 loaded(SL,1,3)
 + 22.397477931904177 loaded(LL,1,3)
 + 11.198738965952089 loaded(S,2,3)
 + 11.198738965952089 loaded(L,2,3)
 + 22.397477931904177 loaded(SS,2,3)
 + 22.397477931904177 loaded(SL,2,3)
 + 22.397477931904177 loaded(LL,2,3)
 >= 22.397477931904177
 wholeAcross(node,3,into,80):
 + 40 loaded(S,1,3)
 + 55 loaded(L,1,3)
 + 66.19873896595209 loaded(SS,1,3)
 + 81.19873896595209 loaded(SL,1,3)
 + 96.19873896595209 loaded(LL,1,3)
 + 40 loaded(S,2,3)
 + 55 loaded(L,2,3)
 + 66.19873896595209 loaded(SS,2,3)
 + 81.19873896595209 loaded(SL,2,3)
 + 96.19873896595209 loaded(LL,2,3)
 >= 66.19873896595209
 wholeAcross(node,3,into,95):
 + 40 loaded(S,1,3)
 + 55 loaded(L,1,3)
 + 66.19873896595209 loaded(SS,1,3)
 + 66.19873896595209 loaded(SL,1,3)
 + 81.19873896595209 loaded(LL,1,3)
 + 40 loaded(S,2,3)
 + 55 loaded(L,2,3)
 + 66.19873896595209 loaded(SS,2,3)
 + 66.19873896595209 loaded(SL,2,3)
 + 81.19873896595209 loaded(LL,2,3)
 >= 66.19873896595209
 wholeAcross(node,3,into,110):
 + 40 loaded(S,1,3)
 + 55 loaded(L,1,3)
 + 66.19873896595209 loaded(SS,1,3)
 + 66.19873896595209 loaded(SL,1,3)
 + 66.19873896595209 loaded(LL,1,3)
 + 40 loaded(S,2,3)
 + 55 loaded(L,2,3)
 + 66.19873896595209 loaded(SS,2,3)
 + 66.19873896595209 loaded(SL,2,3)
 + 66.19873896595209 loaded(LL,2,3)
 >= 66.19873896595209
 wholeAcross(node,3,from,40):
 + 1.3095238095238102 loaded(S,3,1)
 + 2.6190476190476204 loaded(L,3,1)
 + 2.6190476190476204 loaded(SS,3,1)
 + 3.9285714285714306 loaded(SL,3,1)
 + 3.9285714285714306 loaded(LL,3,1)
 >= 2.6190476190476204
 wholeAcross(node,3,from,55):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 66.30952380952381 loaded(SS,3,1)
 + 81.30952380952381 loaded(SL,3,1)
 + 82.61904761904762 loaded(LL,3,1)
 >= 41.30952380952381
 wholeAcross(node,3,from,80):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 41.30952380952381 loaded(SS,3,1)
 + 56.30952380952381 loaded(SL,3,1)
 + 71.30952380952381 loaded(LL,3,1)
 >= 41.30952380952381
 wholeAcross(node,3,from,95):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 41.30952380952381 loaded(SS,3,1)
 + 41.30952380952381 loaded(SL,3,1)
 + 56.30952380952381 loaded(LL,3,1)
 >= 41.30952380952381
 wholeAcross(node,3,from,110):
 + 40 loaded(S,3,1)
 + 41.30952380952381 loaded(L,3,1)
 + 41.30952380952381 loaded(SS,3,1)
 + 41.30952380952381 loaded(SL,3,1)
 + 41.30952380952381 loaded(LL,3,1)
 >= 41.30952380952381
 wholeAcross(node,4,from,40):
 + 35.857142857142854 loaded(S,4,2)
 + 50.857142857142854 loaded(L,4,2)
 + 71.71428571428571 loaded(SS,4,2)
 + 86.71428571428571 loaded(SL,4,2)
 + 101.71428571428571 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(node,4,from,55):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 60.857142857142854 loaded(SS,4,2)
 + 71.71428571428571 loaded(SL,4,2)
 + 71.71428571428571 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(node,4,from,80):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 35.857142857142854 loaded(SS,4,2)
 + 50.857142857142854 loaded(SL,4,2)
 + 65.85714285714286 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(node,4,from,95):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 35.857142857142854 loaded(SS,4,2)
 + 35.857142857142854 loaded(SL,4,2)
 + 50.857142857142854 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(node,4,from,110):
 + 35.857142857142854 loaded(S,4,2)
 + 35.857142857142854 loaded(L,4,2)
 + 35.857142857142854 loaded(SS,4,2)
 + 35.857142857142854 loaded(SL,4,2)
 + 35.857142857142854 loaded(LL,4,2)
 >= 35.857142857142854
 wholeAcross(area,1,into,40):
 + 31.96923076923077 loaded(S,2,3)
 + 46.96923076923077 loaded(L,2,3)
 + 63.93846153846154 loaded(SS,2,3)
 + 78.93846153846154 loaded(SL,2,3)
 + 93.93846153846154 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(area,1,into,55):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 56.96923076923077 loaded(SS,2,3)
 + 63.93846153846154 loaded(SL,2,3)
 + 63.93846153846154 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(area,1,into,80):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 46.96923076923077 loaded(SL,2,3)
 + 61.96923076923077 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(area,1,into,95):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 31.96923076923077 loaded(SL,2,3)
 + 46.96923076923077 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(area,1,into,110):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 31.96923076923077 loaded(SL,2,3)
 + 31.96923076923077 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(area,2,from,40):
 + 31.96923076923077 loaded(S,2,3)
 + 46.96923076923077 loaded(L,2,3)
 + 63.93846153846154 loaded(SS,2,3)
 + 78.93846153846154 loaded(SL,2,3)
 + 93.93846153846154 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(area,2,from,55):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 56.96923076923077 loaded(SS,2,3)
 + 63.93846153846154 loaded(SL,2,3)
 + 63.93846153846154 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(area,2,from,80):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 46.96923076923077 loaded(SL,2,3)
 + 61.96923076923077 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(area,2,from,95):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 31.96923076923077 loaded(SL,2,3)
 + 46.96923076923077 loaded(LL,2,3)
 >= 31.96923076923077
 wholeAcross(area,2,from,110):
 + 31.96923076923077 loaded(S,2,3)
 + 31.96923076923077 loaded(L,2,3)
 + 31.96923076923077 loaded(SS,2,3)
 + 31.96923076923077 loaded(SL,2,3)
 + 31.96923076923077 loaded(LL,2,3)
 >= 31.96923076923077
Bounds
 0 <= relayed(1,3) <= 34.22950819672131
 0 <= relayed(2,3) <= 31.96923076923077
 relayed(3,1) = 0
 relayed(4,2) = 0
End
