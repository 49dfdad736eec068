// Roots with their multiplicities, from text and from numbers.
#include <iostream>
#include <tridroot/tridroot.hpp>

int main() try {
  const auto p = tridroot::Polynomial::parse("(x-1)^9 (x^2-2)");
  for (const tridroot::Root& root : tridroot::solve(p, {.digits = 30}).roots) {
    std::cout << root << ' ' << root.multiplicity << '\n';
  }

  const auto q = tridroot::Polynomial::from_descending({9.0, -6.0, 1.0});
  const tridroot::Root root = tridroot::solve(q).roots.at(0);
  if (root.exact) std::cout << q << " has the root " << *root.exact << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
