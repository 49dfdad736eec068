// The exact tridiagonal matrix of the distinct roots, and the factors by multiplicity.
#include <iostream>
#include <tridroot/tridroot.hpp>

int main() try {
  const auto p = tridroot::Polynomial::parse("(z-1)^9 (z-2)");
  for (const auto& row : tridroot::tridiagonalize(p).matrix()) {
    for (const tridroot::GaussianRational& entry : row) std::cout << ' ' << entry;
    std::cout << '\n';
  }
  for (const auto& [factor, multiplicity] : tridroot::square_free_factors(p)) {
    std::cout << '(' << factor << ")^" << multiplicity << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
