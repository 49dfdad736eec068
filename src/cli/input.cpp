#include "cli/input.hpp"

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "arith/limits.hpp"
#include "io/text.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::cli {
namespace {

using detail::is_digit;
using detail::is_letter;
using detail::quote;

bool is_word(std::string_view text) {
  return std::all_of(text.begin(), text.end(),
                     [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
}

/// It ends in an extension, or starts or ends as a path does.
bool looks_like_path(std::string_view text) {
  if (text.find_first_of("^*=([{,;\n") != std::string_view::npos) return false;
  if (text.starts_with('/') || text.starts_with("./") || text.starts_with("../") || text.starts_with("~/"))
    return true;
  const std::size_t mark = text.find_last_of("./\\");
  const std::string_view end = mark == std::string_view::npos ? "" : text.substr(mark + 1);
  return end.size() > 1 && is_letter(end[0]) && is_word(end);
}

}  // namespace

std::string read_file(const std::string& name) {
  const auto close = [](std::FILE* file) {
    if (file != stdin) std::fclose(file);
  };
  const auto fail = [&] {
    throw InputError("cannot read " + quote(name) + ": " + std::generic_category().message(errno));
  };
  const auto refuse_past_limit = [](std::uintmax_t size) {
    if (size > detail::max_input_bytes) throw LimitError("the input is above the limit of 512 MiB");
  };
  const std::unique_ptr<std::FILE, decltype(close)> file(name == "-" ? stdin : std::fopen(name.c_str(), "rb"),
                                                         close);
  if (!file) fail();
  std::string bytes;
  std::error_code unknown;
  if (const std::uintmax_t size = std::filesystem::file_size(name, unknown); name != "-" && !unknown) {
    refuse_past_limit(size);
    bytes.reserve(size);
  }
  std::string chunk(1 << 16, '\0');
  while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
    refuse_past_limit(bytes.size() + count);
    bytes.append(chunk, 0, count);
  }
  if (std::ferror(file.get()) != 0) fail();
  return bytes;
}

Polynomial read_polynomial(const std::string& input, const ParseOptions& options) {
  std::error_code too_long;
  if (input == "-" || std::filesystem::exists(input, too_long))
    return Polynomial::parse(read_file(input), options);
  // A lone word would be read as a variable, with the root 0.
  const bool is_lone_word = input.size() > 1 && is_letter(input[0]) && is_word(input);
  try {
    Polynomial p = Polynomial::parse(input, options);
    if (!is_lone_word) return p;
  } catch (const InputError&) {
    if (!looks_like_path(input)) throw;
  }
  throw InputError(quote(input) +
                   " is neither a file that exists nor a polynomial; check the name, or see --help");
}

}  // namespace tridroot::cli
