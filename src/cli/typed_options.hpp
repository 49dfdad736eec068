// Options whose values are texts, choices, counts and exact numbers, and which may start with a minus.
#pragma once

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <limits>
#include <string>
#include <vector>

#include "text/text.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::cli {

/// This byte is put before a value such as -x^2+1, so that CLI11 does not take it for an option.
constexpr char shield = '\x01';

inline bool is_option(std::string_view word) {
  return word == "-h" || word == "--" ||
         (word.size() > 3 && word.starts_with("--") && detail::is_letter(word[2]));
}

inline std::string shielded(const std::string& word) {
  // A word that starts with [ needs the shield too, or CLI11 would split [1, 2] into two values.
  return !is_option(word) && (word.empty() || word.starts_with('-') || word.starts_with('[')) ? shield + word
                                                                                              : word;
}

inline std::string unshielded(std::string text) {
  std::erase(text, shield);
  return text;
}

template <class Value>
CLI::Option* add_value(CLI::App& app, const std::string& name, Value& value, const std::string& type,
                       const std::string& help) {
  return app.add_option(name, value, help)->transform(unshielded)->type_name(type);
}

template <class Enum>
CLI::Option* add_choice(CLI::App& app, const std::string& name, Enum& value,
                        std::vector<std::pair<std::string_view, Enum>> choices, const std::string& help) {
  std::string names;
  for (const auto& choice : choices) names.append(names.empty() ? "" : "|").append(choice.first);
  const auto set = [&value, name, names, choices = std::move(choices)](const std::string& word) {
    const auto found = std::find_if(choices.begin(), choices.end(),
                                    [&](const auto& choice) { return choice.first == word; });
    if (found == choices.end())
      throw InputError(name + " takes " + names + ", not '" + unshielded(word) + "'");
    value = found->second;
  };
  return app.add_option_function<std::string>(name, set, help)->type_name(names);
}

/// Adds an option that takes a whole number, which is read as decimal even with leading zeros. A number too
/// large for the type becomes its maximum, which the library's own limits then refuse.
template <class Whole>
CLI::Option* add_count(CLI::App& app, const std::string& name, Whole& value, Whole least,
                       const std::string& help) {
  const auto set = [&value, name, least](const std::string& word) {
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error == std::errc::result_out_of_range) value = std::numeric_limits<Whole>::max();
    if (word.empty() || end != word.data() + word.size() || value < least) {
      throw InputError(name + " takes a whole number of at least " + std::to_string(least) + ", not '" +
                       unshielded(word) + "'");
    }
  };
  return app.add_option_function<std::string>(name, set, help)->type_name("N");
}

inline mpq_class real_number(const std::string& name, const std::string& word, bool as_double) {
  try {
    GaussianRational z = parse_number(unshielded(word), as_double);
    if (z.im != 0) throw InputError("it is not real");
    return std::move(z.re);
  } catch (const InputError& error) {
    throw InputError(name + " takes an exact real number, not " + detail::quote(unshielded(word)) + " (" +
                     error.what() + ")");
  }
}

}  // namespace tridroot::cli
