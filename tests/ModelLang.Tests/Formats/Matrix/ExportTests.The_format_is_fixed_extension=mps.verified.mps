* The model maximizes. Its objective is negated here, to be minimized.
NAME sketch FREE
ROWS
 N goal
 G band
 G thin.lo
 L thin.up
 E long(1)
 G never
 L idle(van)
COLUMNS
 constant.one goal -100
 _inflow long(1) 1
 MARKER 'MARKER' 'INTORG'
 open(a) idle(van) -4
 open(b) idle(van) -4
 MARKER 'MARKER' 'INTEND'
 ship(Aix~en~Provence,9) band -0.1
 ship(Aix~en~Provence,9) long(1) 1
 ship(Aix~en~Provence,9) idle(van) 1
 ship(New%20York,10) band 1
 ship(New%20York,10) thin.lo 1
 ship(New%20York,10) thin.up 1
 ship(New%20York,10) long(1) 1
 ship(New%20York,10) goal -0.3333333333333333
 ship(Z%C3%BCrich,2) thin.lo 1e-07
 ship(Z%C3%BCrich,2) thin.up 1e-07
 ship(Z%C3%BCrich,2) long(1) 1
 MARKER 'MARKER' 'INTORG'
 trips long(1) -12345678901
 trips goal 1
 MARKER 'MARKER' 'INTEND'
RHS
 RHS band -2
 RHS thin.lo -0.1
 RHS thin.up 0.2
 RHS long(1) 1e+22
 RHS never 1
RANGES
 RANGE band 11
BOUNDS
 FX BOUND constant.one 1
 FR BOUND _inflow
 LO BOUND open(a) 0
 UP BOUND open(a) 1
 LO BOUND open(b) 0
 UP BOUND open(b) 1
 MI BOUND ship(Aix~en~Provence,9)
 UP BOUND ship(Aix~en~Provence,9) 4
 FX BOUND ship(Z%C3%BCrich,2) 1.5
 LO BOUND trips 1
 PL BOUND trips
ENDATA
