\ exact
Minimize
 distance:
 + 368 drives(k1,D,C1)
 + 473 drives(k1,D,C2)
 + 424.2 drives(k1,D,C3)
 + 390 drives(k1,D,C4)
 + 430 drives(k1,D,C5)
 + 368 drives(k1,C1,D)
 + 116 drives(k1,C1,C2)
 + 67 drives(k1,C1,C3)
 + 58 drives(k1,C1,C4)
 + 72.6 drives(k1,C1,C5)
 + 473 drives(k1,C2,D)
 + 116 drives(k1,C2,C1)
 + 53 drives(k1,C2,C3)
 + 92.3 drives(k1,C2,C4)
 + 46 drives(k1,C2,C5)
 + 424.2 drives(k1,C3,D)
 + 67 drives(k1,C3,C1)
 + 53 drives(k1,C3,C2)
 + 43.4 drives(k1,C3,C4)
 + 10.2 drives(k1,C3,C5)
 + 390 drives(k1,C4,D)
 + 58 drives(k1,C4,C1)
 + 92.3 drives(k1,C4,C2)
 + 43.4 drives(k1,C4,C3)
 + 49 drives(k1,C4,C5)
 + 430 drives(k1,C5,D)
 + 72.6 drives(k1,C5,C1)
 + 46 drives(k1,C5,C2)
 + 10.2 drives(k1,C5,C3)
 + 49 drives(k1,C5,C4)
