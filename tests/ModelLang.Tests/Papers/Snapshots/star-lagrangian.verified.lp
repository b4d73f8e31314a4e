\ lagrangian
Minimize
 netCost:
 + 1000 used(1)
 + 463 visits(Reyes,1,1)
 + 100000 early(Reyes,1,1)
 + 100000 late(Reyes,1,1)
 + 463 visits(Reyes,2,1)
 + 100000 early(Reyes,2,1)
 + 100000 late(Reyes,2,1)
 + 463 visits(Reyes,3,1)
 + 100000 early(Reyes,3,1)
 + 100000 late(Reyes,3,1)
 + 363 visits(Vallejo,1,1)
 + 100000 early(Vallejo,1,1)
 + 100000 late(Vallejo,1,1)
 + 363 visits(Vallejo,2,1)
 + 100000 early(Vallejo,2,1)
 + 100000 late(Vallejo,2,1)
 + 363 visits(Vallejo,3,1)
 + 100000 early(Vallejo,3,1)
 + 100000 late(Vallejo,3,1)
Subject To
 oneClient(1,1): + rests(1,1) + visits(Reyes,1,1) + visits(Vallejo,1,1) = 1
 oneClient(2,1): + rests(2,1) + visits(Reyes,2,1) + visits(Vallejo,2,1) = 1
 oneClient(3,1): + rests(3,1) + visits(Reyes,3,1) + visits(Vallejo,3,1) = 1
 inUse(1): - rests(1,1) - rests(2,1) - rests(3,1) - 3 used(1) <= -3
 backFirst(1,1): + start(2,1) - start(1,1) - 9.26 visits(Reyes,1,1) - 7.26 visits(Vallejo,1,1) >= 0
 backFirst(2,1): + start(3,1) - start(2,1) - 9.26 visits(Reyes,2,1) - 7.26 visits(Vallejo,2,1) >= 0
 earliness(Reyes,1,1): + early(Reyes,1,1) - 3.37 visits(Reyes,1,1) + start(1,1) >= 0
 earliness(Reyes,2,1): + early(Reyes,2,1) - 3.37 visits(Reyes,2,1) + start(2,1) >= 0
 earliness(Reyes,3,1): + early(Reyes,3,1) - 3.37 visits(Reyes,3,1) + start(3,1) >= 0
 earliness(Vallejo,1,1): + early(Vallejo,1,1) - 4.37 visits(Vallejo,1,1) + start(1,1) >= 0
 earliness(Vallejo,2,1): + early(Vallejo,2,1) - 4.37 visits(Vallejo,2,1) + start(2,1) >= 0
 earliness(Vallejo,3,1): + early(Vallejo,3,1) - 4.37 visits(Vallejo,3,1) + start(3,1) >= 0
 lateness(Reyes,1,1): + late(Reyes,1,1) - start(1,1) - 52.63 visits(Reyes,1,1) >= -65
 lateness(Reyes,2,1): + late(Reyes,2,1) - start(2,1) - 52.63 visits(Reyes,2,1) >= -65
 lateness(Reyes,3,1): + late(Reyes,3,1) - start(3,1) - 52.63 visits(Reyes,3,1) >= -65
 lateness(Vallejo,1,1): + late(Vallejo,1,1) - start(1,1) - 51.63 visits(Vallejo,1,1) >= -65
 lateness(Vallejo,2,1): + late(Vallejo,2,1) - start(2,1) - 51.63 visits(Vallejo,2,1) >= -65
 lateness(Vallejo,3,1): + late(Vallejo,3,1) - start(3,1) - 51.63 visits(Vallejo,3,1) >= -65
 anyEarly(1):
 + early(Reyes,1,1)
 + early(Vallejo,1,1)
 + 8 rests(1,1)
 + start(1,1)
 + 4.63 visits(Reyes,1,1)
 + 3.63 visits(Vallejo,1,1)
 >= 8
 anyEarly(2):
 + early(Reyes,2,1)
 + early(Vallejo,2,1)
 + 8 rests(2,1)
 + start(2,1)
 + 4.63 visits(Reyes,2,1)
 + 3.63 visits(Vallejo,2,1)
 >= 8
 anyEarly(3):
 + early(Reyes,3,1)
 + early(Vallejo,3,1)
 + 8 rests(3,1)
 + start(3,1)
 + 4.63 visits(Reyes,3,1)
 + 3.63 visits(Vallejo,3,1)
 >= 8
 anyLate(1):
 + late(Reyes,1,1)
 + late(Vallejo,1,1)
 - start(1,1)
 - 4.63 visits(Reyes,1,1)
 - 3.63 visits(Vallejo,1,1)
 + 48 rests(1,1)
 >= -17
 anyLate(2):
 + late(Reyes,2,1)
 + late(Vallejo,2,1)
 - start(2,1)
 - 4.63 visits(Reyes,2,1)
 - 3.63 visits(Vallejo,2,1)
 + 48 rests(2,1)
 >= -17
 anyLate(3):
 + late(Reyes,3,1)
 + late(Vallejo,3,1)
 - start(3,1)
 - 4.63 visits(Reyes,3,1)
 - 3.63 visits(Vallejo,3,1)
 + 48 rests(3,1)
 >= -17
Binaries
 rests(1,1)
 rests(2,1)
 rests(3,1)
 used(1)
 visits(Reyes,1,1)
 visits(Reyes,2,1)
 visits(Reyes,3,1)
 visits(Vallejo,1,1)
 visits(Vallejo,2,1)
 visits(Vallejo,3,1)
End
