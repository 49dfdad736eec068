// Finding short marks in a text, and blanking them.
#pragma once

#include <algorithm>
#include <initializer_list>

#include "text/text.hpp"

namespace tridroot::detail {

/// The length of what `pattern` matches at the start of `text`, or 0. An @ in the pattern matches an integer.
inline std::size_t match(std::string_view text, std::string_view pattern) {
  std::size_t at = 0;
  for (const char c : pattern) {
    const std::size_t start = at;
    if (c == '@') {
      if (text.substr(at).starts_with('-')) ++at;
      while (at < text.size() && is_digit(text[at])) ++at;
      if (at == start || !is_digit(text[at - 1])) return 0;
    } else if (at < text.size() && text[at] == c) {
      ++at;
    } else {
      return 0;
    }
  }
  return at;
}

inline std::size_t match(std::string_view text, std::initializer_list<std::string_view> patterns) {
  for (const std::string_view pattern : patterns) {
    if (const std::size_t length = match(text, pattern); length > 0) return length;
  }
  return 0;
}

/// Where `part`, which is a view into `text`, starts.
inline std::size_t offset(const std::string& text, std::string_view part) {
  return static_cast<std::size_t>(part.data() - text.data());
}

/// Overwrites `part` with spaces, so that all the rest of `text` keeps its position.
inline void blank(std::string& text, std::string_view part) {
  std::fill_n(text.data() + offset(text, part), part.size(), ' ');
}

/// Calls visit(before, from) at each occurrence of `mark`, with the text on either side of its start.
template <class Visit>
void for_each_mark(std::string_view text, std::string_view mark, const Visit& visit) {
  for (std::size_t at = text.find(mark); at != std::string_view::npos; at = text.find(mark, at + mark.size()))
    visit(text.substr(0, at), text.substr(at));
}

inline std::string_view after_spaces(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(' '), text.size()));
}

/// Whether the text starts with one of the characters, or is empty.
inline bool starts_with_any(std::string_view text, std::string_view characters) {
  return text.empty() || characters.find(text[0]) != std::string_view::npos;
}

}  // namespace tridroot::detail
