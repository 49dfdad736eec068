// Parses the command line into the arguments of one command.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tridroot/tridroot.hpp"

namespace tridroot::cli {

enum class Command { solve, count, explain, factor, zeros, eig, gauss, verify, grade, generate };

struct Arguments {
  Command command = Command::solve;
  std::string input;
  bool ascending = false;
  bool as_doubles = false;
  Basis basis = Basis::monomial;
  std::optional<Interval> domain;
  long digits = Options().digits;
  Method method = Method::automatic;
  Format format = Format::text;
  int threads = 0;
  std::optional<double> timeout;
  bool stats = false;
  bool real = false;
  std::optional<Interval> interval;
  std::optional<ClosedDisc> within;
  bool local = false;
  std::optional<mpq_class> tolerance;
  bool doubles = false;
  bool counts = false;
  bool residues = false;
  bool batch = false;
  std::optional<std::string> plot;
  std::vector<std::string> ends;  ///< the two ends of the interval of `zeros`, as formulas
  bool extrema = false;
  bool strict = false;
  std::string roots;
  bool matrix = false;
  double max_error = 1;  ///< the default is no limit, since every match has an error below 1
  int steps = 0;
  std::string family;
  long degree = 0;  ///< or the number of nodes
  GaussFamily rule = GaussFamily::legendre;
  std::optional<mpq_class> alpha;
  std::optional<mpq_class> beta;
  std::uint64_t seed = 1;
  Form form = Form::expression;
  /// The help or version text. If it is set, the command only prints it.
  std::optional<std::string> message;
};

/// Throws InputError on bad usage.
[[nodiscard]] Arguments parse_arguments(std::span<char* const> given);

}  // namespace tridroot::cli
