\ inter~depots
Minimize
 cost:
 + 1110 large(1,2)
 + 666 small(1,2)
 + 485 large(1,3)
 + 291 small(1,3)
 + 1110 large(2,1)
 + 666 small(2,1)
 + 775 large(2,3)
 + 465 small(2,3)
 + 485 large(3,1)
 + 291 small(3,1)
 + 775 large(3,2)
 + 465 small(3,2)
Subject To
 largeArrives(2): + large(1,2) + large(3,2) - isDepot(2) = 0
 largeArrives(3): + large(1,3) + large(2,3) - isDepot(3) = 0
 largeLeaves(2): + large(2,1) + large(2,3) - isDepot(2) = 0
 largeLeaves(3): + large(3,1) + large(3,2) - isDepot(3) = 0
 allSupplied: + received(1) + received(2) + received(3) = 7
 bringsOrder(2): - 5 isDepot(2) - onBoard(2) <= -5
 bringsOrder(3): - 2 isDepot(3) - onBoard(3) <= -2
 served(1): + small(1,1) + small(1,2) + small(1,3) >= 1
 served(2): + small(2,1) + small(2,2) + small(2,3) >= 1
 served(3): + small(3,1) + small(3,2) + small(3,3) >= 1
 selfService(2): + small(2,2) - isDepot(2) <= 0
 selfService(3): + small(3,3) - isDepot(3) <= 0
 smallLeaves(1): + small(1,2) + small(1,3) - small(2,1) - small(3,1) = 0
 smallLeaves(2): + small(2,1) + small(2,3) - small(1,2) - small(3,2) = 0
 smallLeaves(3): + small(3,1) + small(3,2) - small(1,3) - small(2,3) = 0
 surplus(2): + passedOn(2) - received(2) + 5 isDepot(2) = 0
 surplus(3): + passedOn(3) - received(3) + 2 isDepot(3) = 0
 dispatched(2): + dispatched.product1(2) - passedOn(2) = 0
 dispatched(3): + dispatched.product1(3) - passedOn(3) = 0
 legLoad(1,2): + sent(1,2) - legLoad.product1(1,2) = 0
 legLoad(1,3): + sent(1,3) - legLoad.product1(1,3) = 0
 legLoad(2,1): + sent(2,1) - legLoad.product1(2,1) = 0
 legLoad(2,3): + sent(2,3) - legLoad.product1(2,3) = 0
 legLoad(3,1): + sent(3,1) - legLoad.product1(3,1) = 0
 legLoad(3,2): + sent(3,2) - legLoad.product1(3,2) = 0
 largeLoad.ge(1,2): + delivered(1) + received(2) - delivered(2) - 50 large(1,2) >= -50
 largeLoad.le(1,2): + delivered(1) + received(2) - delivered(2) + 7 large(1,2) <= 7
 largeLoad.ge(1,3): + delivered(1) + received(3) - delivered(3) - 50 large(1,3) >= -50
 largeLoad.le(1,3): + delivered(1) + received(3) - delivered(3) + 7 large(1,3) <= 7
 largeLoad.ge(2,3): + delivered(2) + received(3) - delivered(3) - 50 large(2,3) >= -50
 largeLoad.le(2,3): + delivered(2) + received(3) - delivered(3) + 57 large(2,3) <= 57
 largeLoad.ge(3,2): + delivered(3) + received(2) - delivered(2) - 50 large(3,2) >= -50
 largeLoad.le(3,2): + delivered(3) + received(2) - delivered(2) + 57 large(3,2) <= 57
 smallLoad.ge(2,3): + smallLoad.product2(2,3) + 10 isDepot(3) >= 0
 smallLoad.le(2,3): + smallLoad.product2(2,3) - 20 isDepot(3) <= 0
 smallLoad.ge(3,2): + smallLoad.product2(3,2) + 13 isDepot(2) >= 0
 smallLoad.le(3,2): + smallLoad.product2(3,2) - 17 isDepot(2) <= 0
 smallLoad.product1.off.ge(2,3): + smallLoad.product1(2,3) + 10 small(2,3) >= 0
 smallLoad.product1.on.ge(2,3): + smallLoad.product1(2,3) - onBoard(3) + onBoard(2) - 20 small(2,3) >= -15
 smallLoad.product1.off.le(2,3): + smallLoad.product1(2,3) - 20 small(2,3) <= 0
 smallLoad.product1.on.le(2,3): + smallLoad.product1(2,3) - onBoard(3) + onBoard(2) + 10 small(2,3) <= 15
 smallLoad.product2.off.ge(2,3): + smallLoad.product2(2,3) - smallLoad.product1(2,3) + 20 isDepot(2) >= 0
 smallLoad.product2.on.ge(2,3): + smallLoad.product2(2,3) - 10 isDepot(2) >= -10
 smallLoad.product2.off.le(2,3): + smallLoad.product2(2,3) - smallLoad.product1(2,3) - 10 isDepot(2) <= 0
 smallLoad.product2.on.le(2,3): + smallLoad.product2(2,3) + 20 isDepot(2) <= 20
 smallLoad.product1.off.ge(3,2): + smallLoad.product1(3,2) + 13 small(3,2) >= 0
 smallLoad.product1.on.ge(3,2): + smallLoad.product1(3,2) - onBoard(2) + onBoard(3) - 17 small(3,2) >= -15
 smallLoad.product1.off.le(3,2): + smallLoad.product1(3,2) - 17 small(3,2) <= 0
 smallLoad.product1.on.le(3,2): + smallLoad.product1(3,2) - onBoard(2) + onBoard(3) + 13 small(3,2) <= 15
 smallLoad.product2.off.ge(3,2): + smallLoad.product2(3,2) - smallLoad.product1(3,2) + 17 isDepot(3) >= 0
 smallLoad.product2.on.ge(3,2): + smallLoad.product2(3,2) - 13 isDepot(3) >= -13
 smallLoad.product2.off.le(3,2): + smallLoad.product2(3,2) - smallLoad.product1(3,2) - 13 isDepot(3) <= 0
 smallLoad.product2.on.le(3,2): + smallLoad.product2(3,2) + 17 isDepot(3) <= 17
 dispatched.product1.off.ge(2): + dispatched.product1(2) >= 0
 dispatched.product1.on.ge(2): + dispatched.product1(2) - sent(2,1) - sent(2,3) - 15 isDepot(2) >= -15
 dispatched.product1.off.le(2): + dispatched.product1(2) - 15 isDepot(2) <= 0
 dispatched.product1.on.le(2): + dispatched.product1(2) - sent(2,1) - sent(2,3) <= 0
 dispatched.product1.off.ge(3): + dispatched.product1(3) >= 0
 dispatched.product1.on.ge(3): + dispatched.product1(3) - sent(3,1) - sent(3,2) - 15 isDepot(3) >= -15
 dispatched.product1.off.le(3): + dispatched.product1(3) - 15 isDepot(3) <= 0
 dispatched.product1.on.le(3): + dispatched.product1(3) - sent(3,1) - sent(3,2) <= 0
 legLoad.product1.off.ge(1,2): + legLoad.product1(1,2) >= 0
 legLoad.product1.on.ge(1,2): + legLoad.product1(1,2) - onBoard(2) - 15 small(1,2) >= -15
 legLoad.product1.off.le(1,2): + legLoad.product1(1,2) - 15 small(1,2) <= 0
 legLoad.product1.on.le(1,2): + legLoad.product1(1,2) - onBoard(2) <= 0
 legLoad.product1.off.ge(1,3): + legLoad.product1(1,3) >= 0
 legLoad.product1.on.ge(1,3): + legLoad.product1(1,3) - onBoard(3) - 15 small(1,3) >= -15
 legLoad.product1.off.le(1,3): + legLoad.product1(1,3) - 15 small(1,3) <= 0
 legLoad.product1.on.le(1,3): + legLoad.product1(1,3) - onBoard(3) <= 0
 legLoad.product1.sum(2,1): + legLoad.product1(2,1) = 0
 legLoad.product1.off.ge(2,3): + legLoad.product1(2,3) >= 0
 legLoad.product1.on.ge(2,3): + legLoad.product1(2,3) - onBoard(3) - 15 small(2,3) >= -15
 legLoad.product1.off.le(2,3): + legLoad.product1(2,3) - 15 small(2,3) <= 0
 legLoad.product1.on.le(2,3): + legLoad.product1(2,3) - onBoard(3) <= 0
 legLoad.product1.sum(3,1): + legLoad.product1(3,1) = 0
 legLoad.product1.off.ge(3,2): + legLoad.product1(3,2) >= 0
 legLoad.product1.on.ge(3,2): + legLoad.product1(3,2) - onBoard(2) - 15 small(3,2) >= -15
 legLoad.product1.off.le(3,2): + legLoad.product1(3,2) - 15 small(3,2) <= 0
 legLoad.product1.on.le(3,2): + legLoad.product1(3,2) - onBoard(2) <= 0
