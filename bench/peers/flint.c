// Reads a bordered matrix; prints seconds, then each determinant at delta = 1 and 2.
// FLINT's matrices hold polynomials in one variable. By Lemma 3.5 these two values of delta determine the rest.
#include <flint/fmpz_poly_mat.h>
#include <stdio.h>
#include <time.h>

int main(void) {
  long order, i, j, constant, of_delta, of_peclet;
  if (scanf("%ld", &order) != 1) return 1;
  fmpz_poly_mat_t matrices[4];
  fmpz_poly_t determinants[4];
  for (int m = 0; m < 4; m++) {
    fmpz_poly_mat_init(matrices[m], order - 1 + m / 2, order - 1 + m / 2);
    fmpz_poly_init(determinants[m]);
  }
  while (scanf("%ld %ld %ld %ld %ld", &i, &j, &constant, &of_delta, &of_peclet) == 5) {
    for (int m = i < order - 1 && j < order - 1 ? 0 : 2; m < 4; m++) {
      fmpz_poly_set_coeff_si(fmpz_poly_mat_entry(matrices[m], i, j), 0, constant + (1 + m % 2) * of_delta);
      fmpz_poly_set_coeff_si(fmpz_poly_mat_entry(matrices[m], i, j), 1, of_peclet);
    }
  }
  int runs = 0;
  const clock_t start = clock();
  for (; clock() - start < CLOCKS_PER_SEC / 5; runs++) {
    for (int m = 0; m < 4; m++) ROUTINE(determinants[m], matrices[m]);
  }
  printf("%.6f\n", (double)(clock() - start) / CLOCKS_PER_SEC / runs);
  for (int m = 0; m < 4; m++) {
    for (i = 0; i < fmpz_poly_length(determinants[m]); i++) {
      fmpz_print(fmpz_poly_get_coeff_ptr(determinants[m], i));
      printf(" ");
    }
    printf("\n");
  }
  return 0;
}
