// The one place that decodes text, and that turns an offset into a position for a message.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>

namespace tridroot::detail {

/// Converts UTF-8, UTF-16 or Windows-1252 to UTF-8 without a byte-order mark.
[[nodiscard]] std::string transcode(std::string_view bytes);

/// Transcodes, and makes every line end a '\n'. Typographic minus signs, products, quotes and spaces become
/// their ASCII forms, one character for one, so columns keep their numbers.
[[nodiscard]] std::string decode(std::string_view bytes);

/// If the bytes start as UTF-16 does, with or without a byte-order mark, returns the mark for their order.
[[nodiscard]] std::string_view utf16_mark(std::string_view bytes);

/// Returns the character that starts at `at` in decoded text, and moves `at` past it.
[[nodiscard]] char32_t next_character(std::string_view text, std::size_t& at);

/// A text that is not empty, without its first character.
[[nodiscard]] inline std::string_view tail_of(std::string_view text) {
  std::size_t first = 0;
  static_cast<void>(next_character(text, first));
  return text.substr(first);
}

constexpr auto npos = std::string_view::npos;

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
/// The end of the run of digits that starts at `at`. A list is mostly digits, so it looks at eight at once.
inline std::size_t skip_digits(std::string_view text, std::size_t at) {
  constexpr std::uint64_t each_byte = 0x0101010101010101;
  for (std::uint64_t word = 0; at + sizeof word <= text.size(); at += sizeof word) {
    std::memcpy(&word, text.data() + at, sizeof word);
    word ^= '0' * each_byte;  // Only a digit is now below 10, and so stays below 128 when 118 is added.
    if (((word | (word + 118 * each_byte)) & (128 * each_byte)) != 0) break;
  }
  while (at < text.size() && is_digit(text[at])) ++at;
  return at;
}
inline bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n'; }
inline bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}
/// Whether the word, in any case, is one of `words`. Those are in lower case, and have at most 15 bytes.
[[nodiscard]] bool is_spelt(std::string_view word, std::initializer_list<std::string_view> words);
/// Whether a mark between the two texts could group thousands: a digit comes before it, and exactly three
/// follow.
[[nodiscard]] bool may_group(std::string_view before, std::string_view after);
[[nodiscard]] std::string lower_case(std::string_view text);
[[nodiscard]] std::string_view trim(std::string_view text);
/// Takes the first line from `rest`, and returns it without its line end.
[[nodiscard]] std::string_view take_line(std::string_view& rest);
/// The text as a message shows it: in quotes, on one line, and cut short if it is long.
[[nodiscard]] std::string quote(std::string_view text);

/// Receives a remark on how the input was read.
using Note = std::function<void(const std::string&)>;

/// The whole text of an input. It turns a view into that text into a position for a message.
class Source {
 public:
  explicit Source(std::string_view text) : text_(text) {}

  [[nodiscard]] std::string_view text() const { return text_; }
  /// The text up to the start of `part`.
  [[nodiscard]] std::string_view before(std::string_view part) const { return {text_.data(), part.data()}; }
  /// The text from the end of `part` on.
  [[nodiscard]] std::string_view after(std::string_view part) const {
    return text_.substr(before(part).size() + part.size());
  }
  /// Where `part` starts: `column 7`, or `line 2, column 7` in a text of several lines.
  [[nodiscard]] std::string position(std::string_view part) const;
  /// Throws InputError with the position of `part` and the cause.
  [[noreturn]] void fail(std::string_view part, const std::string& cause) const;

 private:
  std::string_view text_;
};

}  // namespace tridroot::detail
