#include "read/pasted/column_names.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "read/pasted/heading.hpp"

namespace tridroot::detail {
namespace {

/// The 2 of `a2` or `c_2`.
std::optional<long> subscript_of(std::string_view label) {
  if (label.size() < 2 || !is_letter(label[0])) return std::nullopt;
  label.remove_prefix(label[1] == '_' ? 2 : 1);
  long k = 0;
  const auto [stop, error] = std::from_chars(label.data(), label.data() + label.size(), k);
  return error == std::errc() && k >= 0 && stop == label.data() + label.size() ? std::optional(k)
                                                                               : std::nullopt;
}

}  // namespace

Column column_of(std::string_view name) {
  std::string text = lower_case(unquoted(name));
  const std::string last_word = text.substr(text.find_last_of("_ .") + 1);
  for (const Role role : {role_of(text), role_of(last_word)}) {
    if (role == Role::real) return Column::real;
    if (role == Role::imaginary) return Column::imaginary;
  }
  if (text.size() > 3 && text.ends_with('s')) text.pop_back();
  if (is_among(text, {"coefficient", "coeff", "coef", "value"})) return Column::coefficient;
  if (is_among(text, {"power", "power of x", "pow", "degree", "deg", "exponent", "exp", "order"}))
    return Column::power;
  if (is_among(text, {"note", "comment", "remark", "description", "label", "name", "source", "unit", "error",
                      "stderr", "std error", "uncertainty"})) {
    return Column::note;
  }
  const bool is_index = role_of(text) == Role::index || (last_word == "id") ||
                        is_among(text, {"case", "run", "sample", "trial"});
  return is_index ? Column::index : Column::unknown;
}

NameOrder order_of(const Cells& names) {
  if (role_of(names[0]) == Role::constant_term) return NameOrder::constant_first;
  std::string letters;
  std::vector<long> places;
  for (const std::string_view quoted : names) {
    const std::string name = lower_case(unquoted(quoted));
    if (name.size() == 1) letters += name;
    if (const std::optional<long> k = subscript_of(name);
        k && unquoted(names[0]).starts_with(unquoted(quoted)[0]))
      places.push_back(*k);
  }
  constexpr std::string_view alphabet = "abcdefghijklmnopqrstuvwxyz";
  if (letters.size() == names.size() &&
      std::ranges::is_permutation(letters, alphabet.substr(0, letters.size()))) {
    if (std::ranges::is_sorted(letters)) return NameOrder::open;
    return std::ranges::is_sorted(letters, std::greater()) ? NameOrder::constant_first : NameOrder::jumbled;
  }
  const auto all_step_by = [&](long step) {
    return std::ranges::adjacent_find(places, [&](long a, long b) { return b - a != step; }) == places.end();
  };
  return places.size() < names.size() || all_step_by(1) || all_step_by(-1) ? NameOrder::open
                                                                           : NameOrder::jumbled;
}

std::vector<std::optional<long>> powers_suggested(const Cells& labels) {
  constexpr std::array<std::string_view, 5> words{"constant", "linear", "quadratic", "cubic", "quartic"};
  const bool counts_from_zero =
      std::ranges::any_of(labels, [](std::string_view label) { return subscript_of(unquoted(label)) == 0; });
  std::vector<std::optional<long>> powers;
  for (const std::string_view label : labels) {
    const std::string text = lower_case(unquoted(label));
    const auto* word = std::ranges::find(words, text.substr(0, text.find(" term")));
    const std::vector<long> monomial = powers_named({"1", text});
    std::optional<long>& power = powers.emplace_back();
    if (word != words.end()) {
      power = word - words.begin();
    } else if (text != "1" && role_of(text) == Role::constant_term) {
      power = 0;
    } else if (!monomial.empty() && (text == "x" || monomial[1] > 1)) {
      power = monomial[1];
    } else if (counts_from_zero) {
      power = subscript_of(text);
    }
  }
  return powers;
}

}  // namespace tridroot::detail
