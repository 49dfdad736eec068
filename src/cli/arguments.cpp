#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <array>
#include <charconv>
#include <vector>

#include "answer/names.hpp"
#include "cli/typed_options.hpp"
#include "text/lexer.hpp"
#include "text/text.hpp"

namespace tridroot::cli {
namespace {

/// Adds the options that every command has.
void add_running(CLI::App& app, Arguments& a) {
  add_count(app, "--threads", a.threads, 1, "Use at most N threads (default: one for each core)");
  const auto set = [&a](const std::string& word) {
    double seconds = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), seconds);
    if (error != std::errc() || end != word.data() + word.size() || !(seconds > 0)) {
      throw InputError("--timeout takes a positive number of seconds, not '" + unshielded(word) + "'");
    }
    a.timeout = seconds;
  };
  app.add_option_function<std::string>("--timeout", set, "Give up after this long, with exit status 3")
      ->type_name("SECONDS");
}

void add_ends(CLI::App& app, const std::string& name, std::optional<Interval>& ends, const Arguments& a,
              const std::string& help) {
  const auto set = [&ends, &a, name](const std::vector<std::string>& words) {
    const auto end = [&](const std::string& word) {
      std::optional<mpq_class> infinite = detail::infinite_end(unshielded(word));
      return infinite ? std::move(*infinite) : real_number(name, word, a.as_doubles);
    };
    ends = {end(words.at(0)), end(words.at(1))};
  };
  app.add_option_function<std::vector<std::string>>(name, set, help)
      ->type_size(2)
      ->expected(1)
      ->allow_extra_args(false)
      ->type_name("A B");
}

void add_as_doubles(CLI::App& app, Arguments& a) {
  app.add_flag("--as-doubles", a.as_doubles, "Read each number as the double that a program would hold");
}

void add_input(CLI::App& app, Arguments& a) {
  add_value(app, "INPUT", a.input, "", "A formula, a coefficient list, a file, or - for standard input")
      ->required();
  app.add_flag("--ascending", a.ascending, "A coefficient list starts with the constant term");
  add_as_doubles(app, a);
  add_choice(app, "--basis", a.basis, {detail::basis_names.begin(), detail::basis_names.end()},
             "Of a coefficient list; in any but monomial, the index 0 comes first");
  add_ends(app, "--domain", a.domain, a,
           "Of a Chebyshev or Legendre series (default: -1 1), or a Bernstein one (0 1)");
}

void add_format(CLI::App& app, Arguments& a) {
  add_choice(app, "--format", a.format,
             {{"text", Format::text}, {"json", Format::json}, {"csv", Format::csv}}, "Default: text");
}

void add_digits(CLI::App& app, Arguments& a) {
  add_count(app, "--digits", a.digits, 1L,
            "Each radius is at most 10^-N of its centre's modulus (default: 16)");
}

void add_method(CLI::App& app, Arguments& a, const std::string& help) {
  add_choice(app, "--method", a.method, {detail::method_names.begin(), detail::method_names.end()}, help);
}

CLI::Option* add_plot(CLI::App& app, Arguments& a) {
  const auto set = [&a](const std::string& word) { a.plot = unshielded(word); };
  return app.add_option_function<std::string>("--plot", set, "Draw the roots in the plane")
      ->type_name("FILE.svg");
}

void add_region(CLI::App& app, Arguments& a) {
  app.add_flag("--real", a.real, "Only the real roots");
  add_ends(app, "--interval", a.interval, a,
           "Only the real roots from A to B, both included; an end may be -inf or inf");
  const auto set = [&a](const std::vector<std::string>& words) {
    const auto number = [&](std::size_t k) { return real_number("--within", words.at(k), a.as_doubles); };
    a.within = {{number(0), number(1)}, number(2)};
  };
  app.add_option_function<std::vector<std::string>>("--within", set,
                                                    "Only the roots in this disc, its rim included")
      ->type_size(3)
      ->expected(1)
      ->allow_extra_args(false)
      ->type_name("RE IM RADIUS");
}

