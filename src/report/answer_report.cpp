// The answer to a problem as text, JSON or CSV.
#include <algorithm>
#include <array>
#include <sstream>

#include "answer/problem.hpp"
#include "report/polynomial_writer.hpp"
#include "report/root_text.hpp"
#include "report/solution_json.hpp"
#include "text/table.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace detail {
namespace {

std::string stability_text(const Counts& poles) {
  const auto verdict = [](long beyond, long on) { return beyond + on == 0 ? "stable" : "not stable"; };
  return std::string("as a transfer function in s: ") + verdict(poles.right, poles.on_axis) +
         "; in z: " + verdict(poles.outside, poles.on_circle) + "\n";
}

std::string fractions_text(const AnswerView& answer) {
  std::vector<std::string> header{"re", "im", "radius"};
  Table rows;
  std::vector<std::string> terms;
  const auto add = [&](const ProvedNumber& c, const std::string& term) {
    auto& row = rows.emplace_back(std::vector{c.re.str(), c.im.str(), c.radius.str()});
    if (c.exact) row.push_back(c.exact->str());
    header.resize(std::max(header.size(), row.size()), "exact");
    terms.push_back(term);
  };
  const auto exponent = [](std::size_t k) { return k == 1 ? "" : "^" + std::to_string(k); };
  const auto& [direct, residues] = *answer.fractions;
  for (std::size_t k = direct.size(); k-- > 0;) add(direct[k], k == 0 ? "1" : "x" + exponent(k));
  const std::vector<Root> poles = all_poles(answer);
  for (std::size_t j = 0; j < std::min(poles.size(), residues.size()); ++j) {
    const std::string pole =
        poles[j].exact ? poles[j].exact->str() : (std::ostringstream() << poles[j]).str();
    for (std::size_t k = 0; k < residues[j].size(); ++k)
      add(residues[j][k], "1/(x - p)" + exponent(k + 1) + ", p = " + pole);
  }
  // The terms are words, so they are set flush left, after the columns of numbers.
  std::vector<std::string> lines;
  std::istringstream table(align(rows, header));
  std::size_t width = 0;
  for (std::string line; std::getline(table, line); lines.push_back(line))
    width = std::max(width, line.size());
  std::string text = "\npartial fractions, each the coefficient of its term:\n\n";
  for (std::size_t k = 0; k < lines.size(); ++k)
    text +=
        lines[k] + std::string(width + 2 - lines[k].size(), ' ') + (k == 0 ? "term" : terms.at(k - 1)) + "\n";
  return text;
}

std::string answer_text(const AnswerView& answer) {
  const ProblemData& data = ProblemAccess::data(answer.problem);
  std::string text = heading(answer.problem);
  if (answer.poles == nullptr) {
    add_roots_text(text, answer.zeros, data.numerator, "root");
  } else {
    text += "\nnumerator of ";
    add_roots_text(text, answer.zeros, data.numerator, "zero");
    text += "\ndenominator of ";
    add_roots_text(text, *answer.poles, data.denominator_or_one(), "pole");
    if (answer.poles->counts) text += stability_text(*answer.poles->counts);
  }
  if (answer.fractions != nullptr) text += fractions_text(answer);
  return text;
}

std::string answer_csv(const AnswerView& answer) {
  const std::vector<Root>& zeros = answer.zeros.roots;
  if (answer.poles == nullptr) {
    const RootColumn uncertainty{"uncertainty", [&](std::size_t i) { return zeros[i].uncertainty.str(); }};
    return roots_csv(zeros, {&uncertainty, answer.zeros.fit ? 1U : 0U});
  }
  const auto kind = [](const char* name) {
    return std::array{RootColumn{"kind", [=](std::size_t) { return name; }}};
  };
  Joiner text(0);
  add_csv_header(text, has_doubles(zeros) || has_doubles(answer.poles->roots), kind(""));
  add_csv_rows(text, zeros, kind("zero"));
  add_csv_rows(text, answer.poles->roots, kind("pole"));
  return std::move(text).take();
}

std::string answer_report(const AnswerView& answer, Format format) {
  const DefaultEnvironment environment;
  if (format != Format::json) return format == Format::text ? answer_text(answer) : answer_csv(answer);
  JsonObject out(JsonLayout::lines);
  return add_answer(out, answer).str();
}

}  // namespace
}  // namespace detail

std::string report(const Solution& solution, Format format) {
  return detail::answer_report(detail::AnswerView(solution), format);
}

std::string report(const Answer& answer, Format format) { return detail::answer_report(answer, format); }

}  // namespace tridroot
