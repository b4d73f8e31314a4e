\ clustering
Minimize
 spread:
 + 116 joins(C1,C2)
 + 67 joins(C1,C3)
 + 58 joins(C1,C4)
 + 72.6 joins(C1,C5)
 + 116 joins(C2,C1)
 + 53 joins(C2,C3)
 + 92.3 joins(C2,C4)
 + 46 joins(C2,C5)
 + 67 joins(C3,C1)
 + 53 joins(C3,C2)
 + 43.4 joins(C3,C4)
 + 10.2 joins(C3,C5)
 + 58 joins(C4,C1)
 + 92.3 joins(C4,C2)
 + 43.4 joins(C4,C3)
 + 49 joins(C4,C5)
 + 72.6 joins(C5,C1)
 + 46 joins(C5,C2)
 + 10.2 joins(C5,C3)
 + 49 joins(C5,C4)
Subject To
 oneCluster(C1):
 + joins(C1,C1)
 + joins(C2,C1)
 + joins(C3,C1)
 + joins(C4,C1)
 + joins(C5,C1)
 = 1
 oneCluster(C2):
 + joins(C1,C2)
 + joins(C2,C2)
 + joins(C3,C2)
 + joins(C4,C2)
 + joins(C5,C2)
 = 1
 oneCluster(C3):
 + joins(C1,C3)
 + joins(C2,C3)
 + joins(C3,C3)
 + joins(C4,C3)
 + joins(C5,C3)
 = 1
 oneCluster(C4):
 + joins(C1,C4)
 + joins(C2,C4)
 + joins(C3,C4)
 + joins(C4,C4)
 + joins(C5,C4)
 = 1
 oneCluster(C5):
 + joins(C1,C5)
 + joins(C2,C5)
 + joins(C3,C5)
 + joins(C4,C5)
 + joins(C5,C5)
 = 1
 oneTruckEach(C1): + centres(C1,k1) <= 1
 oneTruckEach(C2): + centres(C2,k1) <= 1
 oneTruckEach(C3): + centres(C3,k1) <= 1
 oneTruckEach(C4): + centres(C4,k1) <= 1
 oneTruckEach(C5): + centres(C5,k1) <= 1
 onlyCentres(C1,C1): + joins(C1,C1) - centres(C1,k1) <= 0
 onlyCentres(C1,C2): + joins(C1,C2) - centres(C1,k1) <= 0
 onlyCentres(C1,C3): + joins(C1,C3) - centres(C1,k1) <= 0
 onlyCentres(C1,C4): + joins(C1,C4) - centres(C1,k1) <= 0
 onlyCentres(C1,C5): + joins(C1,C5) - centres(C1,k1) <= 0
 onlyCentres(C2,C1): + joins(C2,C1) - centres(C2,k1) <= 0
 onlyCentres(C2,C2): + joins(C2,C2) - centres(C2,k1) <= 0
 onlyCentres(C2,C3): + joins(C2,C3) - centres(C2,k1) <= 0
 onlyCentres(C2,C4): + joins(C2,C4) - centres(C2,k1) <= 0
 onlyCentres(C2,C5): + joins(C2,C5) - centres(C2,k1) <= 0
 onlyCentres(C3,C1): + joins(C3,C1) - centres(C3,k1) <= 0
 onlyCentres(C3,C2): + joins(C3,C2) - centres(C3,k1) <= 0
 onlyCentres(C3,C3): + joins(C3,C3) - centres(C3,k1) <= 0
 onlyCentres(C3,C4): + joins(C3,C4) - centres(C3,k1) <= 0
 onlyCentres(C3,C5): + joins(C3,C5) - centres(C3,k1) <= 0
 onlyCentres(C4,C1): + joins(C4,C1) - centres(C4,k1) <= 0
 onlyCentres(C4,C2): + joins(C4,C2) - centres(C4,k1) <= 0
 onlyCentres(C4,C3): + joins(C4,C3) - centres(C4,k1) <= 0
 onlyCentres(C4,C4): + joins(C4,C4) - centres(C4,k1) <= 0
 onlyCentres(C4,C5): + joins(C4,C5) - centres(C4,k1) <= 0
 onlyCentres(C5,C1): + joins(C5,C1) - centres(C5,k1) <= 0
 onlyCentres(C5,C2): + joins(C5,C2) - centres(C5,k1) <= 0
 onlyCentres(C5,C3): + joins(C5,C3) - centres(C5,k1) <= 0
 onlyCentres(C5,C4): + joins(C5,C4) - centres(C5,k1) <= 0
 onlyCentres(C5,C5): + joins(C5,C5) - centres(C5,k1) <= 0
 clusterCount:
 + centres(C1,k1)
 + centres(C2,k1)
 + centres(C3,k1)
 + centres(C4,k1)
 + centres(C5,k1)
 = 1
 oneCentreEach(k1):
 + centres(C1,k1)
 + centres(C2,k1)
 + centres(C3,k1)
 + centres(C4,k1)
 + centres(C5,k1)
 <= 1
 clusterFits(C1):
 + 9000 joins(C1,C1)
 + 14500 joins(C1,C2)
 + 6500 joins(C1,C3)
 + 12000 joins(C1,C4)
 + 5000 joins(C1,C5)
 - 47000 centres(C1,k1)
 <= 0
 clusterFits(C2):
 + 9000 joins(C2,C1)
 + 14500 joins(C2,C2)
 + 6500 joins(C2,C3)
 + 12000 joins(C2,C4)
 + 5000 joins(C2,C5)
 - 47000 centres(C2,k1)
 <= 0
 clusterFits(C3):
 + 9000 joins(C3,C1)
 + 14500 joins(C3,C2)
 + 6500 joins(C3,C3)
 + 12000 joins(C3,C4)
 + 5000 joins(C3,C5)
 - 47000 centres(C3,k1)
 <= 0
 clusterFits(C4):
 + 9000 joins(C4,C1)
 + 14500 joins(C4,C2)
 + 6500 joins(C4,C3)
 + 12000 joins(C4,C4)
 + 5000 joins(C4,C5)
 - 47000 centres(C4,k1)
 <= 0
 clusterFits(C5):
 + 9000 joins(C5,C1)
 + 14500 joins(C5,C2)
 + 6500 joins(C5,C3)
 + 12000 joins(C5,C4)
 + 5000 joins(C5,C5)
 - 47000 centres(C5,k1)
 <= 0
Binaries
 centres(C1,k1)
 centres(C2,k1)
 centres(C3,k1)
 centres(C4,k1)
 centres(C5,k1)
 joins(C1,C1)
 joins(C1,C2)
 joins(C1,C3)
 joins(C1,C4)
 joins(C1,C5)
 joins(C2,C1)
 joins(C2,C2)
 joins(C2,C3)
 joins(C2,C4)
 joins(C2,C5)
 joins(C3,C1)
 joins(C3,C2)
 joins(C3,C3)
 joins(C3,C4)
 joins(C3,C5)
 joins(C4,C1)
 joins(C4,C2)
 joins(C4,C3)
 joins(C4,C4)
 joins(C4,C5)
 joins(C5,C1)
 joins(C5,C2)
 joins(C5,C3)
 joins(C5,C4)
 joins(C5,C5)
End