Subject To
 fromDepot(k1,C1): - drives(k1,C1,C1) + drives(k1,D,D) <= 0
 fromDepot(k1,C2): - drives(k1,C2,C2) + drives(k1,D,D) <= 0
 fromDepot(k1,C3): - drives(k1,C3,C3) + drives(k1,D,D) <= 0
 fromDepot(k1,C4): - drives(k1,C4,C4) + drives(k1,D,D) <= 0
 fromDepot(k1,C5): - drives(k1,C5,C5) + drives(k1,D,D) <= 0
 onlyCalling(k1,C1,diesel): + delivers(k1,C1,diesel) + drives(k1,C1,C1) <= 1
 onlyCalling(k1,C2,diesel): + delivers(k1,C2,diesel) + drives(k1,C2,C2) <= 1
 onlyCalling(k1,C3,diesel): + delivers(k1,C3,diesel) + drives(k1,C3,C3) <= 1
 onlyCalling(k1,C4,diesel): + delivers(k1,C4,diesel) + drives(k1,C4,C4) <= 1
 onlyCalling(k1,C5,diesel): + delivers(k1,C5,diesel) + drives(k1,C5,C5) <= 1
 delivered(C1,diesel): + delivers(k1,C1,diesel) = 1
 delivered(C2,diesel): + delivers(k1,C2,diesel) = 1
 delivered(C3,diesel): + delivers(k1,C3,diesel) = 1
 delivered(C4,diesel): + delivers(k1,C4,diesel) = 1
 delivered(C5,diesel): + delivers(k1,C5,diesel) = 1
 oneTruck(C1): - drives(k1,C1,C1) = 0
 oneTruck(C2): - drives(k1,C2,C2) = 0
 oneTruck(C3): - drives(k1,C3,C3) = 0
 oneTruck(C4): - drives(k1,C4,C4) = 0
 oneTruck(C5): - drives(k1,C5,C5) = 0
 fits(k1,diesel):
 + 9000 delivers(k1,C1,diesel)
 + 14500 delivers(k1,C2,diesel)
 + 6500 delivers(k1,C3,diesel)
 + 12000 delivers(k1,C4,diesel)
 + 5000 delivers(k1,C5,diesel)
 - 9000 holds(k1,m1,diesel)
 - 6000 holds(k1,m2,diesel)
 - 6000 holds(k1,m3,diesel)
 - 6000 holds(k1,m4,diesel)
 - 6000 holds(k1,m5,diesel)
 - 6000 holds(k1,m6,diesel)
 - 8000 holds(k1,m7,diesel)
 <= 0
 fits(k1,gas95):
 - 9000 holds(k1,m1,gas95)
 - 6000 holds(k1,m2,gas95)
 - 6000 holds(k1,m3,gas95)
 - 6000 holds(k1,m4,gas95)
 - 6000 holds(k1,m5,gas95)
 - 6000 holds(k1,m6,gas95)
 - 8000 holds(k1,m7,gas95)
 <= 0
 fits(k1,gas91):
 - 9000 holds(k1,m1,gas91)
 - 6000 holds(k1,m2,gas91)
 - 6000 holds(k1,m3,gas91)
 - 6000 holds(k1,m4,gas91)
 - 6000 holds(k1,m5,gas91)
 - 6000 holds(k1,m6,gas91)
 - 8000 holds(k1,m7,gas91)
 <= 0
 oneFuel(k1,m1): + holds(k1,m1,diesel) + holds(k1,m1,gas95) + holds(k1,m1,gas91) <= 1
 oneFuel(k1,m2): + holds(k1,m2,diesel) + holds(k1,m2,gas95) + holds(k1,m2,gas91) <= 1
 oneFuel(k1,m3): + holds(k1,m3,diesel) + holds(k1,m3,gas95) + holds(k1,m3,gas91) <= 1
 oneFuel(k1,m4): + holds(k1,m4,diesel) + holds(k1,m4,gas95) + holds(k1,m4,gas91) <= 1
 oneFuel(k1,m5): + holds(k1,m5,diesel) + holds(k1,m5,gas95) + holds(k1,m5,gas91) <= 1
 oneFuel(k1,m6): + holds(k1,m6,diesel) + holds(k1,m6,gas95) + holds(k1,m6,gas91) <= 1
 oneFuel(k1,m7): + holds(k1,m7,diesel) + holds(k1,m7,gas95) + holds(k1,m7,gas91) <= 1
 tour.leave(k1,D):
 + drives(k1,D,D)
 + drives(k1,D,C1)
 + drives(k1,D,C2)
 + drives(k1,D,C3)
 + drives(k1,D,C4)
 + drives(k1,D,C5)
 = 1
 tour.leave(k1,C1):
 + drives(k1,C1,D)
 + drives(k1,C1,C1)
 + drives(k1,C1,C2)
 + drives(k1,C1,C3)
 + drives(k1,C1,C4)
 + drives(k1,C1,C5)
 = 1
 tour.leave(k1,C2):
 + drives(k1,C2,D)
 + drives(k1,C2,C1)
 + drives(k1,C2,C2)
 + drives(k1,C2,C3)
 + drives(k1,C2,C4)
 + drives(k1,C2,C5)
 = 1
 tour.leave(k1,C3):
 + drives(k1,C3,D)
 + drives(k1,C3,C1)
 + drives(k1,C3,C2)
 + drives(k1,C3,C3)
 + drives(k1,C3,C4)
 + drives(k1,C3,C5)
 = 1
 tour.leave(k1,C4):
 + drives(k1,C4,D)
 + drives(k1,C4,C1)
 + drives(k1,C4,C2)
 + drives(k1,C4,C3)
 + drives(k1,C4,C4)
 + drives(k1,C4,C5)
 = 1
 tour.leave(k1,C5):
 + drives(k1,C5,D)
 + drives(k1,C5,C1)
 + drives(k1,C5,C2)
 + drives(k1,C5,C3)
 + drives(k1,C5,C4)
 + drives(k1,C5,C5)
 = 1
 tour.enter(k1,D):
 + drives(k1,D,D)
 + drives(k1,C1,D)
 + drives(k1,C2,D)
 + drives(k1,C3,D)
 + drives(k1,C4,D)
 + drives(k1,C5,D)
 = 1
 tour.enter(k1,C1):
 + drives(k1,D,C1)
 + drives(k1,C1,C1)
 + drives(k1,C2,C1)
 + drives(k1,C3,C1)
 + drives(k1,C4,C1)
 + drives(k1,C5,C1)
 = 1
 tour.enter(k1,C2):
 + drives(k1,D,C2)
 + drives(k1,C1,C2)
 + drives(k1,C2,C2)
 + drives(k1,C3,C2)
 + drives(k1,C4,C2)
 + drives(k1,C5,C2)
 = 1
 tour.enter(k1,C3):
 + drives(k1,D,C3)
 + drives(k1,C1,C3)
 + drives(k1,C2,C3)
 + drives(k1,C3,C3)
 + drives(k1,C4,C3)
 + drives(k1,C5,C3)
 = 1
 tour.enter(k1,C4):
 + drives(k1,D,C4)
 + drives(k1,C1,C4)
 + drives(k1,C2,C4)
 + drives(k1,C3,C4)
 + drives(k1,C4,C4)
 + drives(k1,C5,C4)
 = 1
 tour.enter(k1,C5):
 + drives(k1,D,C5)
 + drives(k1,C1,C5)
 + drives(k1,C2,C5)
 + drives(k1,C3,C5)
 + drives(k1,C4,C5)
 + drives(k1,C5,C5)
 = 1
 tour.carry(k1,D,C1): + tour.flow(k1,D,C1) - 4 drives(k1,D,C1) <= 0
 tour.carry(k1,D,C2): + tour.flow(k1,D,C2) - 4 drives(k1,D,C2) <= 0
 tour.carry(k1,D,C3): + tour.flow(k1,D,C3) - 4 drives(k1,D,C3) <= 0
 tour.carry(k1,D,C4): + tour.flow(k1,D,C4) - 4 drives(k1,D,C4) <= 0
 tour.carry(k1,D,C5): + tour.flow(k1,D,C5) - 4 drives(k1,D,C5) <= 0
 tour.carry(k1,C1,C2): + tour.flow(k1,C1,C2) - 3 drives(k1,C1,C2) <= 0
 tour.carry(k1,C1,C3): + tour.flow(k1,C1,C3) - 3 drives(k1,C1,C3) <= 0
 tour.carry(k1,C1,C4): + tour.flow(k1,C1,C4) - 3 drives(k1,C1,C4) <= 0
 tour.carry(k1,C1,C5): + tour.flow(k1,C1,C5) - 3 drives(k1,C1,C5) <= 0
 tour.carry(k1,C2,C1): + tour.flow(k1,C2,C1) - 3 drives(k1,C2,C1) <= 0
 tour.carry(k1,C2,C3): + tour.flow(k1,C2,C3) - 3 drives(k1,C2,C3) <= 0
 tour.carry(k1,C2,C4): + tour.flow(k1,C2,C4) - 3 drives(k1,C2,C4) <= 0
 tour.carry(k1,C2,C5): + tour.flow(k1,C2,C5) - 3 drives(k1,C2,C5) <= 0
 tour.carry(k1,C3,C1): + tour.flow(k1,C3,C1) - 3 drives(k1,C3,C1) <= 0
 tour.carry(k1,C3,C2): + tour.flow(k1,C3,C2) - 3 drives(k1,C3,C2) <= 0
 tour.carry(k1,C3,C4): + tour.flow(k1,C3,C4) - 3 drives(k1,C3,C4) <= 0
 tour.carry(k1,C3,C5): + tour.flow(k1,C3,C5) - 3 drives(k1,C3,C5) <= 0
 tour.carry(k1,C4,C1): + tour.flow(k1,C4,C1) - 3 drives(k1,C4,C1) <= 0
 tour.carry(k1,C4,C2): + tour.flow(k1,C4,C2) - 3 drives(k1,C4,C2) <= 0
 tour.carry(k1,C4,C3): + tour.flow(k1,C4,C3) - 3 drives(k1,C4,C3) <= 0
 tour.carry(k1,C4,C5): + tour.flow(k1,C4,C5) - 3 drives(k1,C4,C5) <= 0
 tour.carry(k1,C5,C1): + tour.flow(k1,C5,C1) - 3 drives(k1,C5,C1) <= 0
 tour.carry(k1,C5,C2): + tour.flow(k1,C5,C2) - 3 drives(k1,C5,C2) <= 0
 tour.carry(k1,C5,C3): + tour.flow(k1,C5,C3) - 3 drives(k1,C5,C3) <= 0
 tour.carry(k1,C5,C4): + tour.flow(k1,C5,C4) - 3 drives(k1,C5,C4) <= 0
 tour.count(k1,C1):
 + tour.flow(k1,D,C1)
 - tour.flow(k1,C1,C2)
 - drives(k1,C1,C2)
 - tour.flow(k1,C1,C3)
 - drives(k1,C1,C3)
 - tour.flow(k1,C1,C4)
 - drives(k1,C1,C4)
 - tour.flow(k1,C1,C5)
 - drives(k1,C1,C5)
 + tour.flow(k1,C2,C1)
 + tour.flow(k1,C3,C1)
 + tour.flow(k1,C4,C1)
 + tour.flow(k1,C5,C1)
 >= 0
 tour.count(k1,C2):
 + tour.flow(k1,D,C2)
 + tour.flow(k1,C1,C2)
 - tour.flow(k1,C2,C1)
 - drives(k1,C2,C1)
 - tour.flow(k1,C2,C3)
 - drives(k1,C2,C3)
 - tour.flow(k1,C2,C4)
 - drives(k1,C2,C4)
 - tour.flow(k1,C2,C5)
 - drives(k1,C2,C5)
 + tour.flow(k1,C3,C2)
 + tour.flow(k1,C4,C2)
 + tour.flow(k1,C5,C2)
 >= 0
 tour.count(k1,C3):
 + tour.flow(k1,D,C3)
 + tour.flow(k1,C1,C3)
 + tour.flow(k1,C2,C3)
 - tour.flow(k1,C3,C1)
 - drives(k1,C3,C1)
 - tour.flow(k1,C3,C2)
 - drives(k1,C3,C2)
 - tour.flow(k1,C3,C4)
 - drives(k1,C3,C4)
 - tour.flow(k1,C3,C5)
 - drives(k1,C3,C5)
 + tour.flow(k1,C4,C3)
 + tour.flow(k1,C5,C3)
 >= 0
 tour.count(k1,C4):
 + tour.flow(k1,D,C4)
 + tour.flow(k1,C1,C4)
 + tour.flow(k1,C2,C4)
 + tour.flow(k1,C3,C4)
 - tour.flow(k1,C4,C1)
 - drives(k1,C4,C1)
 - tour.flow(k1,C4,C2)
 - drives(k1,C4,C2)
 - tour.flow(k1,C4,C3)
 - drives(k1,C4,C3)
 - tour.flow(k1,C4,C5)
 - drives(k1,C4,C5)
 + tour.flow(k1,C5,C4)
 >= 0
 tour.count(k1,C5):
 + tour.flow(k1,D,C5)
 + tour.flow(k1,C1,C5)
 + tour.flow(k1,C2,C5)
 + tour.flow(k1,C3,C5)
 + tour.flow(k1,C4,C5)
 - tour.flow(k1,C5,C1)
 - drives(k1,C5,C1)
 - tour.flow(k1,C5,C2)
 - drives(k1,C5,C2)
 - tour.flow(k1,C5,C3)
 - drives(k1,C5,C3)
 - tour.flow(k1,C5,C4)
 - drives(k1,C5,C4)
 >= 0
