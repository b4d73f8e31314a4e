\ counting
Minimize
 haulage:
 + 1460 working(28)
 + 3680 working(29)
 + 1460 working(30)
 + 3680 working(31)
 + 5152 working(32)
 + 1640 working(33)
 + 1640 working(34)
 + 2296 working(35)
Subject To
 hooked(1,small): + working(28) + working(29) + working(32) <= 1
 hooked(1,large): + working(30) + working(31) + working(32) <= 1
 hooked(2,small): + working(33) + working(35) <= 1
 hooked(2,large): + working(34) + working(35) <= 1
 cubic(1,3): + 0.01639344262295082 shipped(1,3,2) - 40 working(28) - 55 working(30) <= 0
 cubic(1,4): + 0.02040816326530612 shipped(1,4,3) - 40 working(29) - 55 working(31) - 95 working(32) <= 0
 cubic(3,1): + 0.018518518518518517 shipped(3,1,4) - 40 working(28) - 55 working(30) <= 0
 cubic(4,2): + 0.018518518518518517 shipped(4,2,4) - 40 working(33) - 55 working(34) - 95 working(35) <= 0
 dockHours(1,6):
 + working(28)
 + working(29)
 + working(30)
 + working(31)
 + working(32)
 <= 16
 dockHours(1,7):
 + working(28)
 + working(29)
 + working(30)
 + working(31)
 + working(32)
 <= 15
 dockHours(1,8):
 + working(28)
 + working(29)
 + working(30)
 + working(31)
 + working(32)
 <= 14
 dockHours(1,9): + working(29) + working(30) + working(31) + working(32) <= 13
 dockHours(1,10): + working(29) + working(31) + working(32) <= 12
 dockHours(1,11): + working(29) + working(31) + working(32) <= 11
 dockHours(1,12): + working(29) + working(31) + working(32) <= 10
 dockHours(1,13): + working(31) + working(32) <= 9
 dockHours(1,14): + working(32) <= 8
 dockHours(1,15): + working(32) <= 7
 dockHours(2,6): + working(33) + working(34) + working(35) <= 16
 dockHours(2,7): + working(33) + working(34) + working(35) <= 15
 dockHours(2,8): + working(33) + working(34) + working(35) <= 14
 dockHours(2,9): + working(33) + working(34) + working(35) <= 13
 dockHours(2,10): + working(33) + working(34) + working(35) <= 12
 dockHours(2,11): + working(35) <= 11
 dockHours(3,6): + working(28) + working(30) <= 14
 dockHours(3,7): + working(30) <= 13
 dockHours(4,6):
 + working(29)
 + working(31)
 + working(32)
 + working(33)
 + working(34)
 + working(35)
 <= 13
 dockHours(4,7):
 + working(29)
 + working(31)
 + working(32)
 + working(33)
 + working(34)
 + working(35)
 <= 13
 dockHours(4,8):
 + working(29)
 + working(31)
 + working(32)
 + working(33)
 + working(34)
 + working(35)
 <= 13
 dockHours(4,9): + working(31) + working(32) <= 12
 dockHours(4,10): + working(32) <= 11
Bounds
 2163 <= shipped(1,3,2) <= 3244.5
 450 <= shipped(1,4,3) <= 675
 1354 <= shipped(3,1,4) <= 2031
 2353 <= shipped(4,2,4) <= 3529.5
 0 <= working(28) <= 4
 0 <= working(29) <= 4
 0 <= working(30) <= 4
 0 <= working(31) <= 4
 0 <= working(32) <= 4
 0 <= working(33) <= 4
 0 <= working(34) <= 4
 0 <= working(35) <= 4
Generals
 working(28)
 working(29)
 working(30)
 working(31)
 working(32)
 working(33)
 working(34)
 working(35)
End
