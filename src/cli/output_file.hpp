// Files that the command writes.
#pragma once

#include <string>
#include <string_view>

namespace tridroot::cli {

/// Writes `text` to the file. A regular file is replaced atomically, so a failure leaves its old contents
/// whole. Throws InputError if the file cannot be created, and LimitError if it cannot be written in full.
void replace_file(const std::string& name, std::string_view text);

}  // namespace tridroot::cli
