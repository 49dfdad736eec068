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

struct Family {
  std::string name{};
  std::string definition{};
};

[[nodiscard]] TRIDROOT_API std::vector<Family> families();

struct GenerateOptions {
  std::uint64_t seed = 1;  ///< of the random families
  Control control{};
};

/// The member of that degree. Throws InputError if there is no such family or member.
[[nodiscard]] TRIDROOT_API Polynomial generate(std::string_view family, long degree,
                                               const GenerateOptions& options = {});

}  // namespace tridroot
