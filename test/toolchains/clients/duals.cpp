// A dual number that nests, has no abs, and whose quotient rule squares nothing.
#include "derivatives.hpp"

template <class T> struct Dual {
  T value, slopes[3] = {T(0.0), T(0.0), T(0.0)};
  explicit Dual(double x) : value(x) {}
  Dual(int, int variable, const T &x) : value(x) { slopes[variable] = T(1.0); }
  const T &val() const { return value; }
  const T &dx(int i) const { return slopes[i]; }
};

#define OPERATOR(op, slope) \
  template <class T> Dual<T> operator op(const Dual<T> &a, const Dual<T> &b) { \
    Dual<T> y(0.0); \
    y.value = a.value op b.value; \
    for (int i = 0; i < 3; i++) y.slopes[i] = slope; \
    return y; \
  }
OPERATOR(+, a.dx(i) + b.dx(i))
OPERATOR(-, a.dx(i) - b.dx(i))
OPERATOR(*, a.dx(i) * b.value + a.value * b.dx(i))
OPERATOR(/, (a.dx(i) - y.value * b.dx(i)) / b.value)
#define ORDER(op) \
  template <class T> bool operator op(const Dual<T> &a, const Dual<T> &b) { return a.value op b.value; }
ORDER(<) ORDER(<=) ORDER(>) ORDER(>=)
template <class T> Dual<T> operator-(const Dual<T> &a) { return Dual<T>(0.0) - a; }

int main() {
  for (int k : {0, 2, 4}) Derivatives<Dual<double>, Dual<Dual<double>>>::check(k, 1e100);
}
