#include "report/explanation.hpp"

#include <nlohmann/json.hpp>

namespace tridroot::detail {
namespace {

using Json = nlohmann::ordered_json;
constexpr std::size_t indent = 4;

std::string matrix_text(const std::string& title, const Table& rows) {
  return "\n  " + title + "\n" + align(rows, {}, indent);
}

std::string matrix_text(const std::string& name, const MatrixView& m) {
  return matrix_text(name, m.exact) + matrix_text(name + ", balanced", m.balanced) +
         "\n  Condition number (infinity norm): " + m.condition + "; balanced, " + m.balanced_condition +
         "\n";
}

std::string level_text(const LevelView& level, std::size_t number) {
  std::string text =
      "\nLevel " + std::to_string(number) + ": " + counted(std::ssize(level.matrix.exact), "distinct root") +
      (number > 1 ? " of multiplicity at least " + std::to_string(number) : "") + "\n\n  Remainders\n";
  const auto p = [](std::size_t k) { return "p" + std::to_string(k); };
  for (std::size_t k = 0; k < level.remainders.size(); ++k)
    text += "    " + p(k) + " = " + level.remainders[k] + "\n";
  text += "\n  Steps\n";
  for (std::size_t k = 0; k < level.quotients.size(); ++k) {
    text += "    " + p(k) + " = (" + level.quotients[k] + ") " + p(k + 1);
    if (k < level.beta.size()) text += " - (" + level.beta[k] + ") " + p(k + 2);
    if (level.block_sizes[k] > 1)
      text += "    breakdown: a look-ahead block of size " + std::to_string(level.block_sizes[k]);
    text += "\n";
  }
  text += matrix_text("T", level.matrix);
  if (level.all_real) text += "  Balanced T is real and symmetric, so every root is real.\n";
  return text + "  GCD: " + level.remainders.back() + "\n";
}

void add_matrix(Json& object, const MatrixView& m) {
  object["matrix"] = m.exact;
  object["balanced"] = m.balanced;
  object["condition"] = m.condition;
  object["balanced_condition"] = m.balanced_condition;
}

}  // namespace

std::string explanation_text(const Explanation& explanation) {
  std::string text = explanation.heading;
  if (explanation.factors.empty()) return text + "A constant has no roots.\n";
  for (std::size_t k = 0; k < explanation.levels.size(); ++k)
    text += level_text(explanation.levels[k], k + 1);
  if (const auto& companion = explanation.companion) {
    text += "\nCompanion matrix\n" + matrix_text("C", companion->matrix);
    if (!companion->iterates.empty()) {
      text += "\nPlain QR: A(k) = Q R, A(k+1) = R Q\n" +
              matrix_text("A0, with the coefficients in the last row", companion->last_row_form);
    }
    for (std::size_t k = 0; k < companion->iterates.size(); ++k) {
      text += matrix_text("A" + std::to_string(k + 1), companion->iterates[k]);
    }
  }
  if (const auto& h = explanation.arnoldi) {
    text += "\nArnoldi: C Q = Q H from q1 = p' / |p'|, which stops after " +
            counted(std::ssize(h->plain), "step") + "\n" + matrix_text("H", h->plain) +
            matrix_text("H, from the balanced C", h->balanced);
  }
  if (const auto& c = explanation.colleague) {
    text += "\nColleague matrix: its eigenvalues are the roots, mapped to [-1, 1]\n" +
            matrix_text("A", c->plain) + matrix_text("A, balanced", c->balanced);
  }
  text += "\nFactors\n";
  for (const auto& [factor, multiplicity] : explanation.factors) {
    text += "  multiplicity " + std::to_string(multiplicity) + ": " + factor + "\n";
  }
  return text;
}

std::string explanation_json(const Explanation& explanation) {
  Json out{{"polynomial", explanation.polynomial}, {"levels", Json::array()}, {"factors", Json::array()}};
  for (const LevelView& level : explanation.levels) {
    Json object{{"remainders", level.remainders},
                {"quotients", level.quotients},
                {"beta", level.beta},
                {"block_sizes", level.block_sizes},
                {"gcd", level.remainders.back()}};
    add_matrix(object, level.matrix);
    out["levels"].push_back(std::move(object));
  }
  for (const auto& [factor, multiplicity] : explanation.factors) {
    out["factors"].push_back({{"factor", factor}, {"multiplicity", multiplicity}});
  }
  if (const auto& companion = explanation.companion) {
    add_matrix(out["companion"], companion->matrix);
    out["companion"]["last_row_form"] = companion->last_row_form;
    out["companion"]["iterates"] = companion->iterates;
  }
  for (const auto& [key, pair] :
       {std::pair("arnoldi", &explanation.arnoldi), std::pair("colleague", &explanation.colleague)}) {
    if (*pair) out[key] = {{"matrix", (*pair)->plain}, {"balanced", (*pair)->balanced}};
  }
  return out.dump() + "\n";
}

}  // namespace tridroot::detail
