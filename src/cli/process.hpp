// The jobs that a library must leave to the program: writing to the standard streams, handling signals, and
// exiting.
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
/// The exit status and the message for an exception.
[[nodiscard]] Failure describe(const std::exception& error);

/// Makes the process exit with a message and Status::limit if GMP or FLINT runs out of memory, or FLINT
/// aborts. It also turns a closed pipe or a limit on file size from a fatal signal into a write error.
void take_over_failures();

/// Builds the library's Control, with a progress line if standard error is a terminal. It also sets a timer
/// that ends the process just after the deadline, since the library cannot notice the deadline inside one
/// long call to GMP, or while input is awaited.
[[nodiscard]] Control make_control(int threads, std::optional<double> timeout);

/// Cancels the timer, and writes a result to standard output. Throws LimitError unless all of it is written.
void print_result(std::string_view text);
/// Writes part of a result as `print_result` does, but leaves the timer running.
void print_part(std::string_view text);

/// Writes all of the text to a file descriptor, or returns false with errno set. It is safe in a signal
/// handler.
bool write_all(int file, std::string_view text);

/// Writes `tridroot: ` and the text as one line on standard error.
void print_remark(std::string_view text);

}  // namespace tridroot::cli
