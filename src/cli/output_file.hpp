// Files that the command writes.
#pragma once

#include <string>
#include <string_view>

namespace tridroot::cli {

/// All of `text` arrives, or a file that was there stays whole. Throws InputError if the file cannot be
/// made, and LimitError if it cannot be filled.
void replace_file(const std::string& name, std::string_view text);

}  // namespace tridroot::cli
