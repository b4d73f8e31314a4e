# A bakery chain decides which ovens to fire, and which oven supplies each shop.

set OVENS;
set SHOPS;

param capacity {OVENS} > 0;        # trays a night
param firing {OVENS} >= 0;         # cost of firing an oven
param demand {SHOPS} >= 0;         # trays a morning
param delivery {OVENS, SHOPS} >= 0;  # cost of one tray

var Fire {OVENS} binary;
var Send {OVENS, SHOPS} >= 0;

minimize Cost:
  sum {o in OVENS} firing[o] * Fire[o] + sum {o in OVENS, s in SHOPS} delivery[o,s] * Send[o,s];

# A cold oven sends nothing.
subject to Bake {o in OVENS}: sum {s in SHOPS} Send[o,s] <= capacity[o] * Fire[o];
subject to Serve {s in SHOPS}: sum {o in OVENS} Send[o,s] >= demand[s];

data;

param: OVENS: capacity firing :=
  mill     90  120
  harbour  70   80
  hill     60  100;

param: SHOPS: demand := market 40  station 35  school 20  square 30;

param delivery: market station school square :=
  mill             2       4      5      3
  harbour          5       2      4      6
  hill             4       5      1      2;
