#include "algebra/functions.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace tridroot::detail {

namespace {

const auto& function_table() {
  using enum Function;
  using Entry = std::pair<std::string_view, NamedFunction>;
  // clang-format off
  static constexpr std::array table = std::to_array<Entry>({
      {"abs", {abs}}, {"sqrt", {sqrt}}, {"cbrt", {cbrt}}, {"exp", {exp}},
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
