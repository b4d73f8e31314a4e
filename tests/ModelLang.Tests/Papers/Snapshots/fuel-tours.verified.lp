\ touring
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
 tour.leave(k1,D):
 + drives(k1,D,C1)
 + drives(k1,D,C2)
 + drives(k1,D,C3)
 + drives(k1,D,C4)
 + drives(k1,D,C5)
 = 1
 tour.leave(k1,C1):
 + drives(k1,C1,D)
 + drives(k1,C1,C2)
 + drives(k1,C1,C3)
 + drives(k1,C1,C4)
 + drives(k1,C1,C5)
 = 1
 tour.leave(k1,C2):
 + drives(k1,C2,D)
 + drives(k1,C2,C1)
 + drives(k1,C2,C3)
 + drives(k1,C2,C4)
 + drives(k1,C2,C5)
 = 1
 tour.leave(k1,C3):
 + drives(k1,C3,D)
 + drives(k1,C3,C1)
 + drives(k1,C3,C2)
 + drives(k1,C3,C4)
 + drives(k1,C3,C5)
 = 1
 tour.leave(k1,C4):
 + drives(k1,C4,D)
 + drives(k1,C4,C1)
 + drives(k1,C4,C2)
 + drives(k1,C4,C3)
 + drives(k1,C4,C5)
 = 1
 tour.leave(k1,C5):
 + drives(k1,C5,D)
 + drives(k1,C5,C1)
 + drives(k1,C5,C2)
 + drives(k1,C5,C3)
 + drives(k1,C5,C4)
 = 1
 tour.enter(k1,D):
 + drives(k1,C1,D)
 + drives(k1,C2,D)
 + drives(k1,C3,D)
 + drives(k1,C4,D)
 + drives(k1,C5,D)
 = 1
 tour.enter(k1,C1):
 + drives(k1,D,C1)
 + drives(k1,C2,C1)
 + drives(k1,C3,C1)
 + drives(k1,C4,C1)
 + drives(k1,C5,C1)
 = 1
 tour.enter(k1,C2):
 + drives(k1,D,C2)
 + drives(k1,C1,C2)
 + drives(k1,C3,C2)
 + drives(k1,C4,C2)
 + drives(k1,C5,C2)
 = 1
 tour.enter(k1,C3):
 + drives(k1,D,C3)
 + drives(k1,C1,C3)
 + drives(k1,C2,C3)
 + drives(k1,C4,C3)
 + drives(k1,C5,C3)
 = 1
 tour.enter(k1,C4):
 + drives(k1,D,C4)
 + drives(k1,C1,C4)
 + drives(k1,C2,C4)
 + drives(k1,C3,C4)
 + drives(k1,C5,C4)
 = 1
 tour.enter(k1,C5):
 + drives(k1,D,C5)
 + drives(k1,C1,C5)
 + drives(k1,C2,C5)
 + drives(k1,C3,C5)
 + drives(k1,C4,C5)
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
 drives(k1,C1,C2)
 drives(k1,C1,C3)
 drives(k1,C1,C4)
 drives(k1,C1,C5)
 drives(k1,C1,D)
 drives(k1,C2,C1)
 drives(k1,C2,C3)
 drives(k1,C2,C4)
 drives(k1,C2,C5)
 drives(k1,C2,D)
 drives(k1,C3,C1)
 drives(k1,C3,C2)
 drives(k1,C3,C4)
 drives(k1,C3,C5)
 drives(k1,C3,D)
 drives(k1,C4,C1)
 drives(k1,C4,C2)
 drives(k1,C4,C3)
 drives(k1,C4,C5)
 drives(k1,C4,D)
 drives(k1,C5,C1)
 drives(k1,C5,C2)
 drives(k1,C5,C3)
 drives(k1,C5,C4)
 drives(k1,C5,D)
 drives(k1,D,C1)
 drives(k1,D,C2)
 drives(k1,D,C3)
 drives(k1,D,C4)
 drives(k1,D,C5)
End
