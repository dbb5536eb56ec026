\\ Reads `entries` and `order`, set by the caller; prints seconds, then each determinant at delta = 1 and 2.
M = matrix(order, order);
foreach(entries, e, M[e[1] + 1, e[2] + 1] = e[3] + e[4] * 'y + e[5] * 'x);
A = M[1..order - 1, 1..order - 1];
start = getwalltime();
runs = 0;
until(getwalltime() - start > 200, dets = [matdet(A), matdet(M)]; runs++);
printf("%.6f\n", (getwalltime() - start) / 1000 / runs);
foreach(dets, d, for(delta = 1, 2, print(strjoin(Vecrev(subst(d, 'y, delta)), " "))));
quit;
