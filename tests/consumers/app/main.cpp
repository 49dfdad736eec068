// A program from outside the project: it solves, and catches an exception that crosses from the library.
#include <iostream>
#include <tridroot/tridroot.hpp>

int main() try {
  for (const tridroot::Root& root : tridroot::solve(tridroot::Polynomial::parse("(x-1)^9 (x-2)")).roots)
    std::cout << root << ' ' << root.multiplicity << ' ';
  static_cast<void>(tridroot::solve(tridroot::Polynomial()));
} catch (const tridroot::InputError&) {
  std::cout << "refused\n";
} catch (...) {
  return 1;
}
