// The fuzz targets. TRIDROOT_FUZZ names the one to run. Any error of the library's own is a fine outcome;
// a crash, a leak, a hang or a broken round trip is not.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <map>

#include "tridroot/tridroot.hpp"

namespace {

using namespace tridroot;

/// Larger inputs would only be slower, and would reach no new code.
constexpr long most_degree = 48;
constexpr std::size_t most_text = 6000;

Control briefly() {
  return {.threads = 1, .deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(250)};
}

void require(bool condition, const std::string& what) {
  if (condition) return;
  std::cerr << what << '\n';
  std::abort();
}

bool is_long(const GaussianRational& z) {
  const auto words = [](const mpq_class& x) {
    return mpz_size(x.get_num_mpz_t()) + mpz_size(x.get_den_mpz_t());
  };
  return std::max(words(z.re), words(z.im)) > most_text / 20;
}

/// Parses the text, and checks that the polynomial is unchanged by writing it in each form and reading it
/// back.
void read(const std::string& text) {
  const Polynomial p = Polynomial::parse(text, {.as_doubles = text.size() % 8 == 0, .control = briefly()});
  if (p.degree() > most_degree) return;
  for (long k = 0; k <= p.degree(); ++k) {
    if (is_long(p.coefficient(static_cast<std::size_t>(k)))) return;
  }
  for (const Form form : {Form::expression, Form::list, Form::pol, Form::json}) {
    const std::string written = write(p, form);
    try {
      require(Polynomial::parse(written) == p, "read back as another: " + written);
    } catch (const Error& error) {
      require(false, std::string(error.what()) + ": " + written);
    }
  }
}

/// Checks that `verify` accepts an answer that the library wrote, unless it runs out of time.
void accept(const std::string& json) {
  try {
    const Verdict verdict = verify(json, briefly());
    require(static_cast<bool>(verdict), verdict.fault + "\n" + json);
  } catch (const InputError& error) {
    require(false, error.what() + ("\n" + json));
  }
}

/// Takes a text through parsing, solving, reporting and verifying. Its first byte picks the options.
void road(const std::string& text) {
  const unsigned choice = text.empty() ? 0 : static_cast<unsigned char>(text[0]);
  const AnyPolynomial p =
      parse(text.substr(text.empty() ? 0 : 1),
            {.basis = choice % 7 == 1 ? Basis::chebyshev : Basis::monomial, .control = briefly()});
  if (degree(p) > most_degree) return;
  const Options options{1 + choice % 23,  static_cast<Method>(choice % 6),
                        choice % 11 == 0, {},
                        choice % 5 == 0,  choice % 4 == 0,
                        briefly()};
  const Solution solution = choice % 7 == 2
                                ? solve_within(to_powers(p), std::pow(10.0, -1.0 - choice % 17), options)
                                : solve(p, options);
  const std::string json = report(solution, Format::json);
  if (json.size() > most_text) return;
  accept(json);
  require(plot(solution).ends_with("</svg>\n") && !report(solution).empty(), "an empty report");
  static_cast<void>(suggest_tolerance(solution));
}

/// The same for a problem, which may have irrational constants and a denominator.
void problem(const std::string& text) {
  const std::size_t choice = text.size();
  const Problem read = Problem::parse(text, {.control = briefly()});
  if (const auto p = read.polynomial(); p && degree(*p) > most_degree) return;
  const Options options{.digits = static_cast<long>(1 + choice % 23),
                        .real = choice % 7 == 0,
                        .doubles = choice % 5 == 0,
                        .counts = choice % 3 == 0,
                        .control = briefly()};
  const Answer answer = choice % 2 == 0 ? partial_fractions(read, options) : solve_problem(read, options);
  const std::string json = report(answer, Format::json);
  if (json.size() > most_text) return;
  accept(json);
  require(plot(answer).ends_with("</svg>\n") && !report(answer).empty(), "an empty report");
}

/// Parses a matrix, and checks that it is unchanged by writing it and reading it back. Then it takes the
/// matrix through eig and verify.
void matrix(const std::string& text) {
  const SquareMatrix a =
      SquareMatrix::parse(text, {.as_doubles = text.size() % 8 == 0, .control = briefly()});
  if (a.order() > most_degree) return;
  for (long k = 0; k < a.order() * a.order(); ++k) {
    if (is_long(a.entry(k / a.order(), k % a.order()))) return;
  }
  const std::string written = a.str();
  try {
    require(SquareMatrix::parse(written) == a, "read back as another: " + written);
  } catch (const Error& error) {
    require(false, std::string(error.what()) + ": " + written);
  }
  const Spectrum spectrum = eig(a, {.real = text.size() % 5 == 0, .control = briefly()});
  if (const std::string json = report(spectrum, Format::json); json.size() <= most_text) accept(json);
  require(plot(spectrum).ends_with("</svg>\n") && !report(spectrum).empty(), "an empty report");
}

void function(const std::string& text) {
  accept(report(zeros(text, "-1", "pi", {.digits = 5, .extrema = text.size() % 4 == 0, .control = briefly()}),
                Format::json));
}

void roots(const std::string& text) {
  const Grade result = grade(Polynomial::from_descending({1, 0, -2, 0}), text, {.control = briefly()});
  require(result.matches.size() + result.missing.size() == 3, "a true root is unaccounted for");
  require(result.matches.size() + result.spurious.size() == result.given.size(),
          "a given value is unaccounted for");
  require(!(report(result) + report(result, Format::json) + plot(result)).empty(), "an empty report");
}

const std::map<std::string, void (*)(const std::string&)>& targets() {
  static const std::map<std::string, void (*)(const std::string&)> all{
      {"formula", read},
      {"list", read},
      {"pol", read},
      {"roots", roots},
      {"road", road},
      {"problem", problem},
      {"matrix", matrix},
      {"zeros", function},
      {"json", [](const std::string& text) { static_cast<void>(verify(text, briefly())); }}};
  return all;
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const char* name = std::getenv("TRIDROOT_FUZZ");  // NOLINT(concurrency-mt-unsafe): nothing sets it
  require(name != nullptr && targets().contains(name), "set TRIDROOT_FUZZ to a folder of tests/fuzz/inputs");
  try {
    targets().at(name)({data, data + size});
  } catch (const Error& error) {
    require(*error.what() != '\0', "an error with no message");
  }
  return 0;
}