Bounds
 delivered(1) = 0
 0 <= delivered(2) <= 50
 0 <= delivered(3) <= 50
 dispatched.product1(2) free
 dispatched.product1(3) free
 legLoad.product1(1,2) free
 legLoad.product1(1,3) free
 legLoad.product1(2,1) free
 legLoad.product1(2,3) free
 legLoad.product1(3,1) free
 legLoad.product1(3,2) free
 onBoard(1) = 0
 0 <= onBoard(2) <= 15
 0 <= onBoard(3) <= 15
 0 <= sent(1,2) <= 15
 0 <= sent(1,3) <= 15
 0 <= sent(2,1) <= 15
 0 <= sent(2,3) <= 15
 0 <= sent(3,1) <= 15
 0 <= sent(3,2) <= 15
 smallLoad.product1(2,3) free
 smallLoad.product1(3,2) free
 smallLoad.product2(2,3) free
 smallLoad.product2(3,2) free
Binaries
 isDepot(2)
 isDepot(3)
 large(1,2)
 large(1,3)
 large(2,1)
 large(2,3)
 large(3,1)
 large(3,2)
 small(1,1)
 small(1,2)
 small(1,3)
 small(2,1)
 small(2,2)
 small(2,3)
 small(3,1)
 small(3,2)
 small(3,3)
End
