\ transport
Minimize
 freight:
 + 4.1 ship(Lyon,Basel)
 + 7 ship(Lyon,Ghent)
 + 3.2 ship(Lyon,Turin)
 + 17.9 ship(Porto,Basel)
 + 16.4 ship(Porto,Ghent)
 + 17.5 ship(Porto,Turin)
Subject To
 capacity(Lyon): + ship(Lyon,Basel) + ship(Lyon,Ghent) + ship(Lyon,Turin) <= 420
 capacity(Porto): + ship(Porto,Basel) + ship(Porto,Ghent) + ship(Porto,Turin) <= 610
 served(Basel): + ship(Lyon,Basel) + ship(Porto,Basel) >= 310
 served(Ghent): + ship(Lyon,Ghent) + ship(Porto,Ghent) >= 280
 served(Turin): + ship(Lyon,Turin) + ship(Porto,Turin) >= 350
End
