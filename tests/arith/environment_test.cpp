#include <bit>
#include <cfenv>
#include <cstring>
#include <thread>

#include "support/rounded.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

using Complex = std::complex<double>;

/// Makes this thread flush subnormals to zero, as linking with -ffast-math does.
void flush_to_zero() {
  std::fenv_t environment{};
  std::fegetenv(&environment);
#if defined(__x86_64__)
  environment.__mxcsr |= 0x8040U;
#elif defined(__aarch64__)
  environment.__fpcr |= 1U << 24U;
#endif
  std::fesetenv(&environment);
}

/// This thread's floating-point modes and exception flags, as bytes to compare.
std::string state() {
  femode_t modes{};
  fegetmode(&modes);
  return std::string(reinterpret_cast<const char*>(&modes), sizeof modes) +
         std::to_string(std::fetestexcept(FE_ALL_EXCEPT));
}

std::string bits(double x) { return std::to_string(std::bit_cast<std::uint64_t>(x)) + " "; }
std::string bits(const Complex& z) { return bits(z.real()) + bits(z.imag()); }

/// Calls every public function that computes, and does no floating-point arithmetic of its own.
std::string everything(const Polynomial& rounded, const mpq_class& tolerance) {
  static constexpr std::array<Complex, 2> given{Complex(0x1p-1070), Complex(-0x1p-1070)};
  const Polynomial tiny = Polynomial::from_descending({1.0, 0.0, 0x1p-1040});
  const Polynomial p = (poly("x^2 - 1e-640") * tiny + poly("x^3").pow(2) - poly("x^6")) * poly("3x - 1");
  const Solution s = solve(p, {.doubles = true, .counts = true});
  const std::string json = report(s, Format::json);
  std::string all = json + report(s) + plot(s) + verify(json).fault + verify(read_solution(json)).fault;
  all += p.str() + write(p, Form::pol) + explain(tiny) + report(square_free_factors(p));
  all += tridiagonalize(p).matrix()[0][0].str() + gcd_chain(p)[0].basis()[0][0].str();
  all += companion_matrix(p)[0][0].str() + parse_number("1e-320", true).str();
  all += bits(Decimal(1, -320).to_double()) + bits(s.roots[0].value());
  all += Polynomial::from_ascending(std::array{0x1p-140F, 1.0F}).str();
  all += Polynomial::parse("1 1e-310 0.1", {.as_doubles = true}).str();
  all += report(solve_within(rounded, tolerance)) + bits(suggest_tolerance(solve(rounded)).value());
  const Grade g = grade(poly("x^2 - 2^-2140"), given);
  all += report(g) + plot(g) + report(grade(tiny, "1e-320\n2"));
  all += Grade{.max_error = 0x1p-1070}.passes(0.0) ? "passes" : "fails";
  const auto f = [](double x) { return x / 3 - 0x1p-1040; };
  const ChebyshevSeries series = ChebyshevSeries::interpolate(f, 3);
  all += to_powers(series.derivative()).str() + bits(series(Complex(0.1))) + bits(real_roots(series).at(0).x);
  all += bits(colleague_roots(ChebyshevSeries::from_powers(p))[0]) + colleague_matrix(series)[0][0].str();
  all += report(zeros(f, -1.0, 1.0)) + report(zeros("sin(x) - 1e-315", "-1", "pi"));
  static constexpr std::array rows{3.0, 0x1p-1040, -1.0, 1.0, 0.1, 0x1p-1060};
  std::array<Complex, 5> out;
  for (const Complex z : rounded_roots(rows, out)) all += bits(z);
  rounded_roots_many(rows, 2, std::span(out).first(4));
  for (const Complex z : out) all += bits(z);
  return all + report(solve(generate("random", 700)));  // large enough to use threads
}

}  // namespace

TEST_CASE("a subnormal coefficient and a subnormal root survive flush-to-zero") {
  Polynomial p;
  Solution s;
  std::jthread([&] {
    flush_to_zero();
    p = Polynomial::from_descending({1., 0., 0x1p-1040});
    s = solve(poly("x - 2^-1060"), {.doubles = true});
  }).join();
  CHECK(p == poly("x^2 + 2^-1040"));
  CHECK(s.roots.at(0).rounded == Complex(0x1p-1060));
}

TEST_CASE("no result depends on the floating-point environment, which is left as found") {
  const Polynomial rounded = rounded_to_double(poly("(x - 1/3)^3"));
  const mpq_class tolerance = double_tolerance;
  const std::string expected = everything(rounded, tolerance);
  // With traps on, any rounding that the library does in the caller's environment ends the test.
  for (const auto& [rounding, traps] :
       {std::pair(FE_UPWARD, 0), {FE_TOWARDZERO, 0}, {FE_DOWNWARD, FE_ALL_EXCEPT}}) {
    std::string found;
    bool restored = false;
    std::jthread([&, rounding = rounding, traps = traps] {
      std::feclearexcept(FE_ALL_EXCEPT);
      if (traps == 0) std::feraiseexcept(FE_DIVBYZERO);
      flush_to_zero();
      std::fesetround(rounding);
      feenableexcept(traps);
      const std::string before = state();
      found = everything(rounded, tolerance);
      restored = state() == before;
      std::fesetenv(FE_DFL_ENV);
    }).join();
    CHECK(restored);
    CHECK(found == expected);
  }
}

TEST_CASE("a callback that changes the environment does not change the answer") {
  const auto note = [](const std::string&) { flush_to_zero(); };
  const std::string before = state();
  CHECK(Polynomial::parse("title\n1\n1e-310", {.as_doubles = true, .note = note}).coefficient(0).re > 0);
  CHECK(state() == before);
}
