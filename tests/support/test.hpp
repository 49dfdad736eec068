// What every test file needs.
#pragma once

#include <doctest/doctest.h>

#include <ostream>
#include <string>
#include <vector>

#include "support/cases.hpp"

namespace tridroot::testing {

inline Polynomial poly(const std::string& text) { return Polynomial::parse(text); }

/// Rows of exact numbers.
inline ExactMatrix exact_matrix(const std::vector<std::vector<std::string>>& rows) {
  ExactMatrix matrix;
  for (const auto& row : rows) {
    matrix.emplace_back();
    for (const std::string& entry : row) matrix.back().push_back(number(entry));
  }
  return matrix;
}

/// The message of the exception of that type that `action` throws, or "nothing thrown".
template <class Exception, class Action>
std::string message_of(const Action& action) {
  try {
    static_cast<void>(action());
  } catch (const Exception& error) {
    return error.what();
  }
  return "nothing thrown";
}

/// Why the text is not read as a polynomial.
inline std::string refusal(const std::string& text) {
  return message_of<InputError>([&] { return poly(text); });
}

/// The remarks on how it is read.
inline std::string notes_on(const std::string& text) {
  std::string notes;
  static_cast<void>(Polynomial::parse(text, {.note = [&](const std::string& note) { notes += note; }}));
  return notes;
}

/// Checks that each text is read as that polynomial.
inline void check_all(const Polynomial& expected, const std::vector<std::string>& texts) {
  for (const std::string& text : texts) {
    CAPTURE(text);
    CHECK(message_of<Error>([&] { CHECK(poly(text) == expected); }) == "nothing thrown");
  }
}

}  // namespace tridroot::testing

/// Checks that a std::string holds a phrase, and shows the string if not.
#define CHECK_HAS(text, phrase)                                              \
  do {                                                                       \
    const std::string& whole_text = (text);                                  \
    CHECK_MESSAGE(whole_text.find(phrase) != std::string::npos, whole_text); \
  } while (false)
