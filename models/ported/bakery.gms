* A bakery chain decides which ovens to fire, and which oven supplies each shop.

Sets
   o ovens / mill, harbour, hill /
   s shops / market, station, school, square /;

Parameters
   capacity(o) trays a night          / mill 90, harbour 70, hill 60 /
   firing(o)   cost of firing an oven / mill 120, harbour 80, hill 100 /
   demand(s)   trays a morning        / market 40, station 35, school 20, square 30 /;

Table delivery(o,s) cost of one tray
            market  station  school  square
   mill          2        4       5       3
   harbour       5        2       4       6
   hill          4        5       1       2;

Binary Variable Fire(o);
Positive Variable Send(o,s);
Variable Cost;

Equations Total, Bake(o), Serve(s);

Total..    Cost =e= sum(o, firing(o)*Fire(o)) + sum((o,s), delivery(o,s)*Send(o,s));
* A cold oven sends nothing.
Bake(o)..  sum(s, Send(o,s)) =l= capacity(o)*Fire(o);
Serve(s).. sum(o, Send(o,s)) =g= demand(s);

Model bakery / all /;
Solve bakery using mip minimizing Cost;
