#include <algorithm>
#include <bit>
#include <chrono>
#include <cmath>
#include <complex>
#include <string>
#include <vector>

#include "answer/solution.hpp"
#include "support/matrices.hpp"
#include "support/test.hpp"
#include "verify/verify.hpp"

using namespace tridroot;
using namespace tridroot::testing;
using namespace tridroot::detail;

namespace {

using Sizes = std::vector<long>;

/// Each root of the square-free g is to have blocks of these sizes.
struct Planted {
  std::string g;
  Sizes sizes;
};

ExactMatrix zero_matrix(std::size_t n) { return ExactMatrix(n, std::vector<GaussianRational>(n)); }

/// The companion matrix of g^k has one block of size k for each root of g.
ExactMatrix block_diagonal(const std::vector<Planted>& parts) {
  ExactMatrix a;
  for (const auto& [g, sizes] : parts) {
    for (const long size : sizes) {
      const std::size_t first = a.size();
      for (const auto& row : companion_matrix(poly(g).pow(static_cast<unsigned long>(size))))
        std::ranges::copy(row, std::back_inserter(a.emplace_back(first)));
    }
  }
  for (auto& row : a) row.resize(a.size());
  return a;
}

/// Adds multiples of rows to rows, and undoes each on the columns: a similarity with determinant 1.
SquareMatrix scrambled(ExactMatrix a, Random& random, bool complex) {
  const long last = std::ssize(a) - 1;
  for (long step = 0; step < 4 * last; ++step) {
    const auto i = static_cast<std::size_t>(random.between(0, last));
    const auto j = (i + static_cast<std::size_t>(random.between(1, last))) % a.size();
    const GaussianRational c{random.between(-2, 2), complex ? random.between(-1, 1) : 0};
    for (std::size_t k = 0; k < a.size(); ++k) a[i][k] = a[i][k] + c * a[j][k];
    for (auto& row : a) row[j] = row[j] - c * row[i];
  }
  return SquareMatrix::from_rows(a);
}

/// The planted polynomials must have no root in common.
void check_planted(const std::vector<Planted>& parts, const SquareMatrix& a) {
  CAPTURE(a.str());
  const Spectrum spectrum = eig(a);
  const std::vector<Root>& found = spectrum.eigenvalues.roots;
  std::size_t count = 0;
  for (const Planted& part : parts) {
    for (const Root& truth : solve(poly(part.g), {.digits = 120}).roots) {
      const auto holds_it = [&](const Root& root) { return detail::discs_meet(root, truth); };
      const auto at = static_cast<std::size_t>(std::ranges::find_if(found, holds_it) - found.begin());
      REQUIRE(at < found.size());
      CHECK(spectrum.jordan[at] == part.sizes);
      ++count;
    }
  }
  CHECK(found.size() == count);
  CHECK(spectrum.is_diagonalisable() ==
        std::ranges::all_of(parts, [](const Planted& p) { return p.sizes[0] == 1; }));
  CHECK(verify_strict(report(spectrum, Format::json)).fault == "");
}

void check_planted(const std::vector<Planted>& parts, bool complex = false) {
  Random random(3);
  check_planted(parts, scrambled(block_diagonal(parts), random, complex));
}

Sizes random_partition(Random& random, long total) {
  Sizes sizes;
  for (; total > 0; total -= sizes.back()) sizes.push_back(random.between(1, total));
  std::ranges::sort(sizes, std::greater());
  return sizes;
}

}  // namespace

TEST_CASE("the characteristic polynomial is that of the definition, for dense and sparse matrices") {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    ExactMatrix a = zero_matrix(static_cast<std::size_t>(random.between(1, 8)));
    const long sparsity = random.between(0, 5);
    const long size = trial % 3 == 0 ? 1 : trial % 3 == 1 ? 9 : 1L << 60;
    for (auto& row : a) {
      for (GaussianRational& entry : row) {
        if (random.between(0, sparsity) == 0) entry = random.fraction(size, trial % 2 == 0);
      }
    }
    CHECK(characteristic_polynomial(SquareMatrix::from_rows(a)) == testing::characteristic_polynomial(a));
  }
}

