// Reads Peclet numbers; prints the nanoseconds a call of `method` takes, then its values.
// `method` is compiled apart, so that each contender pays for one call and none is hoisted from the loop.
#include <stdio.h>
#include <time.h>

double method(double pe);

static double inputs[1 << 16], values[1 << 16];

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return 1e9 * t.tv_sec + t.tv_nsec;
}

int main(void) {
  int count = 0;
  while (count < 1 << 16 && scanf("%lf", inputs + count) == 1) count++;
  double least = 1e300;
  for (const double first = now(); now() - first < 4e8;) {
    const double start = now();
    for (int i = 0; i < count; i++) values[i] = method(inputs[i]);
    const double each = (now() - start) / count;
    if (each < least) least = each;
  }
  printf("%g\n", least);
  for (int i = 0; i < count; i++) printf("%.17g\n", values[i]);
  return 0;
}
