\ sketch
Maximize
 goal: + 0.3333333333333333 ship(New%20York,10) - trips + 100 constant.one
Subject To
 band.lo: + ship(New%20York,10) - 0.1 ship(Aix~en~Provence,9) >= -2
 band.up: + ship(New%20York,10) - 0.1 ship(Aix~en~Provence,9) <= 9
 thin.lo: + ship(New%20York,10) + 1e-07 ship(Z%C3%BCrich,2) >= -0.1
 thin.up: + ship(New%20York,10) + 1e-07 ship(Z%C3%BCrich,2) <= 0.2
 long(1):
 + ship(New%20York,10)
 + ship(Aix~en~Provence,9)
 + ship(Z%C3%BCrich,2)
 + _inflow
 - 12345678901 trips
 = 1e+22
 never: + 0 constant.one >= 1
 idle(van): + ship(Aix~en~Provence,9) - 4 open(b) - 4 open(a) <= 0
Bounds
 constant.one = 1
 _inflow free
 -inf <= ship(Aix~en~Provence,9) <= 4
 ship(Z%C3%BCrich,2) = 1.5
 trips >= 1
Binaries
 open(a)
 open(b)
Generals
 trips
End
