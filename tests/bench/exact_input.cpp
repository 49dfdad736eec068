// exact_input FILE: prints the seconds that `solve` takes for a line of the file. It keeps to the API of the
// first release, so that it can be linked with that too.
#include <cstdio>
#include <fstream>
#include <tridroot/tridroot.hpp>

#include "bench/timing.hpp"

int main(int argc, char** argv) try {
  if (argc != 2) throw tridroot::InputError("usage: exact_input FILE");
  std::vector<tridroot::Polynomial> inputs;
  std::ifstream file(argv[1]);
  for (std::string line; std::getline(file, line);) inputs.push_back(tridroot::Polynomial::parse(line));
  const double seconds = tridroot::bench::median_seconds([&] {
    for (const auto& p : inputs) static_cast<void>(tridroot::solve(p, {.control = {.threads = 1}}));
  });
  std::printf("%g\n", seconds / static_cast<double>(inputs.size()));
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
