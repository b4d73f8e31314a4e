\ loading
Minimize
 insertion: + 10.800000000000011 serves(C1,k1) + 101.80000000000001 serves(C2,k1) + 9.199999999999989 serves(C4,k1) + 16 serves(C5,k1)
