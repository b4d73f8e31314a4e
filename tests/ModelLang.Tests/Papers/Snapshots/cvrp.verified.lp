\ cvrp
Minimize
 cost:
 + 111 large(1,2)
 + 48.5 large(1,3)
 + 216.7 large(1,4)
 + 111 large(2,1)
 + 77.5 large(2,3)
 + 301.6 large(2,4)
 + 48.5 large(3,1)
 + 77.5 large(3,2)
 + 265.2 large(3,4)
 + 216.7 large(4,1)
 + 301.6 large(4,2)
 + 265.2 large(4,3)
Subject To
 arrives(2): + large(1,2) + large(3,2) + large(4,2) = 1
 arrives(3): + large(1,3) + large(2,3) + large(4,3) = 1
 arrives(4): + large(1,4) + large(2,4) + large(3,4) = 1
 leaves(2): + large(2,1) + large(2,3) + large(2,4) = 1
 leaves(3): + large(3,1) + large(3,2) + large(3,4) = 1
 leaves(4): + large(4,1) + large(4,2) + large(4,3) = 1
 accumulates.ge(1,2): + delivered(1) - delivered(2) - 45 large(1,2) >= -50
 accumulates.ge(1,3): + delivered(1) - delivered(3) - 48 large(1,3) >= -50
 accumulates.ge(1,4): + delivered(1) - delivered(4) - 48 large(1,4) >= -50
 accumulates.ge(2,3): + delivered(2) - delivered(3) - 43 large(2,3) >= -45
 accumulates.le(2,3): + delivered(2) - delivered(3) + 50 large(2,3) <= 48
 accumulates.ge(2,4): + delivered(2) - delivered(4) - 43 large(2,4) >= -45
 accumulates.le(2,4): + delivered(2) - delivered(4) + 50 large(2,4) <= 48
 accumulates.ge(3,2): + delivered(3) - delivered(2) - 43 large(3,2) >= -48
 accumulates.le(3,2): + delivered(3) - delivered(2) + 50 large(3,2) <= 45
 accumulates.ge(3,4): + delivered(3) - delivered(4) - 46 large(3,4) >= -48
 accumulates.le(3,4): + delivered(3) - delivered(4) + 50 large(3,4) <= 48
 accumulates.ge(4,2): + delivered(4) - delivered(2) - 43 large(4,2) >= -48
 accumulates.le(4,2): + delivered(4) - delivered(2) + 50 large(4,2) <= 45
 accumulates.ge(4,3): + delivered(4) - delivered(3) - 46 large(4,3) >= -48
 accumulates.le(4,3): + delivered(4) - delivered(3) + 50 large(4,3) <= 48
Bounds
 delivered(1) = 0
 5 <= delivered(2) <= 50
 2 <= delivered(3) <= 50
 2 <= delivered(4) <= 50
Binaries
 large(1,2)
 large(1,3)
 large(1,4)
 large(2,1)
 large(2,3)
 large(2,4)
 large(3,1)
 large(3,2)
 large(3,4)
 large(4,1)
 large(4,2)
 large(4,3)
End
