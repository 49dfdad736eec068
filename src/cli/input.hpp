// INPUT on the command line: standard input, a file, or the text itself.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "read/parse.hpp"

namespace tridroot::cli {

/// A file, or standard input for `-`. Throws InputError when it cannot be read.
class InputFile {
 public:
  explicit InputFile(std::string name);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Appends the bytes that have arrived, and returns false at the end. Throws LimitError if `bytes` grows
  /// too large.
  bool read_more(std::string& bytes);

 private:
  [[noreturn]] void fail() const;

  std::string name_;
  int file_;
};

/// Reads a file line by line, as the lines arrive. Each line of UTF-16 gets a byte-order mark, so that it can
/// be decoded on its own.
class LineReader {
 public:
  explicit LineReader(const std::string& name);
  [[nodiscard]] std::optional<std::string> next();

 private:
  /// Whether the code unit at `at` of the buffer is that ASCII character. It waits for the unit to arrive.
  bool is_at(std::size_t at, char c);

  InputFile file_;
  std::string buffer_;
  std::size_t start_ = 0;
  std::string mark_;  // the byte-order mark, if the file is UTF-16
  bool after_return_ = false;
  bool ended_ = false;
};

[[nodiscard]] std::string read_file(const std::string& name);
/// The content of the file of that name if there is one, or else the argument itself. Throws InputError if
/// the argument seems to name a file that is missing.
[[nodiscard]] std::string read_input(const std::string& input);
/// Reads the problem in a file, or in the argument itself, by the same rule.
[[nodiscard]] detail::Input read_problem(const std::string& input, const ParseOptions& options,
                                         detail::Wanted wanted);
[[nodiscard]] SquareMatrix read_matrix(const std::string& input, const ParseOptions& options);
[[nodiscard]] std::variant<Problem, SquareMatrix> read_problem_or_matrix(const std::string& input,
                                                                         const ParseOptions& options);

}  // namespace tridroot::cli
