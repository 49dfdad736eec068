// The one guess of whether a text that should hold the input was meant as the name of a file.
#pragma once

#include <string_view>

namespace tridroot::detail {

/// The guesses, from the weakest to the strongest.
enum class FileName {
  no,
  /// It could as well be a formula, as `x/pi` and `wilk20` could. If it cannot be read, a name is the likely
  /// cause.
  possibly,
  /// It ends in an unusual extension, as `2020.jsonl` does. It is refused where a name may stand for a file.
  probably,
  /// It is like `2020.txt`, `p.m` or `./p`. It is refused everywhere, or `2020.txt` would be 2020 times
  /// `txt`.
  surely
};

[[nodiscard]] FileName guess_file_name(std::string_view text);

}  // namespace tridroot::detail