void add_questions(CLI::App& app, Arguments& a) {
  app.add_flag("--doubles", a.doubles, "Add each root correctly rounded to double");
  app.add_flag("--counts", a.counts, "Count the roots by the imaginary axis and by the unit circle");
}

CLI::Option* add_stats(CLI::App& app, Arguments& a) {
  return app.add_flag("--stats", a.stats, "Print the route, precisions and time per stage on standard error");
}

void add_solve(CLI::App& app, Arguments& a) {
  add_input(app, a);
  add_digits(app, a);
  add_format(app, a);
  add_method(app, a, "Where first approximations come from (default: auto)");
  add_region(app, a);
  app.add_flag("--local", a.local,
               "JSON need not list the roots that were left out, so they need not be found");
  const auto set = [&a](const std::string& word) {
    a.tolerance = word == "double" ? mpq_class(double_tolerance) : real_number("--tolerance", word, false);
  };
  app.add_option_function<std::string>("--tolerance", set,
                                       "The coefficients are only known to this relative accuracy")
      ->type_name("T|double");
  add_questions(app, a);
  app.add_flag("--residues", a.residues, "Add the partial fractions of a rational function");
  CLI::Option* plot = add_plot(app, a);
  CLI::Option* stats = add_stats(app, a);
  app.add_flag("--batch", a.batch, "INPUT is a file with one polynomial a line; write one JSON line for each")
      ->excludes(plot, stats);
}

void add_counting(CLI::App& app, Arguments& a) {
  add_input(app, a);
  add_format(app, a);
  add_region(app, a);
}

void add_explain(CLI::App& app, Arguments& a) {
  add_input(app, a);
  add_choice(app, "--format", a.format, {{"text", Format::text}, {"json", Format::json}}, "Default: text");
  add_method(app, a, "The matrix to show (default: tridiagonal, or colleague for a series)");
  add_count(app, "--steps", a.steps, 0, "With --method companion, show the first N plain QR iterates");
}

void add_factor(CLI::App& app, Arguments& a) {
  add_input(app, a);
  add_format(app, a);
}

void add_zeros(CLI::App& app, Arguments& a) {
  add_value(app, "EXPR", a.input, "", "A formula in one variable, a file with one, or -")->required();
  add_value(app, "--interval", a.ends, "A B", "Its ends may be formulas, such as 2*pi")
      ->type_size(2)
      ->expected(1)
      ->allow_extra_args(false)
      ->required();
  app.add_flag("--extrema", a.extrema, "The zeros of the derivative instead");
  add_digits(app, a);
  add_format(app, a);
  app.footer(
      "Functions: exp log log10 sqrt cbrt abs erf gamma besselj(order, x); sin cos tan sec csc cot, their\n"
      "hyperbolic forms (sinh) and all their inverses (asin, asinh). Constants: pi e\n"
      "Also sum(term, k, a, b), product, k!, binomial, legendre(n, x) and the other named polynomials");
}

void add_eig(CLI::App& app, Arguments& a) {
  add_value(app, "MATRIX", a.input, "",
            "Such as [1 2; 3 4], a CSV or Matrix Market file, or - for standard input")
      ->required();
  add_as_doubles(app, a);
  add_digits(app, a);
  add_format(app, a);
  add_region(app, a);
  add_questions(app, a);
  add_plot(app, a);
  add_stats(app, a);
}

