#include "algebra/functions.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace tridroot::detail {
namespace {

struct Signature {
  std::string_view name;
  std::size_t least_arguments;
  std::size_t most_arguments;
  std::string_view usage;
};

/// In the order of Construct.
constexpr auto signatures = std::to_array<Signature>({
    {"factorial", 1, 1, "factorial(k)"},
    {"binomial", 2, 2, "binomial(n, k)"},
    {"sum", 4, 4, "sum(term, k, first, last)"},
    {"product", 4, 4, "product(term, k, first, last)"},
    {"legendre", 2, 2, "legendre(n, x)"},
    {"chebyshevt", 2, 2, "chebyshevt(n, x)"},
    {"chebyshevu", 2, 2, "chebyshevu(n, x)"},
    {"hermite", 2, 2, "hermite(n, x)"},
    {"laguerre", 2, 3, "laguerre(n, x) or laguerre(n, alpha, x)"},
    {"jacobi", 4, 4, "jacobi(n, alpha, beta, x)"},
});

}  // namespace

std::optional<Construct> find_construct(std::string_view name) {
  if (name == "!") return Construct::factorial;
  const auto same_letter = [](char given, char lower) {
    return given == lower || given == lower - 'a' + 'A';
  };
  for (std::size_t k = 0; k < signatures.size(); ++k) {
    if (std::ranges::equal(name, signatures[k].name, same_letter)) return static_cast<Construct>(k);
  }
  return std::nullopt;
}

bool takes_arguments(Construct construct, std::size_t count) {
  const Signature& signature = signatures.at(static_cast<std::size_t>(construct));
  return count >= signature.least_arguments && count <= signature.most_arguments;
}

std::string_view usage(Construct construct) {
  return signatures.at(static_cast<std::size_t>(construct)).usage;
}

namespace {

const auto& function_table() {
  using enum Function;
  using Entry = std::pair<std::string_view, NamedFunction>;
  // clang-format off
  static constexpr std::array table = std::to_array<Entry>({
      {"abs", {abs}}, {"sqrt", {sqrt}}, {"cbrt", {cbrt}}, {"exp", {exp}},
      {"\u221A", {sqrt}}, {"\u221B", {cbrt}}, {"sqrt[3]", {cbrt}},
      {"log", {log}}, {"ln", {log}}, {"log10", {log10}},
      {"sin", {sin}}, {"cos", {cos}}, {"tan", {tan}},
      {"csc", {sin, false, true}}, {"sec", {cos, false, true}}, {"cot", {cot}},
      {"asin", {asin}}, {"acos", {acos}}, {"atan", {atan}},
      {"acsc", {asin, true}}, {"asec", {acos, true}}, {"acot", {atan, true}},
      {"sinh", {sinh}}, {"cosh", {cosh}}, {"tanh", {tanh}},
      {"csch", {sinh, false, true}}, {"sech", {cosh, false, true}}, {"coth", {coth}},
      {"asinh", {asinh}}, {"acosh", {acosh}}, {"atanh", {atanh}},
      {"acsch", {asinh, true}}, {"asech", {acosh, true}}, {"acoth", {atanh, true}},
      {"erf", {erf}}, {"gamma", {gamma}}, {"besselj", {besselj}}});
  // clang-format on
  return table;
}

}  // namespace

std::optional<NamedFunction> find_function(std::string_view name) {
  const std::string key =
      name.starts_with("arc") ? std::string("a").append(name.substr(3)) : std::string(name);
  for (const auto& [known, function] : function_table()) {
    if (known == key) return function;
  }
  return std::nullopt;
}

std::string_view name_of(NamedFunction function) {
  return std::ranges::find(function_table(), function, [](const auto& entry) { return entry.second; })->first;
}

}  // namespace tridroot::detail
