// The tridroot command.
#include "arith/environment.hpp"
#include "cli/commands.hpp"

int main(int argc, char** argv) {
  using namespace tridroot::cli;
  // A shared library may have changed the floating-point environment as it was loaded.
  const tridroot::detail::DefaultEnvironment environment;
  take_over_failures();
  try {
    const Arguments a = parse_arguments(std::span(argv, static_cast<std::size_t>(argc)).subspan(1));
    if (!a.message) return static_cast<int>(run(a));
    print_result(*a.message);
    return static_cast<int>(Status::done);
  } catch (const std::exception& error) {
    const Failure failure = describe(error);
    print_remark(failure.message);
    return static_cast<int>(failure.status);
  }
}
