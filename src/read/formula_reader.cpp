#include "read/formula_reader.hpp"

#include <algorithm>
#include <charconv>

#include "arith/limits.hpp"
#include "pasted/heading.hpp"
#include "pasted/slips.hpp"
#include "pasted/wrappers.hpp"
#include "text/cells.hpp"
#include "text/lexer.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;
using Node = Expression::Kind;

/// The tree of a long formula is many times its text, so the limits are checked on the text first.
void check_size(std::string_view text, Context& context) {
  constexpr std::size_t small_text = 1 << 20;
  if (text.size() < small_text) return;
  std::pair<Kind, Kind> last{};
  for (long count = 1;; ++count) {
    context.poll();
    const Token token = next_token(text);
    if (token.kind == Kind::end) return;
    require_symbols(count);
    if (double power = 0; token.kind == Kind::number && last == std::pair(Kind::name, Kind::power)) {
      std::from_chars(token.text.data(), token.text.data() + token.text.size(), power);
      require_degree(power);
    }
    last = {last.second, token.kind};
  }
}

/// Refuses the form in which NumPy prints a poly1d, with the exponents on a line above the terms.
void refuse_raised_line(const Source& source) {
  std::string_view rest = source.text();
  const std::string_view line = take_line(rest);
  if (line.starts_with(' ') && !trim(line).empty() && line.find_first_not_of(" 0123456789") == npos &&
      !trim(rest).empty()) {
    source.fail(trim(line), "these look like exponents printed above a formula; write x^3, or give the list");
  }
}

/// Refuses a line of dashes that was not blanked as part of the heading. It would be read as minus signs.
void refuse_ruled_line(const Source& source) {
  for (std::string_view rest = source.text(); !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    if (line.size() > 1 && line.find_first_not_of('-') == npos)
      source.fail(line, "this could be a ruled line or the bar of a fraction; remove it");
  }
}

struct Use {
  std::string_view name;
  long count = 0;
  bool raised = false;
};

/// Records how the first two names are used, which is enough to tell what is wrong with a formula.
void find_uses(const Expression& e, bool raised, std::vector<Use>& uses) {
  if (e.kind == Node::name && !is_constant_name(e.text)) {
    auto use = std::ranges::find_if(uses, [&](const Use& u) { return u.name == e.text; });
    if (use == uses.end() && uses.size() < 2) use = uses.insert(use, {e.text});
    if (use != uses.end()) *use = {use->name, use->count + 1, use->raised || raised};
  }
  for (const Expression& operand : e.operands)
    find_uses(operand, e.kind == Node::power && &operand == e.operands.data(), uses);
}

/// Refuses a name that has probably lost a ^, a * or its brackets, as `x3`, `pix` and `sinx` have. A name
/// that is raised to a power is more likely a real variable.
void check_name(const Use& use, const Source& source) {
  const std::string_view name = use.name;
  if (name.size() > 2 && !tail_of(name).empty() && !is_greek(name) && use.count == 1 &&
      source.after(name).starts_with('(')) {
    source.fail(name,
                quote(name) + " is not a function that is known here; give the formula or the list itself");
  }
  const auto refuse = [&](const std::string& meant) {
    source.fail(name, quote(name) + " is ambiguous; write " + meant + ", or rename the variable");
  };
  const std::string tail(tail_of(name));
  if (!use.raised && tail.find_first_not_of("0123456789") == npos && !tail.empty() && tail != "1" &&
      tail[0] != '0') {
    refuse(std::string(name.substr(0, name.size() - tail.size())) + "^" + tail + " for a power");
  }
  if (name == "ex") refuse("e^x");
  if (name.size() > 2 && !is_greek(name) && (!use.raised || name.back() == 'x')) {
    const std::string_view stem = name.substr(0, name.size() - 1);
    const std::string head(stem.substr(0, stem.find_last_not_of("0123456789") + 1));
    const std::string argument(name.substr(head.size()));
    if (is_letter(name.back()) && is_pi(head)) refuse("pi*" + argument);
    if (is_letter(name.back()) && is_function_name(head)) refuse(head + "(" + argument + ")");
  }
}

/// The text after a leading `f =` or `f :=`, if it has one.
std::string_view without_assignment(std::string_view text) {
  std::string_view rest = text;
  const bool assigns = next_token(rest).kind == Kind::name && is_among(next_token(rest).text, {"=", ":="});
  return assigns ? trim(rest) : text;
}