TEST_CASE(
    "the bound on the coefficients holds where Hadamard's is attained, and a prime may be a denominator") {
  // Sylvester's Hadamard matrix H of order 64 has H^2 = 64, and the trace 0.
  std::vector rows(64, std::vector<mpz_class>(64));
  for (unsigned i = 0; i < 64; ++i) {
    for (unsigned j = 0; j < 64; ++j) rows[i][j] = mpz_class(std::popcount(i & j) % 2 == 0 ? 1 : -1) << 54;
  }
  CHECK(characteristic_polynomial(SquareMatrix::from_rows(rows)) == poly("(x^2 - 2^114)^32"));
  for (unsigned bits = 50; bits < 240; ++bits) {
    const mpz_class entry = (mpz_class(1) << bits) - 3;
    CHECK(characteristic_polynomial(SquareMatrix::from_rows({{entry}})) ==
          Polynomial::from_descending({1, -entry}));
  }
  mpz_class primes = 1;
  for (mpz_class prime = mpz_class(1) << 57; primes < mpz_class(1) << 1000; primes *= prime)
    mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
  const mpq_class tiny(1, primes);
  CHECK(characteristic_polynomial(SquareMatrix::from_rows({{0, tiny}, {1, 0}})) ==
        Polynomial::from_descending({1, 0, -tiny}));
}

TEST_CASE("planted Jordan forms are recovered through integer similarities") {
  const std::vector<std::string> real{"x", "x - 1", "2x + 3", "x^2 - 2", "x^2 + 1", "x^3 - x - 1"};
  const std::vector<std::string> gaussian{"x", "x - i", "x + i", "x^2 - i", "x^2 - 3", "3x - 1 - 2i"};
  Random random(2);
  for (int trial = 0; trial < 60; ++trial) {
    const bool complex = trial % 3 == 0;
    const long shared = random.between(2, 4);
    std::vector<Planted> parts;
    for (const std::string& g : complex ? gaussian : real) {
      if (parts.empty() || random.between(0, 2) == 0)
        parts.push_back(
            {g, random_partition(random, random.between(0, 1) == 0 ? shared : random.between(1, 5))});
    }
    check_planted(parts, scrambled(block_diagonal(parts), random, complex));
  }
}

TEST_CASE("roots of one square-free factor may have different blocks") {
  check_planted({{"x^2 - 2", {2, 2}}, {"x^2 - 3", {3, 1}}, {"x - 5", {4}}, {"x", {2, 1, 1}}});
  // x^2 + 1 and x^4 + 1 are irreducible over Q, but not over Q(i).
  check_planted({{"x - i", {2}}, {"x + i", {1, 1}}}, true);
  check_planted({{"x^2 - i", {2}}, {"x^2 + i", {1, 1}}}, true);
  // The first discs about the roots of either factor meet those of the other.
  check_planted({{"x^2 - 2", {2}}, {"x^2 - 2 - 1e-70", {1, 1}}});
}

TEST_CASE("nilpotent, scalar, normal and complex symmetric matrices") {
  check_planted({{"x", {6, 6, 3, 1}}});
  check_planted({{"x", {1, 1, 1}}}, SquareMatrix::from_rows(zero_matrix(3)));
  check_planted({{"x^2 + 1", {1, 1}}},
                SquareMatrix::from_rows({{0, 1, 0, 0}, {-1, 0, 0, 0}, {0, 0, 0, -1}, {0, 0, 1, 0}}));
  const std::complex<double> i(0, 1);
  check_planted({{"x", {2}}}, SquareMatrix::from_rows({{1, i}, {i, -1}}));
}

TEST_CASE("the graph of a cube in 7 dimensions has the eigenvalues 7 - 2k, binomial(7, k) times") {
  std::vector rows(128, std::vector<int>(128));
  for (unsigned i = 0; i < 128; ++i) {
    for (unsigned bit = 1; bit < 128; bit *= 2) rows[i][i ^ bit] = 1;
  }
  const Spectrum spectrum = eig(SquareMatrix::from_rows(rows));
  CHECK(std::get<Polynomial>(spectrum.eigenvalues.polynomial) ==
        poly("(x^2 - 49)(x^2 - 25)^7 (x^2 - 9)^21 (x^2 - 1)^35"));
  CHECK(spectrum.jordan[1] == Sizes(7, 1));
  CHECK_HAS(report(spectrum), "35*1");
  CHECK(verify(spectrum).fault == "");
}

