* A window of hours, by ord.
$if not set n $set n 2000
set t / t1*t%n% /, g / g1*g20 /;
alias (t, tt);
binary variable on(g,t), start(g,t);
variable z;
equation stays(g,t), total;
stays(g,t).. sum(tt$(ord(tt) le ord(t) and ord(t) - ord(tt) lt 8), start(g,tt)) =l= on(g,t);
total.. z =e= sum((g,t), on(g,t));
model commit / all /;
solve commit using mip minimizing z;