/// Takes apart `@(x) ...`, `lambda x: ...` and `x -> ...`. There is no result for any other text.
std::optional<Wrapped> as_function(std::string_view text, const Source& source) {
  constexpr std::size_t longest_head = 100;
  std::string_view head = text.substr(0, longest_head);
  const bool is_lambda = head.starts_with("lambda ") && head.find(':') != npos;
  const std::string_view mark = head.starts_with('@') ? ")" : is_lambda ? ":" : "->";
  const std::size_t end = head.find(mark);
  if (end == npos || head.find('\n') < end) return std::nullopt;
  head = trim(head.substr(0, end + (mark == ")" ? 1 : 0))
                  .substr(mark == ")" ? 1
                          : is_lambda ? head.find(' ')
                                      : 0));
  const Cells names = split(inside_brackets(head).value_or(head), ',');
  const auto is_name = [](std::string_view name) {
    return next_token(name).kind == Kind::name && name.empty();
  };
  if (names.empty() || !std::ranges::all_of(names, is_name)) return std::nullopt;
  const std::string_view body = trim(text.substr(end + mark.size()));
  // A line such as `lambda max: 3` may be a title.
  const auto is_variable = [&](const Token&, const Token& token) { return token.text == names[0]; };
  if (text.find('\n') != npos && !find_token(body, is_variable)) return std::nullopt;
  if (names.size() > 1) source.fail(names[1], "this function has several variables; give one of just one");
  return Wrapped{.text = body, .variable = names[0]};
}

/// The formula inside its frame: titles, and the head of a function or a wrapper.
Wrapped find_formula(const Source& source, std::string_view& titles) {
  const std::string_view all = trim(without_trailing_separators(source.text()));
  std::string_view rest = all;
  for (Heading heading(Heading::Above::formula);;) {
    titles = trim(all.substr(0, all.size() - rest.size()));
    const std::string_view value = without_assignment(trim(rest));
    if (const std::optional<Wrapped> function = as_function(value, source)) return *function;
    if (const Wrapped inside = without_wrappers(value, source); inside.text.size() < value.size())
      return inside;
    if (!heading.skip_one(rest)) return {trim(rest)};
  }
}

Expression parse_wrapped(const Wrapped& frame, Reading& reading) {
  Expression left = parse_formula(frame.text, reading);
  if (frame.equal_to.empty()) return left;
  Expression difference{Node::sum, left.text};
  difference.operands.push_back(std::move(left));
  difference.operands.push_back({Node::negation, frame.equal_to.substr(0, 1)});
  difference.operands.back().operands.push_back(parse_formula(frame.equal_to, reading));
  return difference;
}

/// Refuses a formula whose names show that it is not in the variable that its frame declares.
void check_declared(const Expression& formula, std::string_view variable, const Source& source) {
  if (is_imaginary_unit(variable) || is_pi(variable) || (is_e(variable) && has_variable(formula)))
    source.fail(variable, quote(variable) + " is a constant; give the variable another name");
  if (!any_name(formula, [&](std::string_view name) { return name == variable; }) &&
      any_name(formula, [](std::string_view) { return true; }))
    source.fail(variable, quote(variable) + " is named as the variable, but the formula does not have it");
}

}  // namespace

void blame_name(const Source& source) {
  std::string_view titles;
  const Wrapped frame = find_formula(source, titles);
  for (const std::string_view side : {frame.text, frame.equal_to}) {
    refuse_unknown_call(side, source);
    refuse_doubtful_groups(side, source);
  }
}

Expression read_formula(Reading& reading) try {
  const Source& source = reading.source;
  if (trim(source.text()).empty()) throw InputError("the input is empty");
  check_size(source.text(), reading.context);
  refuse_raised_line(source);
  refuse_ruled_line(source);
  std::string_view titles;
  const Wrapped frame = find_formula(source, titles);
  if (frame.is_list) source.fail(frame.text, "this is a list, where a formula is needed");
  if (!titles.empty()) reading.note("skipped the heading " + quote(titles));
  Expression formula = parse_wrapped(frame, reading);
  if (!frame.variable.empty()) check_declared(formula, frame.variable, source);
  refuse_joined_lists(source.text(), source);
  refuse_definition_in_unit(formula, source);
  std::vector<Use> uses;
  find_uses(formula, false, uses);
  std::erase_if(uses, [&](const Use& use) { return use.name == frame.variable; });
  for (const Use& use : uses) check_name(use, source);
  if (uses.size() != 1 || tail_of(uses[0].name).empty() || is_greek(uses[0].name)) return formula;
  const std::string_view name = uses[0].name;
  if (formula.kind == Node::name)
    source.fail(name, quote(name) + " is a word, not a formula; if it should be a file, check the name");
  // The name may be a product, as in `ax^2 - 1`, or part of the name of a file, as in `wilk-20`.
  if (!uses[0].raised || (name.size() == 2 && name[1] == 'x'))
    reading.note("read " + quote(name) + " as the variable");
  return formula;
} catch (const InputError&) {
  blame_name(reading.source);
  throw;
}

}  // namespace tridroot::detail