TEST_CASE("blocks stay with their eigenvalues when some are left out") {
  Random random(4);
  const SquareMatrix a =
      scrambled(block_diagonal({{"x^2 + 1", {2}}, {"x - 1", {1, 1}}, {"x - 3", {1}}}), random, false);
  const Spectrum spectrum =
      eig(a, {.interval = Interval{0, 1}, .doubles = true, .counts = true, .local = true});
  REQUIRE(spectrum.eigenvalues.roots.size() == 1);
  CHECK(spectrum.jordan == std::vector<Sizes>{{1, 1}, {2}, {2}, {1}});
  CHECK_FALSE(spectrum.is_diagonalisable());
  CHECK(spectrum.eigenvalues.counts == Counts{0, 4, 3, 0, 6, 1});
  CHECK(report(spectrum, Format::csv) ==
        "re,im,radius,multiplicity,real,re_double,im_double,jordan\n1,0,0,2,true,0x1p+0,0x0p+0,1 1\n");
  const Spectrum read = read_spectrum(report(spectrum, Format::json));
  CHECK(read.matrix == a);
  CHECK(read.jordan == spectrum.jordan);
  std::string relabelled = report(spectrum, Format::json);
  relabelled.replace(relabelled.find("tridroot/2"), 10, "tridroot/1")
      .replace(relabelled.find("diagonalisable"), 1, "_");
  CHECK_HAS(message_of<InputError>([&] { return verify(relabelled); }), "jordan must be left out");
  CHECK_HAS(plot(spectrum), "Eigenvalues of a 7 by 7 matrix");
  CHECK_HAS(message_of<InputError>([&] { return read_answer(report(spectrum, Format::json)); }),
            "answer of eig");
}

TEST_CASE("both checkers reject other blocks, swapped blocks and another matrix") {
  for (const Checker checker : {Checker::independent, Checker::solver}) {
    for (const bool complex : {false, true}) {
      Random random(6);
      const Spectrum good =
          eig(scrambled(block_diagonal({{"x^2 - 2", {2, 2}}, {"x - 5", {3, 1}}}), random, complex));
      const auto fault = [&](const std::vector<Sizes>& jordan) {
        return detail::verify_by(checker, Spectrum{good.matrix, good.eigenvalues, jordan}).fault;
      };
      CHECK(fault({{2, 2}, {2, 2}, {3, 1}}) == "");
      CHECK_HAS(fault({{2, 2}, {3, 1}, {2, 2}}), "Jordan blocks");
      CHECK_HAS(fault({{2, 2}, {2, 2}, {4}}), "Jordan blocks");
      CHECK_HAS(fault({{2, 2}, {2, 2}, {2, 2}}), "Jordan blocks");
      CHECK_HAS(fault({{2, 2}, {2, 2}, {1, 3}}), "largest block first");
      CHECK_HAS(fault({{2, 2}, {2, 2}, {3}}), "add up");
      CHECK_HAS(fault({{2, 2}, {2, 2}}), "for each eigenvalue");
      const Spectrum other{SquareMatrix::from_rows(zero_matrix(12)), good.eigenvalues, good.jordan};
      CHECK_HAS(detail::verify_by(checker, other).fault, "not the characteristic");
    }
  }
}

TEST_CASE("rows that make no square are refused, and a deadline is obeyed") {
  const auto refused = [](const std::vector<std::vector<double>>& rows) {
    return message_of<Error>([&] { return SquareMatrix::from_rows(rows); });
  };
  CHECK_HAS(refused({}), "empty");
  CHECK_HAS(refused({{1, 2, 3}, {4, 5, 6}}), "2 by 3");
  CHECK_HAS(refused({{1}, {2}, {3}}), "3 by 1");
  CHECK_HAS(refused({{1, 2}, {3}}), "ragged: row 2 has 1 entry");
  CHECK_HAS(refused({std::vector<double>(4097)}), "limit of 4096");
  CHECK(refused({{NAN}}) != "nothing thrown");
  const SquareMatrix a = SquareMatrix::from_rows({{0.5, 0}, {number("2/3 - i"), 4}});
  CHECK(a.str() == "[[1/2, 0], [2/3-i, 4]]");
  CHECK_THROWS_AS(static_cast<void>(a.entry(2, 0)), InputError);
  CHECK_THROWS_AS(static_cast<void>(eig(a, {.control = {.deadline = std::chrono::steady_clock::now()}})),
                  Interrupted);
}

TEST_CASE("eigenvalues are graded against the norm of the matrix") {
  const SquareMatrix a = SquareMatrix::from_rows({{3, 4}, {0, 1e-30}});
  const Grade close = grade(a, "3.00005\n-1e-16");
  CHECK(close.norm == Decimal(5, 0));
  CHECK(close.max_error == doctest::Approx(1e-5).epsilon(1e-9).scale(0));
  CHECK(close.passes(2e-5));
  CHECK(std::isnan(close.matches.at(0).condition));
  CHECK_HAS(report(close), "relative to the norm 5");
  const std::vector<std::complex<double>> one_lost{3};
  CHECK(grade(a, one_lost).missing.size() == 1);
  CHECK(grade(SquareMatrix::from_rows(zero_matrix(2)), "0\n1e-3").max_error == doctest::Approx(1e-3));
}
