#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <vector>

namespace tridroot::cli {
namespace {

/// Put before a word such as -x^2+1, so that it does not pass for an option.
constexpr char shield = '\x01';

std::string shielded(std::string word) {
  const bool is_option = word == "-h" || word == "--" ||
                         (word.size() > 3 && word.starts_with("--") && std::isalpha(word[2]) != 0);
  // CLI11 would also split [1, 2] into two values.
  return !is_option && (word.empty() || word.starts_with('-') || word.starts_with('[')) ? shield + word
                                                                                        : word;
}

std::string unshielded(std::string text) {
  std::erase(text, shield);
  return text;
}

template <class Value>
CLI::Option* add_value(CLI::App& app, const std::string& name, Value& value, const std::string& type,
                       const std::string& help) {
  return app.add_option(name, value, help)->transform(unshielded)->type_name(type);
}

template <class Enum>
void add_choice(CLI::App& app, const std::string& name, Enum& value,
                std::vector<std::pair<std::string, Enum>> choices, const std::string& help) {
  std::string names;
  for (const auto& choice : choices) names += (names.empty() ? "" : "|") + choice.first;
  const auto set = [&value, name, names, choices = std::move(choices)](const std::string& word) {
    const auto found = std::find_if(choices.begin(), choices.end(),
                                    [&](const auto& choice) { return choice.first == word; });
    if (found == choices.end())
      throw InputError(name + " takes " + names + ", not '" + unshielded(word) + "'");
    value = found->second;
  };
  app.add_option_function<std::string>(name, set, help)->type_name(names);
}

/// In decimal whatever its leading zeros. One too large to hold is left for the library's limits to refuse.
template <class Whole>
CLI::Option* add_count(CLI::App& app, const std::string& name, Whole& value, Whole least,
                       const std::string& help) {
  const auto set = [&value, name, least](const std::string& word) {
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error == std::errc::result_out_of_range) value = std::numeric_limits<Whole>::max();
    if (word.empty() || end != word.data() + word.size() || value < least) {
      throw InputError(name + " takes a whole number of at least " + std::to_string(least) + ", not '" +
                       unshielded(word) + "'");
    }
  };
  return app.add_option_function<std::string>(name, set, help)->type_name("N");
}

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

void add_input(CLI::App& app, Arguments& a) {
  add_value(app, "INPUT", a.input, "", "A formula, a coefficient list, a file, or - for standard input")
      ->required();
  app.add_flag("--ascending", a.ascending, "A coefficient list starts with the constant term");
}

void add_solve(CLI::App& app, Arguments& a) {
  add_input(app, a);
  add_count(app, "--digits", a.digits, 1L,
            "Each radius is at most 10^-N of its centre's modulus (default: 16)");
  add_choice(app, "--format", a.format,
             {{"text", Format::text}, {"json", Format::json}, {"csv", Format::csv}}, "Default: text");
  add_choice(app, "--method", a.method,
             {{"auto", Method::automatic},
              {"tridiagonal", Method::tridiagonal},
              {"companion", Method::companion},
              {"aberth", Method::aberth}},
             "Where first approximations come from (default: auto)");
  app.add_flag("--stats", a.stats, "Print the route, precisions and time per stage on standard error");
}

void add_explain(CLI::App& app, Arguments& a) {
  add_input(app, a);
  add_choice(app, "--format", a.format, {{"text", Format::text}, {"json", Format::json}}, "Default: text");
  add_choice(
      app, "--method", a.method,
      {{"auto", Method::automatic}, {"tridiagonal", Method::tridiagonal}, {"companion", Method::companion}},
      "The matrix to show (default: tridiagonal)");
  add_count(app, "--steps", a.steps, 0, "With --method companion, show the first N plain QR iterates");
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
    CommandSpec{"explain", Command::explain, add_explain,
                "The exact steps: remainders, T, breakdowns, balancing"},
    CommandSpec{"generate", Command::generate, add_generate, "A classic test polynomial"},
};

}  // namespace

Arguments parse_arguments(std::span<char* const> words) {
  if (words.empty()) throw InputError("no input; try tridroot \"x^3 - 2x - 5\", or tridroot --help");
  Arguments a;
  CLI::App app("Every root of a polynomial, with its exact multiplicity and a proved error disc.",
               "tridroot");
  app.footer("Example: tridroot \"(x-1)^9 (x-2)\"\nFor a command's options: tridroot COMMAND --help");
  app.set_version_flag("--version", "tridroot " TRIDROOT_VERSION);
  std::vector<std::string> reversed;
  for (auto word = words.rbegin(); word != words.rend(); ++word) reversed.push_back(shielded(*word));
  const std::string first = reversed.back();
  const auto* named =
      std::find_if(commands.begin(), commands.end(), [&](const CommandSpec& c) { return first == c.name; });
  const bool about_all = first == "-h" || first == "--help" || first == "--version";
  if (named == commands.end() && !about_all) reversed.emplace_back((named = commands.begin())->name);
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
  } catch (const CLI::ExtrasError& error) {
    throw InputError(unshielded(error.what()) +
                     "; put a polynomial in quotes, and see --help for the options");
  } catch (const CLI::ParseError& error) {
    throw InputError(unshielded(error.what()) + "; see --help");
  }
  return a;
}

}  // namespace tridroot::cli
