#include "cli/input.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <system_error>

#include "arith/limits.hpp"
#include "text/file_name.hpp"
#include "text/lexer.hpp"
#include "text/text.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::cli {
namespace {

using detail::FileName;
using detail::quote;

bool names_a_file(const std::string& input) {
  std::error_code too_long;
  return input == "-" || std::filesystem::exists(input, too_long);
}

[[noreturn]] void refuse_as_neither(const std::string& input, const std::string& what) {
  throw InputError(quote(input) + " is neither a file that exists nor " + what +
                   "; check the name, or see --help");
}

/// Gives `read` the content of the file of that name if there is one, or else the argument itself.
template <class Read>
auto read_by(const std::string& input, const std::string& what, const Read& read) {
  if (names_a_file(input)) return read(read_file(input));
  const FileName guess = detail::guess_file_name(input);
  try {
    // A missing file named `alpha` would be read as a variable, with the root 0.
    if (guess < FileName::probably && !detail::is_greek(input)) return read(input);
  } catch (const InputError&) {
    if (guess == FileName::no) throw;
  }
  refuse_as_neither(input, what);
}

}  // namespace

InputFile::InputFile(std::string name)
    : name_(std::move(name)), file_(name_ == "-" ? STDIN_FILENO : open(name_.c_str(), O_RDONLY)) {
  if (file_ < 0) fail();
}

InputFile::~InputFile() {
  if (name_ != "-") close(file_);
}

void InputFile::fail() const {
  const int error = errno;
  throw InputError("cannot read " + quote(name_) + ": " + std::generic_category().message(error));
}

bool InputFile::read_more(std::string& bytes) {
  std::array<char, 1 << 16> chunk;
  ssize_t count = 0;
  while ((count = read(file_, chunk.data(), chunk.size())) < 0) {
    if (errno != EINTR) fail();
  }
  detail::require_input(bytes.size() + static_cast<std::size_t>(count));
  bytes.append(chunk.data(), static_cast<std::size_t>(count));
  return count > 0;
}

LineReader::LineReader(const std::string& name) : file_(name) {
  while (buffer_.size() < 2 && !ended_) ended_ = !file_.read_more(buffer_);
  mark_ = detail::utf16_mark(buffer_);
}

inline bool LineReader::is_at(std::size_t at, char c) {
  const std::size_t unit = mark_.empty() ? 1 : 2;
  while (buffer_.size() < at + unit && !ended_) ended_ = !file_.read_more(buffer_);
  if (buffer_.size() < at + unit) return false;
  const std::size_t low = mark_.starts_with('\xFE') ? 1 : 0;
  return buffer_[at + low] == c && (unit == 1 || buffer_[at + 1 - low] == 0);
}

std::optional<std::string> LineReader::next() {
  // A file has one kind of line end, and the other is sought in vain.
  constexpr std::size_t longest_skip = 1024;
  const std::size_t unit = mark_.empty() ? 1 : 2;
  if (2 * start_ > buffer_.size()) buffer_.erase(0, std::exchange(start_, 0));
  if (after_return_ && is_at(start_, '\n')) start_ += unit;
  std::size_t end = start_;
  if (unit == 1) {  // Most of a line has arrived, and can be passed over at once.
    const std::string_view rest = std::string_view(buffer_).substr(start_, longest_skip);
    end += std::min({rest.find('\n'), rest.find('\r'), rest.size()});
  }
  while (!is_at(end, '\n') && !is_at(end, '\r') && end < buffer_.size()) end += unit;
  if (start_ >= buffer_.size()) return std::nullopt;
  after_return_ = is_at(end, '\r');
  std::string line = mark_ + buffer_.substr(start_, end - start_);
  start_ = std::min(end + unit, buffer_.size());
  return line;
}

std::string read_file(const std::string& name) {
  InputFile file(name);
  std::string bytes;
  std::error_code unknown;
  if (const std::uintmax_t size = std::filesystem::file_size(name, unknown); name != "-" && !unknown) {
    detail::require_input(size);
    bytes.reserve(size);
  }
  while (file.read_more(bytes)) {
  }
  return bytes;
}

std::string read_input(const std::string& input) {
  if (names_a_file(input)) return read_file(input);
  if (detail::guess_file_name(input) >= FileName::probably) refuse_as_neither(input, "readable as it stands");
  return input;
}

detail::Input read_problem(const std::string& input, const ParseOptions& options, detail::Wanted wanted) {
  return read_by(input, "a polynomial",
                 [&](std::string_view text) { return detail::read_text(text, options, wanted); });
}

SquareMatrix read_matrix(const std::string& input, const ParseOptions& options) {
  return read_by(input, "a matrix",
                 [&](std::string_view text) { return SquareMatrix::parse(text, options); });
}

std::variant<Problem, SquareMatrix> read_problem_or_matrix(const std::string& input,
                                                           const ParseOptions& options) {
  return read_by(input, "a polynomial",
                 [&](std::string_view text) { return detail::read_problem_or_matrix(text, options); });
}

}  // namespace tridroot::cli
