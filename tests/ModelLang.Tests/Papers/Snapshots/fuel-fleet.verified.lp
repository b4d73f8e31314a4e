\ loading
Minimize
 fleetCost:
 + 1705 hired(k1)
 + 1675 hired(k2)
 + 1675 hired(k3)
 + 1600 hired(k4)
 + 1600 hired(k5)
Subject To
 oneFuel(k1,m1): + holds(k1,m1,diesel) + holds(k1,m1,gas95) + holds(k1,m1,gas91) <= 1
 oneFuel(k1,m2): + holds(k1,m2,diesel) + holds(k1,m2,gas95) + holds(k1,m2,gas91) <= 1
 oneFuel(k1,m3): + holds(k1,m3,diesel) + holds(k1,m3,gas95) + holds(k1,m3,gas91) <= 1
 oneFuel(k1,m4): + holds(k1,m4,diesel) + holds(k1,m4,gas95) + holds(k1,m4,gas91) <= 1
 oneFuel(k1,m5): + holds(k1,m5,diesel) + holds(k1,m5,gas95) + holds(k1,m5,gas91) <= 1
 oneFuel(k1,m6): + holds(k1,m6,diesel) + holds(k1,m6,gas95) + holds(k1,m6,gas91) <= 1
 oneFuel(k1,m7): + holds(k1,m7,diesel) + holds(k1,m7,gas95) + holds(k1,m7,gas91) <= 1
 oneFuel(k2,m1): + holds(k2,m1,diesel) + holds(k2,m1,gas95) + holds(k2,m1,gas91) <= 1
 oneFuel(k2,m2): + holds(k2,m2,diesel) + holds(k2,m2,gas95) + holds(k2,m2,gas91) <= 1
 oneFuel(k2,m3): + holds(k2,m3,diesel) + holds(k2,m3,gas95) + holds(k2,m3,gas91) <= 1
 oneFuel(k2,m4): + holds(k2,m4,diesel) + holds(k2,m4,gas95) + holds(k2,m4,gas91) <= 1
 oneFuel(k2,m5): + holds(k2,m5,diesel) + holds(k2,m5,gas95) + holds(k2,m5,gas91) <= 1
 oneFuel(k2,m6): + holds(k2,m6,diesel) + holds(k2,m6,gas95) + holds(k2,m6,gas91) <= 1
 oneFuel(k2,m7): + holds(k2,m7,diesel) + holds(k2,m7,gas95) + holds(k2,m7,gas91) <= 1
 oneFuel(k3,m1): + holds(k3,m1,diesel) + holds(k3,m1,gas95) + holds(k3,m1,gas91) <= 1
 oneFuel(k3,m2): + holds(k3,m2,diesel) + holds(k3,m2,gas95) + holds(k3,m2,gas91) <= 1
 oneFuel(k3,m3): + holds(k3,m3,diesel) + holds(k3,m3,gas95) + holds(k3,m3,gas91) <= 1
 oneFuel(k3,m4): + holds(k3,m4,diesel) + holds(k3,m4,gas95) + holds(k3,m4,gas91) <= 1
 oneFuel(k3,m5): + holds(k3,m5,diesel) + holds(k3,m5,gas95) + holds(k3,m5,gas91) <= 1
 oneFuel(k3,m6): + holds(k3,m6,diesel) + holds(k3,m6,gas95) + holds(k3,m6,gas91) <= 1
 oneFuel(k3,m7): + holds(k3,m7,diesel) + holds(k3,m7,gas95) + holds(k3,m7,gas91) <= 1
 oneFuel(k4,m1): + holds(k4,m1,diesel) + holds(k4,m1,gas95) + holds(k4,m1,gas91) <= 1
 oneFuel(k4,m2): + holds(k4,m2,diesel) + holds(k4,m2,gas95) + holds(k4,m2,gas91) <= 1
 oneFuel(k4,m3): + holds(k4,m3,diesel) + holds(k4,m3,gas95) + holds(k4,m3,gas91) <= 1
 oneFuel(k4,m4): + holds(k4,m4,diesel) + holds(k4,m4,gas95) + holds(k4,m4,gas91) <= 1
 oneFuel(k4,m5): + holds(k4,m5,diesel) + holds(k4,m5,gas95) + holds(k4,m5,gas91) <= 1
 oneFuel(k4,m6): + holds(k4,m6,diesel) + holds(k4,m6,gas95) + holds(k4,m6,gas91) <= 1
 oneFuel(k4,m7): + holds(k4,m7,diesel) + holds(k4,m7,gas95) + holds(k4,m7,gas91) <= 1
 oneFuel(k5,m1): + holds(k5,m1,diesel) + holds(k5,m1,gas95) + holds(k5,m1,gas91) <= 1
 oneFuel(k5,m2): + holds(k5,m2,diesel) + holds(k5,m2,gas95) + holds(k5,m2,gas91) <= 1
 oneFuel(k5,m3): + holds(k5,m3,diesel) + holds(k5,m3,gas95) + holds(k5,m3,gas91) <= 1
 oneFuel(k5,m4): + holds(k5,m4,diesel) + holds(k5,m4,gas95) + holds(k5,m4,gas91) <= 1
 oneFuel(k5,m5): + holds(k5,m5,diesel) + holds(k5,m5,gas95) + holds(k5,m5,gas91) <= 1
 oneFuel(k5,m6): + holds(k5,m6,diesel) + holds(k5,m6,gas95) + holds(k5,m6,gas91) <= 1
 oneFuel(k5,m7): + holds(k5,m7,diesel) + holds(k5,m7,gas95) + holds(k5,m7,gas91) <= 1
 oneTruck(C1):
 + serves(C1,k1)
 + serves(C1,k2)
 + serves(C1,k3)
 + serves(C1,k4)
 + serves(C1,k5)
 = 1
 oneTruck(C2):
 + serves(C2,k1)
 + serves(C2,k2)
 + serves(C2,k3)
 + serves(C2,k4)
 + serves(C2,k5)
 = 1
 onlyHired(C1,k1): + serves(C1,k1) - hired(k1) <= 0
 onlyHired(C1,k2): + serves(C1,k2) - hired(k2) <= 0
 onlyHired(C1,k3): + serves(C1,k3) - hired(k3) <= 0
 onlyHired(C1,k4): + serves(C1,k4) - hired(k4) <= 0
 onlyHired(C1,k5): + serves(C1,k5) - hired(k5) <= 0
 onlyHired(C2,k1): + serves(C2,k1) - hired(k1) <= 0
 onlyHired(C2,k2): + serves(C2,k2) - hired(k2) <= 0
 onlyHired(C2,k3): + serves(C2,k3) - hired(k3) <= 0
 onlyHired(C2,k4): + serves(C2,k4) - hired(k4) <= 0
 onlyHired(C2,k5): + serves(C2,k5) - hired(k5) <= 0
 onlyServing(k1,m1,diesel): + holds(k1,m1,diesel) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m1,gas95): + holds(k1,m1,gas95) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m1,gas91): + holds(k1,m1,gas91) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m2,diesel): + holds(k1,m2,diesel) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m2,gas95): + holds(k1,m2,gas95) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m2,gas91): + holds(k1,m2,gas91) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m3,diesel): + holds(k1,m3,diesel) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m3,gas95): + holds(k1,m3,gas95) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m3,gas91): + holds(k1,m3,gas91) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m4,diesel): + holds(k1,m4,diesel) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m4,gas95): + holds(k1,m4,gas95) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m4,gas91): + holds(k1,m4,gas91) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m5,diesel): + holds(k1,m5,diesel) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m5,gas95): + holds(k1,m5,gas95) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m5,gas91): + holds(k1,m5,gas91) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m6,diesel): + holds(k1,m6,diesel) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m6,gas95): + holds(k1,m6,gas95) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m6,gas91): + holds(k1,m6,gas91) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m7,diesel): + holds(k1,m7,diesel) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m7,gas95): + holds(k1,m7,gas95) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k1,m7,gas91): + holds(k1,m7,gas91) - serves(C1,k1) - serves(C2,k1) <= 0
 onlyServing(k2,m1,diesel): + holds(k2,m1,diesel) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m1,gas95): + holds(k2,m1,gas95) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m1,gas91): + holds(k2,m1,gas91) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m2,diesel): + holds(k2,m2,diesel) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m2,gas95): + holds(k2,m2,gas95) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m2,gas91): + holds(k2,m2,gas91) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m3,diesel): + holds(k2,m3,diesel) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m3,gas95): + holds(k2,m3,gas95) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m3,gas91): + holds(k2,m3,gas91) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m4,diesel): + holds(k2,m4,diesel) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m4,gas95): + holds(k2,m4,gas95) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m4,gas91): + holds(k2,m4,gas91) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m5,diesel): + holds(k2,m5,diesel) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m5,gas95): + holds(k2,m5,gas95) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m5,gas91): + holds(k2,m5,gas91) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m6,diesel): + holds(k2,m6,diesel) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m6,gas95): + holds(k2,m6,gas95) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m6,gas91): + holds(k2,m6,gas91) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m7,diesel): + holds(k2,m7,diesel) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m7,gas95): + holds(k2,m7,gas95) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k2,m7,gas91): + holds(k2,m7,gas91) - serves(C1,k2) - serves(C2,k2) <= 0
 onlyServing(k3,m1,diesel): + holds(k3,m1,diesel) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m1,gas95): + holds(k3,m1,gas95) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m1,gas91): + holds(k3,m1,gas91) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m2,diesel): + holds(k3,m2,diesel) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m2,gas95): + holds(k3,m2,gas95) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m2,gas91): + holds(k3,m2,gas91) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m3,diesel): + holds(k3,m3,diesel) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m3,gas95): + holds(k3,m3,gas95) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m3,gas91): + holds(k3,m3,gas91) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m4,diesel): + holds(k3,m4,diesel) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m4,gas95): + holds(k3,m4,gas95) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m4,gas91): + holds(k3,m4,gas91) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m5,diesel): + holds(k3,m5,diesel) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m5,gas95): + holds(k3,m5,gas95) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m5,gas91): + holds(k3,m5,gas91) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m6,diesel): + holds(k3,m6,diesel) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m6,gas95): + holds(k3,m6,gas95) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m6,gas91): + holds(k3,m6,gas91) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m7,diesel): + holds(k3,m7,diesel) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m7,gas95): + holds(k3,m7,gas95) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k3,m7,gas91): + holds(k3,m7,gas91) - serves(C1,k3) - serves(C2,k3) <= 0
 onlyServing(k4,m1,diesel): + holds(k4,m1,diesel) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m1,gas95): + holds(k4,m1,gas95) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m1,gas91): + holds(k4,m1,gas91) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m2,diesel): + holds(k4,m2,diesel) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m2,gas95): + holds(k4,m2,gas95) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m2,gas91): + holds(k4,m2,gas91) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m3,diesel): + holds(k4,m3,diesel) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m3,gas95): + holds(k4,m3,gas95) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m3,gas91): + holds(k4,m3,gas91) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m4,diesel): + holds(k4,m4,diesel) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m4,gas95): + holds(k4,m4,gas95) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m4,gas91): + holds(k4,m4,gas91) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m5,diesel): + holds(k4,m5,diesel) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m5,gas95): + holds(k4,m5,gas95) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m5,gas91): + holds(k4,m5,gas91) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m6,diesel): + holds(k4,m6,diesel) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m6,gas95): + holds(k4,m6,gas95) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m6,gas91): + holds(k4,m6,gas91) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m7,diesel): + holds(k4,m7,diesel) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m7,gas95): + holds(k4,m7,gas95) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k4,m7,gas91): + holds(k4,m7,gas91) - serves(C1,k4) - serves(C2,k4) <= 0
 onlyServing(k5,m1,diesel): + holds(k5,m1,diesel) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m1,gas95): + holds(k5,m1,gas95) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m1,gas91): + holds(k5,m1,gas91) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m2,diesel): + holds(k5,m2,diesel) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m2,gas95): + holds(k5,m2,gas95) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m2,gas91): + holds(k5,m2,gas91) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m3,diesel): + holds(k5,m3,diesel) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m3,gas95): + holds(k5,m3,gas95) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m3,gas91): + holds(k5,m3,gas91) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m4,diesel): + holds(k5,m4,diesel) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m4,gas95): + holds(k5,m4,gas95) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m4,gas91): + holds(k5,m4,gas91) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m5,diesel): + holds(k5,m5,diesel) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m5,gas95): + holds(k5,m5,gas95) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m5,gas91): + holds(k5,m5,gas91) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m6,diesel): + holds(k5,m6,diesel) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m6,gas95): + holds(k5,m6,gas95) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m6,gas91): + holds(k5,m6,gas91) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m7,diesel): + holds(k5,m7,diesel) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m7,gas95): + holds(k5,m7,gas95) - serves(C1,k5) - serves(C2,k5) <= 0
 onlyServing(k5,m7,gas91): + holds(k5,m7,gas91) - serves(C1,k5) - serves(C2,k5) <= 0
 fits(k1,m1,diesel): + loaded(k1,m1,diesel) - 9000 holds(k1,m1,diesel) <= 0
 fits(k1,m1,gas95): + loaded(k1,m1,gas95) - 9000 holds(k1,m1,gas95) <= 0
 fits(k1,m1,gas91): + loaded(k1,m1,gas91) - 9000 holds(k1,m1,gas91) <= 0
 fits(k1,m2,diesel): + loaded(k1,m2,diesel) - 6000 holds(k1,m2,diesel) <= 0
 fits(k1,m2,gas95): + loaded(k1,m2,gas95) - 6000 holds(k1,m2,gas95) <= 0
 fits(k1,m2,gas91): + loaded(k1,m2,gas91) - 6000 holds(k1,m2,gas91) <= 0
 fits(k1,m3,diesel): + loaded(k1,m3,diesel) - 6000 holds(k1,m3,diesel) <= 0
 fits(k1,m3,gas95): + loaded(k1,m3,gas95) - 6000 holds(k1,m3,gas95) <= 0
 fits(k1,m3,gas91): + loaded(k1,m3,gas91) - 6000 holds(k1,m3,gas91) <= 0
 fits(k1,m4,diesel): + loaded(k1,m4,diesel) - 6000 holds(k1,m4,diesel) <= 0
 fits(k1,m4,gas95): + loaded(k1,m4,gas95) - 6000 holds(k1,m4,gas95) <= 0
 fits(k1,m4,gas91): + loaded(k1,m4,gas91) - 6000 holds(k1,m4,gas91) <= 0
 fits(k1,m5,diesel): + loaded(k1,m5,diesel) - 6000 holds(k1,m5,diesel) <= 0
 fits(k1,m5,gas95): + loaded(k1,m5,gas95) - 6000 holds(k1,m5,gas95) <= 0
 fits(k1,m5,gas91): + loaded(k1,m5,gas91) - 6000 holds(k1,m5,gas91) <= 0
 fits(k1,m6,diesel): + loaded(k1,m6,diesel) - 6000 holds(k1,m6,diesel) <= 0
 fits(k1,m6,gas95): + loaded(k1,m6,gas95) - 6000 holds(k1,m6,gas95) <= 0
 fits(k1,m6,gas91): + loaded(k1,m6,gas91) - 6000 holds(k1,m6,gas91) <= 0
 fits(k1,m7,diesel): + loaded(k1,m7,diesel) - 8000 holds(k1,m7,diesel) <= 0
 fits(k1,m7,gas95): + loaded(k1,m7,gas95) - 8000 holds(k1,m7,gas95) <= 0
 fits(k1,m7,gas91): + loaded(k1,m7,gas91) - 8000 holds(k1,m7,gas91) <= 0
 fits(k2,m1,diesel): + loaded(k2,m1,diesel) - 9000 holds(k2,m1,diesel) <= 0
 fits(k2,m1,gas95): + loaded(k2,m1,gas95) - 9000 holds(k2,m1,gas95) <= 0
 fits(k2,m1,gas91): + loaded(k2,m1,gas91) - 9000 holds(k2,m1,gas91) <= 0
 fits(k2,m2,diesel): + loaded(k2,m2,diesel) - 8000 holds(k2,m2,diesel) <= 0
 fits(k2,m2,gas95): + loaded(k2,m2,gas95) - 8000 holds(k2,m2,gas95) <= 0
 fits(k2,m2,gas91): + loaded(k2,m2,gas91) - 8000 holds(k2,m2,gas91) <= 0
 fits(k2,m3,diesel): + loaded(k2,m3,diesel) - 7000 holds(k2,m3,diesel) <= 0
 fits(k2,m3,gas95): + loaded(k2,m3,gas95) - 7000 holds(k2,m3,gas95) <= 0
 fits(k2,m3,gas91): + loaded(k2,m3,gas91) - 7000 holds(k2,m3,gas91) <= 0
 fits(k2,m4,diesel): + loaded(k2,m4,diesel) - 7000 holds(k2,m4,diesel) <= 0
 fits(k2,m4,gas95): + loaded(k2,m4,gas95) - 7000 holds(k2,m4,gas95) <= 0
 fits(k2,m4,gas91): + loaded(k2,m4,gas91) - 7000 holds(k2,m4,gas91) <= 0
 fits(k2,m5,diesel): + loaded(k2,m5,diesel) - 7000 holds(k2,m5,diesel) <= 0
 fits(k2,m5,gas95): + loaded(k2,m5,gas95) - 7000 holds(k2,m5,gas95) <= 0
 fits(k2,m5,gas91): + loaded(k2,m5,gas91) - 7000 holds(k2,m5,gas91) <= 0
 fits(k2,m6,diesel): + loaded(k2,m6,diesel) - 7000 holds(k2,m6,diesel) <= 0
 fits(k2,m6,gas95): + loaded(k2,m6,gas95) - 7000 holds(k2,m6,gas95) <= 0
 fits(k2,m6,gas91): + loaded(k2,m6,gas91) - 7000 holds(k2,m6,gas91) <= 0
 fits(k2,m7,diesel): + loaded(k2,m7,diesel) <= 0
 fits(k2,m7,gas95): + loaded(k2,m7,gas95) <= 0
 fits(k2,m7,gas91): + loaded(k2,m7,gas91) <= 0
 fits(k3,m1,diesel): + loaded(k3,m1,diesel) - 9000 holds(k3,m1,diesel) <= 0
 fits(k3,m1,gas95): + loaded(k3,m1,gas95) - 9000 holds(k3,m1,gas95) <= 0
 fits(k3,m1,gas91): + loaded(k3,m1,gas91) - 9000 holds(k3,m1,gas91) <= 0
 fits(k3,m2,diesel): + loaded(k3,m2,diesel) - 8000 holds(k3,m2,diesel) <= 0
 fits(k3,m2,gas95): + loaded(k3,m2,gas95) - 8000 holds(k3,m2,gas95) <= 0
 fits(k3,m2,gas91): + loaded(k3,m2,gas91) - 8000 holds(k3,m2,gas91) <= 0
 fits(k3,m3,diesel): + loaded(k3,m3,diesel) - 7000 holds(k3,m3,diesel) <= 0
 fits(k3,m3,gas95): + loaded(k3,m3,gas95) - 7000 holds(k3,m3,gas95) <= 0
 fits(k3,m3,gas91): + loaded(k3,m3,gas91) - 7000 holds(k3,m3,gas91) <= 0
 fits(k3,m4,diesel): + loaded(k3,m4,diesel) - 7000 holds(k3,m4,diesel) <= 0
 fits(k3,m4,gas95): + loaded(k3,m4,gas95) - 7000 holds(k3,m4,gas95) <= 0
 fits(k3,m4,gas91): + loaded(k3,m4,gas91) - 7000 holds(k3,m4,gas91) <= 0
 fits(k3,m5,diesel): + loaded(k3,m5,diesel) - 7000 holds(k3,m5,diesel) <= 0
 fits(k3,m5,gas95): + loaded(k3,m5,gas95) - 7000 holds(k3,m5,gas95) <= 0
 fits(k3,m5,gas91): + loaded(k3,m5,gas91) - 7000 holds(k3,m5,gas91) <= 0
 fits(k3,m6,diesel): + loaded(k3,m6,diesel) - 7000 holds(k3,m6,diesel) <= 0
 fits(k3,m6,gas95): + loaded(k3,m6,gas95) - 7000 holds(k3,m6,gas95) <= 0
 fits(k3,m6,gas91): + loaded(k3,m6,gas91) - 7000 holds(k3,m6,gas91) <= 0
 fits(k3,m7,diesel): + loaded(k3,m7,diesel) <= 0
 fits(k3,m7,gas95): + loaded(k3,m7,gas95) <= 0
 fits(k3,m7,gas91): + loaded(k3,m7,gas91) <= 0
 fits(k4,m1,diesel): + loaded(k4,m1,diesel) - 8000 holds(k4,m1,diesel) <= 0
 fits(k4,m1,gas95): + loaded(k4,m1,gas95) - 8000 holds(k4,m1,gas95) <= 0
 fits(k4,m1,gas91): + loaded(k4,m1,gas91) - 8000 holds(k4,m1,gas91) <= 0
 fits(k4,m2,diesel): + loaded(k4,m2,diesel) - 6000 holds(k4,m2,diesel) <= 0
 fits(k4,m2,gas95): + loaded(k4,m2,gas95) - 6000 holds(k4,m2,gas95) <= 0
 fits(k4,m2,gas91): + loaded(k4,m2,gas91) - 6000 holds(k4,m2,gas91) <= 0
 fits(k4,m3,diesel): + loaded(k4,m3,diesel) - 4000 holds(k4,m3,diesel) <= 0
 fits(k4,m3,gas95): + loaded(k4,m3,gas95) - 4000 holds(k4,m3,gas95) <= 0
 fits(k4,m3,gas91): + loaded(k4,m3,gas91) - 4000 holds(k4,m3,gas91) <= 0
 fits(k4,m4,diesel): + loaded(k4,m4,diesel) - 4000 holds(k4,m4,diesel) <= 0
 fits(k4,m4,gas95): + loaded(k4,m4,gas95) - 4000 holds(k4,m4,gas95) <= 0
 fits(k4,m4,gas91): + loaded(k4,m4,gas91) - 4000 holds(k4,m4,gas91) <= 0
 fits(k4,m5,diesel): + loaded(k4,m5,diesel) - 4000 holds(k4,m5,diesel) <= 0
 fits(k4,m5,gas95): + loaded(k4,m5,gas95) - 4000 holds(k4,m5,gas95) <= 0
 fits(k4,m5,gas91): + loaded(k4,m5,gas91) - 4000 holds(k4,m5,gas91) <= 0
 fits(k4,m6,diesel): + loaded(k4,m6,diesel) - 6000 holds(k4,m6,diesel) <= 0
 fits(k4,m6,gas95): + loaded(k4,m6,gas95) - 6000 holds(k4,m6,gas95) <= 0
 fits(k4,m6,gas91): + loaded(k4,m6,gas91) - 6000 holds(k4,m6,gas91) <= 0
 fits(k4,m7,diesel): + loaded(k4,m7,diesel) - 8000 holds(k4,m7,diesel) <= 0
 fits(k4,m7,gas95): + loaded(k4,m7,gas95) - 8000 holds(k4,m7,gas95) <= 0
 fits(k4,m7,gas91): + loaded(k4,m7,gas91) - 8000 holds(k4,m7,gas91) <= 0
 fits(k5,m1,diesel): + loaded(k5,m1,diesel) - 8000 holds(k5,m1,diesel) <= 0
 fits(k5,m1,gas95): + loaded(k5,m1,gas95) - 8000 holds(k5,m1,gas95) <= 0
 fits(k5,m1,gas91): + loaded(k5,m1,gas91) - 8000 holds(k5,m1,gas91) <= 0
 fits(k5,m2,diesel): + loaded(k5,m2,diesel) - 6000 holds(k5,m2,diesel) <= 0
 fits(k5,m2,gas95): + loaded(k5,m2,gas95) - 6000 holds(k5,m2,gas95) <= 0
 fits(k5,m2,gas91): + loaded(k5,m2,gas91) - 6000 holds(k5,m2,gas91) <= 0
 fits(k5,m3,diesel): + loaded(k5,m3,diesel) - 4000 holds(k5,m3,diesel) <= 0
 fits(k5,m3,gas95): + loaded(k5,m3,gas95) - 4000 holds(k5,m3,gas95) <= 0
 fits(k5,m3,gas91): + loaded(k5,m3,gas91) - 4000 holds(k5,m3,gas91) <= 0
 fits(k5,m4,diesel): + loaded(k5,m4,diesel) - 4000 holds(k5,m4,diesel) <= 0
 fits(k5,m4,gas95): + loaded(k5,m4,gas95) - 4000 holds(k5,m4,gas95) <= 0
 fits(k5,m4,gas91): + loaded(k5,m4,gas91) - 4000 holds(k5,m4,gas91) <= 0
 fits(k5,m5,diesel): + loaded(k5,m5,diesel) - 4000 holds(k5,m5,diesel) <= 0
 fits(k5,m5,gas95): + loaded(k5,m5,gas95) - 4000 holds(k5,m5,gas95) <= 0
 fits(k5,m5,gas91): + loaded(k5,m5,gas91) - 4000 holds(k5,m5,gas91) <= 0
 fits(k5,m6,diesel): + loaded(k5,m6,diesel) - 6000 holds(k5,m6,diesel) <= 0
 fits(k5,m6,gas95): + loaded(k5,m6,gas95) - 6000 holds(k5,m6,gas95) <= 0
 fits(k5,m6,gas91): + loaded(k5,m6,gas91) - 6000 holds(k5,m6,gas91) <= 0
 fits(k5,m7,diesel): + loaded(k5,m7,diesel) - 8000 holds(k5,m7,diesel) <= 0
 fits(k5,m7,gas95): + loaded(k5,m7,gas95) - 8000 holds(k5,m7,gas95) <= 0
 fits(k5,m7,gas91): + loaded(k5,m7,gas91) - 8000 holds(k5,m7,gas91) <= 0
 carries(k1,diesel):
 + loaded(k1,m1,diesel)
 + loaded(k1,m2,diesel)
 + loaded(k1,m3,diesel)
 + loaded(k1,m4,diesel)
 + loaded(k1,m5,diesel)
 + loaded(k1,m6,diesel)
 + loaded(k1,m7,diesel)
 - 9000 serves(C1,k1)
 - 14500 serves(C2,k1)
 = 0
 carries(k1,gas95):
 + loaded(k1,m1,gas95)
 + loaded(k1,m2,gas95)
 + loaded(k1,m3,gas95)
 + loaded(k1,m4,gas95)
 + loaded(k1,m5,gas95)
 + loaded(k1,m6,gas95)
 + loaded(k1,m7,gas95)
 = 0
 carries(k1,gas91):
 + loaded(k1,m1,gas91)
 + loaded(k1,m2,gas91)
 + loaded(k1,m3,gas91)
 + loaded(k1,m4,gas91)
 + loaded(k1,m5,gas91)
 + loaded(k1,m6,gas91)
 + loaded(k1,m7,gas91)
 = 0
 carries(k2,diesel):
 + loaded(k2,m1,diesel)
 + loaded(k2,m2,diesel)
 + loaded(k2,m3,diesel)
 + loaded(k2,m4,diesel)
 + loaded(k2,m5,diesel)
 + loaded(k2,m6,diesel)
 + loaded(k2,m7,diesel)
 - 9000 serves(C1,k2)
 - 14500 serves(C2,k2)
 = 0
 carries(k2,gas95):
 + loaded(k2,m1,gas95)
 + loaded(k2,m2,gas95)
 + loaded(k2,m3,gas95)
 + loaded(k2,m4,gas95)
 + loaded(k2,m5,gas95)
 + loaded(k2,m6,gas95)
 + loaded(k2,m7,gas95)
 = 0
 carries(k2,gas91):
 + loaded(k2,m1,gas91)
 + loaded(k2,m2,gas91)
 + loaded(k2,m3,gas91)
 + loaded(k2,m4,gas91)
 + loaded(k2,m5,gas91)
 + loaded(k2,m6,gas91)
 + loaded(k2,m7,gas91)
 = 0
 carries(k3,diesel):
 + loaded(k3,m1,diesel)
 + loaded(k3,m2,diesel)
 + loaded(k3,m3,diesel)
 + loaded(k3,m4,diesel)
 + loaded(k3,m5,diesel)
 + loaded(k3,m6,diesel)
 + loaded(k3,m7,diesel)
 - 9000 serves(C1,k3)
 - 14500 serves(C2,k3)
 = 0
 carries(k3,gas95):
 + loaded(k3,m1,gas95)
 + loaded(k3,m2,gas95)
 + loaded(k3,m3,gas95)
 + loaded(k3,m4,gas95)
 + loaded(k3,m5,gas95)
 + loaded(k3,m6,gas95)
 + loaded(k3,m7,gas95)
 = 0
 carries(k3,gas91):
 + loaded(k3,m1,gas91)
 + loaded(k3,m2,gas91)
 + loaded(k3,m3,gas91)
 + loaded(k3,m4,gas91)
 + loaded(k3,m5,gas91)
 + loaded(k3,m6,gas91)
 + loaded(k3,m7,gas91)
 = 0
 carries(k4,diesel):
 + loaded(k4,m1,diesel)
 + loaded(k4,m2,diesel)
 + loaded(k4,m3,diesel)
 + loaded(k4,m4,diesel)
 + loaded(k4,m5,diesel)
 + loaded(k4,m6,diesel)
 + loaded(k4,m7,diesel)
 - 9000 serves(C1,k4)
 - 14500 serves(C2,k4)
 = 0
 carries(k4,gas95):
 + loaded(k4,m1,gas95)
 + loaded(k4,m2,gas95)
 + loaded(k4,m3,gas95)
 + loaded(k4,m4,gas95)
 + loaded(k4,m5,gas95)
 + loaded(k4,m6,gas95)
 + loaded(k4,m7,gas95)
 = 0
 carries(k4,gas91):
 + loaded(k4,m1,gas91)
 + loaded(k4,m2,gas91)
 + loaded(k4,m3,gas91)
 + loaded(k4,m4,gas91)
 + loaded(k4,m5,gas91)
 + loaded(k4,m6,gas91)
 + loaded(k4,m7,gas91)
 = 0
 carries(k5,diesel):
 + loaded(k5,m1,diesel)
 + loaded(k5,m2,diesel)
 + loaded(k5,m3,diesel)
 + loaded(k5,m4,diesel)
 + loaded(k5,m5,diesel)
 + loaded(k5,m6,diesel)
 + loaded(k5,m7,diesel)
 - 9000 serves(C1,k5)
 - 14500 serves(C2,k5)
 = 0
 carries(k5,gas95):
 + loaded(k5,m1,gas95)
 + loaded(k5,m2,gas95)
 + loaded(k5,m3,gas95)
 + loaded(k5,m4,gas95)
 + loaded(k5,m5,gas95)
 + loaded(k5,m6,gas95)
 + loaded(k5,m7,gas95)
 = 0
 carries(k5,gas91):
 + loaded(k5,m1,gas91)
 + loaded(k5,m2,gas91)
 + loaded(k5,m3,gas91)
 + loaded(k5,m4,gas91)
 + loaded(k5,m5,gas91)
 + loaded(k5,m6,gas91)
 + loaded(k5,m7,gas91)
 = 0