void add_gauss(CLI::App& app, Arguments& a) {
  add_choice(app, "FAMILY", a.rule, {detail::gauss_names.begin(), detail::gauss_names.end()}, "See below")
      ->type_name("")
      ->required();
  add_count(app, "N", a.degree, 1L, "The number of nodes")->type_name("")->required();
  const auto add_parameter = [&](const std::string& name, std::optional<mpq_class>& value,
                                 const std::string& help) {
    const auto set = [&value, name](const std::string& word) { value = real_number(name, word, false); };
    app.add_option_function<std::string>(name, set,
                                         help + ": a number above -1, exact as written (default: 0)")
        ->type_name("Q");
  };
  add_parameter("--alpha", a.alpha, "Of laguerre and jacobi");
  add_parameter("--beta", a.beta, "Of jacobi");
  add_digits(app, a);
  add_format(app, a);
  app.add_flag("--doubles", a.doubles, "Add each node and weight correctly rounded to double");
  app.footer(
      "Families, and their weight functions:\n"
      "  legendre      1 on (-1, 1)\n"
      "  chebyshev     1 / sqrt(1 - x^2) on (-1, 1)\n"
      "  jacobi        (1 - x)^alpha (1 + x)^beta on (-1, 1)\n"
      "  laguerre      x^alpha exp(-x) on (0, inf)\n"
      "  hermite       exp(-x^2) on (-inf, inf)");
}

void add_verify(CLI::App& app, Arguments& a) {
  add_value(app, "ANSWER", a.input, "", "A file written with --format json or --batch, or -")->required();
  app.add_flag("--strict", a.strict, "Use the independent checker alone, however long it takes");
}

void add_grade(CLI::App& app, Arguments& a) {
  add_input(app, a);
  add_value(app, "ROOTS", a.roots, "",
            "One root a line, or as another solver prints them: a file, -, or the text")
      ->required();
  const auto set = [&a](const std::string& word) {
    const mpq_class error = real_number("--max-error", word, false);
    if (error < 0) throw InputError("--max-error cannot be negative");
    a.max_error = std::min<mpq_class>(error, 1).get_d();
  };
  app.add_option_function<std::string>("--max-error", set,
                                       "Exit with status 1 if a relative error is above this")
      ->type_name("E");
  add_format(app, a);
  add_plot(app, a);
  app.add_flag("--matrix", a.matrix, "INPUT is a matrix, even if it could be a list of coefficients");
  app.footer("INPUT may also be a square matrix, as for eig. Errors are then relative to its norm.");
}

void add_generate(CLI::App& app, Arguments& a) {
  add_value(app, "FAMILY", a.family, "", "One of those below")->required();
  add_count(app, "N", a.degree, 1L, "The degree")->type_name("")->required();
  add_count(app, "--seed", a.seed, std::uint64_t{0}, "Of a random family (default: 1)");
  add_choice(
      app, "--format", a.form,
      {{"expression", Form::expression}, {"list", Form::list}, {"pol", Form::pol}, {"json", Form::json}},
      "Default: expression");
  std::string list = "Families:";
  for (const Family& family : families()) {
    constexpr std::size_t name_width = 14;
    list += "\n  " + family.name + std::string(name_width - family.name.size(), ' ') + family.definition;
  }
  app.footer(list);
}

struct CommandSpec {
  const char* name;
  Command command;
  void (*add_options)(CLI::App&, Arguments&);
  const char* help;
};

constexpr std::array commands{
    CommandSpec{"solve", Command::solve, add_solve,
                "Distinct roots, multiplicities and proved discs (the default)"},
    CommandSpec{"count", Command::count, add_counting,
                "How many roots there are, in the plane or in a region"},
    CommandSpec{"explain", Command::explain, add_explain,
                "The exact steps: remainders, the matrix, breakdowns, balancing"},
    CommandSpec{"factor", Command::factor, add_factor,
                "The square-free factors (not irreducible ones), without solving"},
    CommandSpec{"zeros", Command::zeros, add_zeros, "The real zeros of a smooth function on an interval"},
    CommandSpec{"eig", Command::eig, add_eig, "The eigenvalues of a matrix, with their Jordan blocks"},
    CommandSpec{"gauss", Command::gauss, add_gauss, "The nodes and weights of a Gauss quadrature rule"},
    CommandSpec{"verify", Command::verify, add_verify, "Prove a stored answer again"},
    CommandSpec{"grade", Command::grade, add_grade,
                "Score another solver's roots or eigenvalues against the true ones"},
    CommandSpec{"generate", Command::generate, add_generate, "A classic test polynomial"},
};

const CommandSpec* find_command(std::string_view word) {
  const auto* found =
      std::find_if(commands.begin(), commands.end(), [&](const CommandSpec& c) { return word == c.name; });
  return found == commands.end() ? nullptr : found;
}

