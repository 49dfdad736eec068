// The command line, parsed.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "tridroot/tridroot.hpp"

namespace tridroot::cli {

enum class Command { solve, explain, generate };

struct Arguments {
  Command command = Command::solve;
  std::string input;
  bool ascending = false;
  long digits = Options().digits;
  Method method = Method::automatic;
  Format format = Format::text;
  int threads = 0;
  std::optional<double> timeout;
  bool stats = false;
  int steps = 0;
  std::string family;
  long degree = 0;
  std::uint64_t seed = 1;
  Form form = Form::expression;
  /// Help or the version: if set, printing it is all that is asked.
  std::optional<std::string> message;
};

/// Throws InputError on bad usage.
[[nodiscard]] Arguments parse_arguments(std::span<char* const> words);

}  // namespace tridroot::cli
