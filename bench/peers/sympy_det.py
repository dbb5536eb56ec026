"""Reads a bordered matrix; prints seconds, then each determinant at delta = 1 and 2."""

import sys
import time

from sympy import ZZ, symbols
from sympy.polys.matrices import DomainMatrix

domain = ZZ[symbols("delta"), symbols("Pe")]
delta, peclet = domain.gens
order = int(input())
rows = [[domain.zero] * order for _ in range(order)]
for line in sys.stdin:
    i, j, constant, of_delta, of_peclet = map(int, line.split())
    rows[i][j] = constant + of_delta * delta + of_peclet * peclet
bordered = DomainMatrix(rows, (order, order), domain)
matrices = [bordered[:-1, :-1], bordered]

start, runs = time.perf_counter(), 0
while time.perf_counter() - start < 0.2:
    determinants = [matrix.det() for matrix in matrices]
    runs += 1
print((time.perf_counter() - start) / runs)
for determinant in determinants:
    for value in (1, 2):
        print(*reversed(determinant.evaluate(delta, value).to_dense()))
