// The names by which users and stored answers know the format, the bases, the methods, the extrema and
// the families of Gauss rules.
#pragma once

#include <array>
#include <string_view>
#include <utility>

#include "tridroot/options.hpp"
#include "tridroot/polynomial.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

constexpr std::string_view format_name = "tridroot/1";
/// The format of an answer that a reader of the first would misunderstand, such as one with poles.
constexpr std::string_view extended_format_name = "tridroot/2";

/// The keys under which an answer has the roots of its numerator, and those of its denominator.
struct SideKeys {
  const char* roots;
  const char* excluded;
  const char* counts;
};
constexpr SideKeys zero_keys{"roots", "excluded", "counts"};
constexpr SideKeys pole_keys{"poles", "excluded_poles", "pole_counts"};

/// In the order of Extremum.
constexpr std::array<std::string_view, 4> extremum_names{"", "minimum", "maximum", "inflection"};

inline constexpr auto basis_names = std::to_array<std::pair<std::string_view, Basis>>({
    {"monomial", Basis::monomial},
    {"chebyshev", Basis::chebyshev},
    {"chebyshev-u", Basis::chebyshev_u},
    {"legendre", Basis::legendre},
    {"bernstein", Basis::bernstein},
    {"hermite", Basis::hermite},
    {"hermite-e", Basis::hermite_e},
    {"laguerre", Basis::laguerre},
});

inline constexpr auto method_names = std::to_array<std::pair<std::string_view, Method>>({
    {"auto", Method::automatic},
    {"tridiagonal", Method::tridiagonal},
    {"companion", Method::companion},
    {"arnoldi", Method::arnoldi},
    {"colleague", Method::colleague},
    {"aberth", Method::aberth},
});

/// In the order of GaussFamily.
inline constexpr auto gauss_names = std::to_array<std::pair<std::string_view, GaussFamily>>({
    {"legendre", GaussFamily::legendre},
    {"chebyshev", GaussFamily::chebyshev},
    {"jacobi", GaussFamily::jacobi},
    {"laguerre", GaussFamily::laguerre},
    {"hermite", GaussFamily::hermite},
});

[[nodiscard]] inline std::string_view name_of(GaussFamily family) {
  return gauss_names.at(static_cast<std::size_t>(family)).first;
}

/// The number of parameters that a family takes: none, alpha, or alpha and beta.
[[nodiscard]] inline int parameter_count(GaussFamily family) {
  return family == GaussFamily::jacobi ? 2 : family == GaussFamily::laguerre ? 1 : 0;
}

}  // namespace tridroot::detail
