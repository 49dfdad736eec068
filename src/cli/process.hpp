// What only a process may do: own the standard streams, and end itself.
#pragma once

#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "tridroot/control.hpp"

namespace tridroot::cli {

enum class Status { done = 0, fault_found = 1, bad_input = 2, limit = 3 };

struct Failure {
  Status status;
  std::string message;
};
[[nodiscard]] Failure describe(const std::exception& error);

/// Makes exhausted memory inside GMP or FLINT end the process with a message and Status::limit, and
/// a closed pipe an error that can be reported.
void take_over_failures();

/// Threads, deadline and a progress line for the library. A timer also ends the process just after the
/// deadline, in case it passes inside one long call to GMP, or while input is awaited.
[[nodiscard]] Control make_control(int threads, std::optional<double> timeout);

/// Writes a result to standard output; the timer no longer applies. Throws LimitError unless all arrives.
void print_result(std::string_view text);
/// The same for a part of a result, with the timer still running.
void print_part(std::string_view text);

/// False, with errno set, unless all arrives. Safe in a signal handler.
bool write_all(int file, std::string_view text);

/// One line on standard error, after `tridroot: `.
void print_remark(std::string_view text);

}  // namespace tridroot::cli
