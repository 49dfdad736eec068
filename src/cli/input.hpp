// INPUT on the command line: standard input, a file, or the text itself.
#pragma once

#include <optional>
#include <string>

#include "read/parse.hpp"

namespace tridroot::cli {

/// A file, or standard input for `-`. Throws InputError when it cannot be read.
class InputFile {
 public:
  explicit InputFile(std::string name);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Appends what has arrived, within the limit on the size of `bytes`. False at the end.
  bool read_more(std::string& bytes);

 private:
  [[noreturn]] void fail() const;

  std::string name_;
  int file_;
};

/// Line by line, as they arrive. Each line can be decoded on its own.
class LineReader {
 public:
  explicit LineReader(const std::string& name);
  [[nodiscard]] std::optional<std::string> next();

 private:
  /// Whether the code unit at `at` of the buffer, which it waits for, is that ASCII character.
  bool is_at(std::size_t at, char c);

  InputFile file_;
  std::string buffer_;
  std::size_t start_ = 0;
  std::string mark_;  // of UTF-16
  bool after_return_ = false;
  bool ended_ = false;
};

[[nodiscard]] std::string read_file(const std::string& name);
/// The file of that name if there is one, or else the argument itself.
[[nodiscard]] std::string read_input(const std::string& input);
[[nodiscard]] detail::Input read_polynomial(const std::string& input, const ParseOptions& options);

}  // namespace tridroot::cli
