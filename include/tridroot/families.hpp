// Classic test polynomials. A family, degree and seed give the same polynomial in every release.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/polynomial.hpp"

namespace tridroot {

/// A family's name, as `generate` takes it, and its definition for people to read.
struct Family {
  std::string name{};
  std::string definition{};
};

/// Lists the families that `generate` knows.
[[nodiscard]] TRIDROOT_API std::vector<Family> families();

struct GenerateOptions {
  std::uint64_t seed = 1;  ///< chooses the member of a random family
  Control control{};
};

/// Returns the family's polynomial of the given degree. Throws InputError if there is no such family, or if
/// it has no member of that degree.
[[nodiscard]] TRIDROOT_API Polynomial generate(std::string_view family, long degree,
                                               const GenerateOptions& options = {});

}  // namespace tridroot
