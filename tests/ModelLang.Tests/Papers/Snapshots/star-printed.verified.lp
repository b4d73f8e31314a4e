\ star~network
Minimize
 cost:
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
 + 1500 used(2)
 + 648.1999999999999 visits(Reyes,1,2)
 + 100000 early(Reyes,1,2)
 + 100000 late(Reyes,1,2)
 + 648.1999999999999 visits(Reyes,2,2)
 + 100000 early(Reyes,2,2)
 + 100000 late(Reyes,2,2)
 + 648.1999999999999 visits(Reyes,3,2)
 + 100000 early(Reyes,3,2)
 + 100000 late(Reyes,3,2)
 + 508.2 visits(Vallejo,1,2)
 + 100000 early(Vallejo,1,2)
 + 100000 late(Vallejo,1,2)
 + 508.2 visits(Vallejo,2,2)
 + 100000 early(Vallejo,2,2)
 + 100000 late(Vallejo,2,2)
 + 508.2 visits(Vallejo,3,2)
 + 100000 early(Vallejo,3,2)
 + 100000 late(Vallejo,3,2)
Subject To
 oneClient(1,1): + rests(1,1) + visits(Reyes,1,1) + visits(Vallejo,1,1) = 1
 oneClient(1,2): + rests(1,2) + visits(Reyes,1,2) + visits(Vallejo,1,2) = 1
 oneClient(2,1): + rests(2,1) + visits(Reyes,2,1) + visits(Vallejo,2,1) = 1
 oneClient(2,2): + rests(2,2) + visits(Reyes,2,2) + visits(Vallejo,2,2) = 1
 oneClient(3,1): + rests(3,1) + visits(Reyes,3,1) + visits(Vallejo,3,1) = 1
 oneClient(3,2): + rests(3,2) + visits(Reyes,3,2) + visits(Vallejo,3,2) = 1
 inUse(1): - rests(1,1) - rests(2,1) - rests(3,1) - 3 used(1) <= -3
 inUse(2): - rests(1,2) - rests(2,2) - rests(3,2) - 3 used(2) <= -3
 backFirst(1,1): + start(2,1) - start(1,1) - 9.26 visits(Reyes,1,1) - 7.26 visits(Vallejo,1,1) >= 0
 backFirst(1,2): + start(2,2) - start(1,2) - 9.26 visits(Reyes,1,2) - 7.26 visits(Vallejo,1,2) >= 0
 backFirst(2,1): + start(3,1) - start(2,1) - 9.26 visits(Reyes,2,1) - 7.26 visits(Vallejo,2,1) >= 0
 backFirst(2,2): + start(3,2) - start(2,2) - 9.26 visits(Reyes,2,2) - 7.26 visits(Vallejo,2,2) >= 0
 earliness(Reyes,1,1): + early(Reyes,1,1) - 3.37 visits(Reyes,1,1) + start(1,1) >= 0
 earliness(Reyes,1,2): + early(Reyes,1,2) - 3.37 visits(Reyes,1,2) + start(1,2) >= 0
 earliness(Reyes,2,1): + early(Reyes,2,1) - 3.37 visits(Reyes,2,1) + start(2,1) >= 0
 earliness(Reyes,2,2): + early(Reyes,2,2) - 3.37 visits(Reyes,2,2) + start(2,2) >= 0
 earliness(Reyes,3,1): + early(Reyes,3,1) - 3.37 visits(Reyes,3,1) + start(3,1) >= 0
 earliness(Reyes,3,2): + early(Reyes,3,2) - 3.37 visits(Reyes,3,2) + start(3,2) >= 0
 earliness(Vallejo,1,1): + early(Vallejo,1,1) - 4.37 visits(Vallejo,1,1) + start(1,1) >= 0
 earliness(Vallejo,1,2): + early(Vallejo,1,2) - 4.37 visits(Vallejo,1,2) + start(1,2) >= 0
 earliness(Vallejo,2,1): + early(Vallejo,2,1) - 4.37 visits(Vallejo,2,1) + start(2,1) >= 0
 earliness(Vallejo,2,2): + early(Vallejo,2,2) - 4.37 visits(Vallejo,2,2) + start(2,2) >= 0
 earliness(Vallejo,3,1): + early(Vallejo,3,1) - 4.37 visits(Vallejo,3,1) + start(3,1) >= 0
 earliness(Vallejo,3,2): + early(Vallejo,3,2) - 4.37 visits(Vallejo,3,2) + start(3,2) >= 0
 lateness(Reyes,1,1): + late(Reyes,1,1) - start(1,1) - 52.63 visits(Reyes,1,1) >= -65
 lateness(Reyes,1,2): + late(Reyes,1,2) - start(1,2) - 52.63 visits(Reyes,1,2) >= -65
 lateness(Reyes,2,1): + late(Reyes,2,1) - start(2,1) - 52.63 visits(Reyes,2,1) >= -65
 lateness(Reyes,2,2): + late(Reyes,2,2) - start(2,2) - 52.63 visits(Reyes,2,2) >= -65
 lateness(Reyes,3,1): + late(Reyes,3,1) - start(3,1) - 52.63 visits(Reyes,3,1) >= -65
 lateness(Reyes,3,2): + late(Reyes,3,2) - start(3,2) - 52.63 visits(Reyes,3,2) >= -65
 lateness(Vallejo,1,1): + late(Vallejo,1,1) - start(1,1) - 51.63 visits(Vallejo,1,1) >= -65
 lateness(Vallejo,1,2): + late(Vallejo,1,2) - start(1,2) - 51.63 visits(Vallejo,1,2) >= -65
 lateness(Vallejo,2,1): + late(Vallejo,2,1) - start(2,1) - 51.63 visits(Vallejo,2,1) >= -65
 lateness(Vallejo,2,2): + late(Vallejo,2,2) - start(2,2) - 51.63 visits(Vallejo,2,2) >= -65
 lateness(Vallejo,3,1): + late(Vallejo,3,1) - start(3,1) - 51.63 visits(Vallejo,3,1) >= -65
 lateness(Vallejo,3,2): + late(Vallejo,3,2) - start(3,2) - 51.63 visits(Vallejo,3,2) >= -65
 served(Reyes):
 + visits(Reyes,1,1)
 + 2 visits(Reyes,1,2)
 + visits(Reyes,2,1)
 + 2 visits(Reyes,2,2)
 + visits(Reyes,3,1)
 + 2 visits(Reyes,3,2)
 >= 6
 served(Vallejo):
 + visits(Vallejo,1,1)
 + 2 visits(Vallejo,1,2)
 + visits(Vallejo,2,1)
 + 2 visits(Vallejo,2,2)
 + visits(Vallejo,3,1)
 + 2 visits(Vallejo,3,2)
 >= 1
Binaries
 rests(1,1)
 rests(1,2)
 rests(2,1)
 rests(2,2)
 rests(3,1)
 rests(3,2)
 used(1)
 used(2)
 visits(Reyes,1,1)
 visits(Reyes,1,2)
 visits(Reyes,2,1)
 visits(Reyes,2,2)
 visits(Reyes,3,1)
 visits(Reyes,3,2)
 visits(Vallejo,1,1)
 visits(Vallejo,1,2)
 visits(Vallejo,2,1)
 visits(Vallejo,2,2)
 visits(Vallejo,3,1)
 visits(Vallejo,3,2)
End