Binaries
 delivers(k1,C1,diesel)
 delivers(k1,C2,diesel)
 delivers(k1,C3,diesel)
 delivers(k1,C4,diesel)
 delivers(k1,C5,diesel)
 drives(k1,C1,C1)
 drives(k1,C1,C2)
 drives(k1,C1,C3)
 drives(k1,C1,C4)
 drives(k1,C1,C5)
 drives(k1,C1,D)
 drives(k1,C2,C1)
 drives(k1,C2,C2)
 drives(k1,C2,C3)
 drives(k1,C2,C4)
 drives(k1,C2,C5)
 drives(k1,C2,D)
 drives(k1,C3,C1)
 drives(k1,C3,C2)
 drives(k1,C3,C3)
 drives(k1,C3,C4)
 drives(k1,C3,C5)
 drives(k1,C3,D)
 drives(k1,C4,C1)
 drives(k1,C4,C2)
 drives(k1,C4,C3)
 drives(k1,C4,C4)
 drives(k1,C4,C5)
 drives(k1,C4,D)
 drives(k1,C5,C1)
 drives(k1,C5,C2)
 drives(k1,C5,C3)
 drives(k1,C5,C4)
 drives(k1,C5,C5)
 drives(k1,C5,D)
 drives(k1,D,C1)
 drives(k1,D,C2)
 drives(k1,D,C3)
 drives(k1,D,C4)
 drives(k1,D,C5)
 drives(k1,D,D)
 holds(k1,m1,diesel)
 holds(k1,m1,gas91)
 holds(k1,m1,gas95)
 holds(k1,m2,diesel)
 holds(k1,m2,gas91)
 holds(k1,m2,gas95)
 holds(k1,m3,diesel)
 holds(k1,m3,gas91)
 holds(k1,m3,gas95)
 holds(k1,m4,diesel)
 holds(k1,m4,gas91)
 holds(k1,m4,gas95)
 holds(k1,m5,diesel)
 holds(k1,m5,gas91)
 holds(k1,m5,gas95)
 holds(k1,m6,diesel)
 holds(k1,m6,gas91)
 holds(k1,m6,gas95)
 holds(k1,m7,diesel)
 holds(k1,m7,gas91)
 holds(k1,m7,gas95)
End