/// Maps other programs' spellings of --help and --version to ours. Nobody would mean `help` or `-v` as a
/// polynomial.
std::string usual_spelling(const std::string& word) {
  if (word == "help" || word == "-help") return "--help";
  return word == "-v" || word == "-V" || word == "-version" ? "--version" : word;
}

[[noreturn]] void refuse_option(const CLI::App& command, const std::string& word) {
  constexpr std::size_t telling_start = 5;  // suggest an option that shares the dashes and three letters
  std::string hint = "see tridroot " + command.get_name() + " --help";
  for (const CLI::Option* option : command.get_options()) {
    if (option->get_name().starts_with(word.substr(0, telling_start)))
      hint = "did you mean " + option->get_name() + "?";
  }
  throw InputError(command.get_name() + " has no option " + detail::quote(word) + "; " + hint);
}

/// Throws an InputError that gives the likeliest reason why CLI11 had words left over.
[[noreturn]] void refuse_surplus(const CLI::App& command, const std::vector<std::string>& words) {
  const bool is_named = find_command(words[0]) != nullptr;
  for (const std::string& word : words) {
    if (!is_named && find_command(word) != nullptr) throw InputError("put the command " + word + " first");
  }
  for (const std::string& word : words) {
    if (word == "--") break;
    const std::string name = word.substr(0, word.find('='));
    if (is_option(name) && command.get_option_no_throw(name) == nullptr) refuse_option(command, name);
  }
  if (!is_named && words[0].size() > 2 && std::all_of(words[0].begin(), words[0].end(), detail::is_letter))
    throw InputError(detail::quote(words[0]) + " is not a command; see tridroot --help");
  throw InputError(
      "there are too many arguments; put a polynomial or a matrix in quotes, and start an option with --");
}

}  // namespace

Arguments parse_arguments(std::span<char* const> given) {
  if (given.empty())
    throw InputError(
        "no input; try tridroot \"x^3 - 2x - 5\", tridroot - for standard input, or tridroot --help");
  std::vector<std::string> words(given.begin(), given.end());
  if (words.size() == 1) words[0] = usual_spelling(words[0]);
  if (words.size() == 2 && words[0] == "help") words = {words[1], "--help"};
  Arguments a;
  CLI::App app("Every root of a polynomial, with its exact multiplicity and a proved error disc.",
               "tridroot");
  app.footer("Example: tridroot \"(x-1)^9 (x-2)\"\nFor a command's options: tridroot COMMAND --help");
  app.set_version_flag("--version", "tridroot " TRIDROOT_VERSION);
  std::vector<std::string> reversed;
  std::transform(words.rbegin(), words.rend(), std::back_inserter(reversed), shielded);
  const CommandSpec* named = find_command(words[0]);
  const bool about_all = words[0] == "-h" || words[0] == "--help" || words[0] == "--version";
  if (named == nullptr && !about_all) reversed.emplace_back((named = commands.data())->name);
  for (const CommandSpec& spec : commands) {
    CLI::App& command = *app.add_subcommand(spec.name, spec.help);
    if (&spec != named) continue;
    a.command = spec.command;
    command.footer("");
    spec.add_options(command, a);
    add_running(command, a);
  }
  app.require_subcommand(0, 1);
  try {
    app.parse(std::move(reversed));
  } catch (const CLI::CallForHelp&) {
    a.message = app.help();
  } catch (const CLI::CallForVersion& version) {
    a.message = std::string(version.what()) + "\n";
  } catch (const CLI::ExtrasError&) {
    refuse_surplus(named == nullptr ? app : *app.get_subcommand(named->name), words);
  } catch (const CLI::ArgumentMismatch& error) {
    throw InputError(unshielded(error.what()) +
                     "; give each value as a word of its own, and each option once");
  } catch (const CLI::ParseError& error) {
    throw InputError(unshielded(error.what()) + "; see --help");
  }
  return a;
}

}  // namespace tridroot::cli
