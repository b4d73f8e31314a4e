* A window that is first assigned to a set, and one to a parameter.
Set t / t1*t2000 /, recent(t, t);
Alias (t, tt);
Parameter weight(t, t);
recent(t, tt) = yes$(ord(tt) <= ord(t) and ord(tt) > ord(t) - 24);
weight(t, tt) = (1 / 24)$(abs(ord(t) - ord(tt)) < 12);
Scalar total;
total = sum(recent, weight(recent));
