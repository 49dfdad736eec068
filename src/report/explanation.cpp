#include "report/explanation.hpp"

#include "report/json_text.hpp"

namespace tridroot::detail {
namespace {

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

constexpr JsonLayout compact = JsonLayout::compact;

std::string table_json(const Table& rows) {
  return json_array(rows, [](const auto& row) { return json_array(row, json_string, compact); }, compact);
}

JsonObject& add_matrix(JsonObject& object, const MatrixView& m) {
  object.raw("matrix", table_json(m.exact)).raw("balanced", table_json(m.balanced));
  return object.text("condition", m.condition).text("balanced_condition", m.balanced_condition);
}

std::string level_json(const LevelView& level) {
  JsonObject object(compact);
  object.list("remainders", level.remainders, json_string).list("quotients", level.quotients, json_string);
  object.list("beta", level.beta, json_string);
  object.list("block_sizes", level.block_sizes, [](int size) { return std::to_string(size); });
  return add_matrix(object.text("gcd", level.remainders.back()), level.matrix).str();
}

std::string pair_json(const PairView& pair) {
  return JsonObject(compact)
      .raw("matrix", table_json(pair.plain))
      .raw("balanced", table_json(pair.balanced))
      .str();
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
  JsonObject out(compact);
  out.text("polynomial", explanation.polynomial).list("levels", explanation.levels, level_json);
  out.list("factors", explanation.factors, [](const auto& f) {
    return JsonObject(compact).text("factor", f.first).number("multiplicity", f.second).str();
  });
  if (const auto& companion = explanation.companion) {
    JsonObject object(compact);
    add_matrix(object, companion->matrix).raw("last_row_form", table_json(companion->last_row_form));
    out.raw("companion", object.list("iterates", companion->iterates, table_json).str());
  }
  if (explanation.arnoldi) out.raw("arnoldi", pair_json(*explanation.arnoldi));
  if (explanation.colleague) out.raw("colleague", pair_json(*explanation.colleague));
  return out.str() + "\n";
}

}  // namespace tridroot::detail