Binaries
 hired(k1)
 hired(k2)
 hired(k3)
 hired(k4)
 hired(k5)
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
 holds(k2,m1,diesel)
 holds(k2,m1,gas91)
 holds(k2,m1,gas95)
 holds(k2,m2,diesel)
 holds(k2,m2,gas91)
 holds(k2,m2,gas95)
 holds(k2,m3,diesel)
 holds(k2,m3,gas91)
 holds(k2,m3,gas95)
 holds(k2,m4,diesel)
 holds(k2,m4,gas91)
 holds(k2,m4,gas95)
 holds(k2,m5,diesel)
 holds(k2,m5,gas91)
 holds(k2,m5,gas95)
 holds(k2,m6,diesel)
 holds(k2,m6,gas91)
 holds(k2,m6,gas95)
 holds(k2,m7,diesel)
 holds(k2,m7,gas91)
 holds(k2,m7,gas95)
 holds(k3,m1,diesel)
 holds(k3,m1,gas91)
 holds(k3,m1,gas95)
 holds(k3,m2,diesel)
 holds(k3,m2,gas91)
 holds(k3,m2,gas95)
 holds(k3,m3,diesel)
 holds(k3,m3,gas91)
 holds(k3,m3,gas95)
 holds(k3,m4,diesel)
 holds(k3,m4,gas91)
 holds(k3,m4,gas95)
 holds(k3,m5,diesel)
 holds(k3,m5,gas91)
 holds(k3,m5,gas95)
 holds(k3,m6,diesel)
 holds(k3,m6,gas91)
 holds(k3,m6,gas95)
 holds(k3,m7,diesel)
 holds(k3,m7,gas91)
 holds(k3,m7,gas95)
 holds(k4,m1,diesel)
 holds(k4,m1,gas91)
 holds(k4,m1,gas95)
 holds(k4,m2,diesel)
 holds(k4,m2,gas91)
 holds(k4,m2,gas95)
 holds(k4,m3,diesel)
 holds(k4,m3,gas91)
 holds(k4,m3,gas95)
 holds(k4,m4,diesel)
 holds(k4,m4,gas91)
 holds(k4,m4,gas95)
 holds(k4,m5,diesel)
 holds(k4,m5,gas91)
 holds(k4,m5,gas95)
 holds(k4,m6,diesel)
 holds(k4,m6,gas91)
 holds(k4,m6,gas95)
 holds(k4,m7,diesel)
 holds(k4,m7,gas91)
 holds(k4,m7,gas95)
 holds(k5,m1,diesel)
 holds(k5,m1,gas91)
 holds(k5,m1,gas95)
 holds(k5,m2,diesel)
 holds(k5,m2,gas91)
 holds(k5,m2,gas95)
 holds(k5,m3,diesel)
 holds(k5,m3,gas91)
 holds(k5,m3,gas95)
 holds(k5,m4,diesel)
 holds(k5,m4,gas91)
 holds(k5,m4,gas95)
 holds(k5,m5,diesel)
 holds(k5,m5,gas91)
 holds(k5,m5,gas95)
 holds(k5,m6,diesel)
 holds(k5,m6,gas91)
 holds(k5,m6,gas95)
 holds(k5,m7,diesel)
 holds(k5,m7,gas91)
 holds(k5,m7,gas95)
 serves(C1,k1)
 serves(C1,k2)
 serves(C1,k3)
 serves(C1,k4)
 serves(C1,k5)
 serves(C2,k1)
 serves(C2,k2)
 serves(C2,k3)
 serves(C2,k4)
 serves(C2,k5)
End
