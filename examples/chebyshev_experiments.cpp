// chebyshev_experiments [ELLIPSE.svg]: the experiments of Boyd and Gally, and of Hernandez, Diaz and Penuela.
// It prints Markdown, and fails if a figure is far from what the papers lead one to expect.
#include <algorithm>
#include <array>
#include <cstdio>
#include <fstream>
#include <numeric>
#include <random>
#include <tridroot/tridroot.hpp>

namespace {

using tridroot::ChebyshevSeries;
using tridroot::Polynomial;

constexpr int samples = 100;

std::vector<double> random_terms(std::mt19937_64& engine, int count, double decay) {
  std::vector<double> a(static_cast<std::size_t>(count));
  for (int k = 0; k < count; ++k)
    a[static_cast<std::size_t>(k)] =
        (static_cast<double>(engine() >> 11U) * 0x1p-52 - 1) * std::exp(-decay * k);
  return a;
}

/// From each of the truths to the nearest of the values.
template <class Truths, class Values, class Get>
double worst_error(const Truths& truths, const Values& values, const Get& get) {
  double worst = 0;
  for (const mpq_class& truth : truths) {
    double least = 1;
    for (const auto& value : values) least = std::min(least, std::abs(mpq_class(get(value) - truth).get_d()));
    worst = std::max(worst, least);
  }
  return worst;
}

bool random_series(std::mt19937_64& engine) {
  std::puts("\n| Decay q | Mean of the largest error, degree 50 | With Newton's polish |\n|---|---|---|");
  bool expected = true;
  for (int thirds = 0; thirds <= 3; ++thirds) {
    double plain = 0;
    double polished = 0;
    for (int count = 0; count < samples; ++count) {
      const auto s = ChebyshevSeries::from_coefficients(random_terms(engine, 51, thirds / 3.0));
      std::vector<mpq_class> truth;
      for (const auto& root : tridroot::solve(s, {.digits = 20, .interval = s.domain()}).roots)
        truth.push_back(root.re.to_rational());
      plain +=
          worst_error(truth, real_roots(s, {.polish = false}), std::mem_fn(&tridroot::RealRoot::x)) / samples;
      polished += worst_error(truth, real_roots(s), std::mem_fn(&tridroot::RealRoot::x)) / samples;
    }
    std::printf("| %d/3 | %.1e | %.1e |\n", thirds, plain, polished);
    expected = expected && plain < 1e-14 && polished < 1e-15;
  }
  return expected;
}

bool wilkinson() {
  std::puts(
      "\n| N | One interpolant | Scaled by exp(-N x^2 / 2), degree 130 | `zeros`, not scaled "
      "|\n|---|---|---|---|");
  bool expected = true;
  for (const int n : {20, 50, 60}) {
    std::vector<mpq_class> truth;
    for (int j = 1; j <= n; ++j) truth.emplace_back(mpq_class(2 * j - n - 1) / (n - 1));
    const auto w = [&](double x) {
      double product = 1;
      for (const mpq_class& root : truth) product *= x - root.get_d();
      return product;
    };
    const auto error_of = [&](const std::function<double(double)>& f, long degree) {
      return worst_error(truth, colleague_roots(ChebyshevSeries::interpolate(f, degree)),
                         [](auto z) { return z.real(); });
    };
    const double adaptive =
        worst_error(truth, tridroot::zeros(w, -1, 1).roots, std::mem_fn(&tridroot::Zero::value));
    std::printf("| %d | %.1e | %.1e | %.1e |\n", n, error_of(w, n),
                error_of([&](double x) { return w(x) * std::exp(-n * x * x / 2); }, 130), adaptive);
    expected = expected && adaptive < 1e-13;
  }
  return expected;
}

/// The largest ||q - p|| / ||p||, where p is T_n plus lower terms of that norm, and q has the computed roots.
double backward_error(std::mt19937_64& engine, int degree, double norm, int trials) {
  double worst = 0;
  for (int count = 0; count < trials; ++count) {
    std::vector<double> a = random_terms(engine, degree, 0);
    const double length = std::sqrt(std::inner_product(a.begin(), a.end(), a.begin(), 0.0));
    for (double& term : a) term *= norm / length;
    a.push_back(1);
    Polynomial product = Polynomial::from_ascending({std::ldexp(1.0, degree - 1)});
    for (const auto z : colleague_roots(ChebyshevSeries::from_coefficients(a)))
      product = product * Polynomial::from_ascending({-z, 1});
    const auto q = ChebyshevSeries::from_powers(product);
    double error = 0;
    for (std::size_t k = 0; k < a.size(); ++k)
      error = std::hypot(error, mpq_class(q.coefficient(k).re - a[k]).get_d());
    worst = std::max(worst, error / std::hypot(norm, 1));
  }
  return worst;
}

bool backward_errors(std::mt19937_64& engine) {
  std::puts("\n| Degree | Norm | Largest backward error |\n|---|---|---|");
  bool expected = true;
  for (const auto& [degree, norm] :
       {std::pair(10, 1.0), {10, 1e3}, {10, 1e6}, {10, 1e9}, {30, 1.0}, {100, 1.0}}) {
    const double error = backward_error(engine, degree, norm, 10 * samples / degree);
    std::printf("| %d | %.0e | %.1e |\n", degree, norm, error);
    expected = expected && error < 8 * std::pow(degree, 3) * 0x1p-53 * norm;
  }
  return expected;
}

/// The infinity norm of the matrix that takes `size` even or odd terms to powers.
double basis_norm(std::size_t size, std::size_t parity) {
  std::vector<double> rows(size);
  for (std::size_t column = 0; column < size; ++column) {
    std::vector<int> a(2 * column + parity + 1);
    a.back() = 1;
    const Polynomial t = to_powers(ChebyshevSeries::from_coefficients(a));
    for (std::size_t row = 0; row < size; ++row)
      rows[row] += std::abs(t.coefficient(2 * row + parity).re.get_d());
  }
  return *std::max_element(rows.begin(), rows.end());
}

bool change_of_basis() {
  std::puts("\n| Terms | Norm at size 10 | At size 40 | Growth for each row |\n|---|---|---|---|");
  bool expected = true;
  for (const std::size_t parity : {0U, 1U}) {
    const double growth = std::pow(basis_norm(40, parity) / basis_norm(10, parity), 1.0 / 30);
    std::printf("| %s | %.1e | %.1e | %.2f |\n", parity == 0 ? "even" : "odd", basis_norm(10, parity),
                basis_norm(40, parity), growth);
    expected = expected && std::abs(growth - 5.8) < 0.2;
  }
  return expected;
}

bool ellipse(const char* file) {
  const auto roots = colleague_roots(
      ChebyshevSeries::interpolate([](double x) { return (x - 0.5) / (1 + 10 * x * x); }, 100));
  const double rho =
      (1 + std::sqrt(11.0)) / std::sqrt(10.0);  // of the ellipse through the poles +-i / sqrt 10
  std::vector<double> found;
  std::ofstream svg(file);
  svg << R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="-1.2 -0.45 2.4 0.9" width="640" height="240">)"
      << R"(<rect x="-2" y="-1" width="4" height="2" fill="white"/><path d="M-1 0H1" stroke="#777" stroke-width="0.004"/>)"
      << "\n<ellipse rx=\"" << (rho + 1 / rho) / 2 << "\" ry=\"" << (rho - 1 / rho) / 2
      << R"(" fill="none" stroke="#d1331c" stroke-width="0.004"/>)" << '\n';
  for (const auto z : roots) {
    found.push_back(std::abs(z + std::sqrt(z - 1.0) * std::sqrt(z + 1.0)));
    svg << "<circle cx=\"" << z.real() << "\" cy=\"" << z.imag() << R"(" r="0.01" fill="#0b5cad"/>)" << '\n';
  }
  svg << "</svg>\n";
  std::sort(found.begin(), found.end());
  std::printf("\nBernstein parameter: %.3f through the poles; %.3f at the median root.\n", rho,
              found[found.size() / 2]);
  return svg.flush() && std::abs(found[found.size() / 2] - rho) < 0.02;
}

}  // namespace

int main(int argc, char** argv) try {
  std::mt19937_64 engine(1);  // NOLINT(bugprone-random-generator-seed): to be repeatable
  const std::array outcomes{random_series(engine), wilkinson(), backward_errors(engine), change_of_basis(),
                            ellipse(argc > 1 ? argv[1] : "/dev/null")};
  return std::count(outcomes.begin(), outcomes.end(), false) == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
