#include "pasted/wrappers.hpp"

#include <array>
#include <span>
#include <utility>

#include "arith/limits.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

enum class Holds {
  number,     ///< `np.float64(1.5)`
  quoted,     ///< `Decimal('1.5')`
  ratio,      ///< one or two integers
  cells,      ///< `c(1, 2)`
  typed,      ///< `Float64[1, 2]`
  list,       ///< a list, and then options
  either,     ///< a list or a formula, and then options
  generated,  ///< a list or a formula, its variable, and then options
  equation,   ///< the two sides
};

enum class Order { open, ascending, descending };

/// Names and keywords are separated by spaces. In a name, @ stands for an integer, and { for Julia's
/// parameters of a type.
struct Wrapper {
  std::string_view names;
  Holds holds;
  std::string_view keywords{};
  std::size_t positional = 0;  ///< how many of the first keywords may be given by position
  Order order = Order::open;   ///< An open order leaves the basis to the options too.
  Basis basis = Basis::monomial;
};

constexpr int most_wrappers = 5;
constexpr std::string_view series_keywords = "domain window symbol";

// clang-format off
constexpr std::array wrappers = std::to_array<Wrapper>({
    {"float@ int@ complex@", Holds::number},
    {"Decimal mpf", Holds::quoted},
    {"Fraction Rational Integer", Holds::ratio},
    {"c", Holds::cells},
    {"Float@ Int Int@ BigInt BigFloat ComplexF@ Complex{ Rational{ Real Number Any", Holds::typed},
    {"array asarray Array DeviceArray", Holds::list, "dtype copy order subok ndmin device weak_type", 1},
    {"matrix mat asmatrix Mat Matrix ImmutableMatrix SparseMatrix", Holds::list, "dtype copy"},
    {"MutableDenseMatrix MutableSparseMatrix ImmutableDenseMatrix ImmutableSparseMatrix", Holds::list},
    {"tensor Tensor", Holds::list, "dtype device requires_grad grad_fn"},
    {"poly1d roots", Holds::list, "dtype variable"},
    {"Poly PurePoly", Holds::generated, "domain extension gaussian", 0, Order::descending},
    {"Eq", Holds::equation},
    {"Polynomial Polynomial{", Holds::either, series_keywords, 3, Order::ascending},
    {"Chebyshev ChebyshevT", Holds::list, series_keywords, 3, Order::ascending, Basis::chebyshev},
    {"Legendre", Holds::list, series_keywords, 3, Order::ascending, Basis::legendre},
    {"Hermite", Holds::list, series_keywords, 3, Order::ascending, Basis::hermite},
    {"HermiteE", Holds::list, series_keywords, 3, Order::ascending, Basis::hermite_e},
    {"Laguerre", Holds::list, series_keywords, 3, Order::ascending, Basis::laguerre},
});
// clang-format on

/// The modules that may stand before any name in the table.
constexpr std::string_view modules =
    "np numpy polynomial chebyshev legendre hermite hermite_e laguerre torch jax jnp sympy sp sym fractions "
    "decimal mpmath mp Polynomials";

std::string_view take_word(std::string_view& words) {
  const std::string_view word = words.substr(0, words.find(' '));
  words.remove_prefix(std::min(word.size() + 1, words.size()));
  return word;
}

bool is_listed(std::string_view name, std::string_view patterns) {
  while (!name.empty() && !patterns.empty()) {
    if (match(name, take_word(patterns)) == name.size()) return true;
  }
  return false;
}

/// The name that ends a text, as it would stand before a bracket.
struct Callee {
  std::string_view written;  ///< with its modules and parameters; empty if there is no name
  std::string_view bare;     ///< without the known modules, and only up to the { of any parameters

  explicit Callee(std::string_view before) {
    constexpr std::size_t longest = 100;
    before.remove_prefix(before.size() - std::min(before.size(), longest));
    const std::size_t end = before.ends_with('}') ? before.rfind('{') : before.size();
    if (end == npos) return;
    const auto is_part = [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.'; };
    std::size_t start = end;
    while (start > 0 && (is_part(before[start - 1]) || (end < before.size() && before[start - 1] == '{')))
      --start;
    if (start > 0 && before[start - 1] == '\\') return;
    start += number_length(before.substr(start));
    if (start >= end || !is_letter(before[start])) return;
    written = before.substr(start);
    bare = written.substr(0, std::min(written.find('{'), written.size() - 1) + 1);
    for (std::size_t dot = 0; (dot = bare.find('.')) != npos && is_listed(bare.substr(0, dot), modules);)
      bare.remove_prefix(dot + 1);
    if (is_imaginary_unit(written)) written = bare = {};
  }

  /// The row of the table for this name before that bracket, or null.
  [[nodiscard]] const Wrapper* wrapper(char open) const {
    const auto* found = std::ranges::find_if(wrappers, [&](const Wrapper& w) {
      return open == (w.holds == Holds::typed ? '[' : '(') && is_listed(bare, w.names);
    });
    return found == wrappers.end() ? nullptr : found;
  }
  [[nodiscard]] bool is_function() const {
    return is_callable(bare.starts_with("math.") ? bare.substr(bare.find('.') + 1) : bare);
  }
};

/// Whether an argument is written as a list or a tuple, or starts as Python's sum of lists does.
bool is_written_as_list(std::string_view argument) {
  if (argument.starts_with('[') || argument.starts_with('{') || match(argument, {"@*[", "@ * ["}) > 0)
    return true;
  const std::optional<std::string_view> inside = inside_brackets(argument);
  return inside && has_outside(*inside, ',');
}

class Unwrapper {
 public:
  explicit Unwrapper(const Source& source) : source_(source) {}

  [[nodiscard]] Wrapped unwrap(std::string_view text, int depth) const {
    if (depth >= most_wrappers || !is_call(text)) return {text};
    const std::string_view brackets = text.substr(text.find_first_of("(["));
    const Callee callee(text.substr(0, text.size() - brackets.size()));
    const Wrapper* wrapper = callee.wrapper(brackets[0]);
    if (wrapper == nullptr || wrapper->holds < Holds::cells) return {text};
    if (wrapper->holds == Holds::cells && brackets.find(',') == npos) return {text};
    if (wrapper->holds <= Holds::typed) return {.text = brackets, .is_list = true};
    const Cells arguments = split(brackets.substr(1, brackets.size() - 2), ',');
    if (arguments.empty() || arguments[0].empty()) return {text};
    if (wrapper->holds == Holds::equation) {
      if (arguments.size() != 2) source_.fail(text, quote(callee.written) + " takes two sides, and no more");
      return {arguments[0], arguments[1]};
    }
    Wrapped inner = unwrap(arguments[0], depth + 1);
    inner.is_list = inner.is_list || is_written_as_list(inner.text);
    if (!inner.is_list && inner.text.size() == arguments[0].size() && wrapper->holds == Holds::list)
      return {text};
    inner.is_python = inner.is_python || callee.written.find('.') != npos;
    if (wrapper->order != Order::open) {
      if (inner.convention) source_.fail(arguments[0], "this is a polynomial inside another; give just one");
      inner.convention = {callee.written, wrapper->order == Order::ascending, wrapper->basis};
    }
    read_options(*wrapper, callee.written, std::span(arguments).subspan(1), depth, inner);
    if (wrapper->holds == Holds::generated && inner.is_list && inner.variable.empty()) {
      source_.fail(text, quote(callee.written) +
                             " of a list alone could have either order; write Poly([...], x) for the highest "
                             "power first, or Polynomial([...]) for the constant first");
    }
    return inner;
  }

 private:
  void read_options(const Wrapper& wrapper, std::string_view name, std::span<const std::string_view> options,
                    int depth, Wrapped& out) const {
    std::string_view unnamed = wrapper.keywords;
    for (std::size_t k = 0; k < options.size(); ++k) {
      std::string_view value = options[k];
      std::string_view keyword;
      if (const std::size_t equals = value.find('='); equals != npos) {
        keyword = trim(value.substr(0, equals));
        value = trim(value.substr(equals + 1));
      } else if (wrapper.holds == Holds::generated) {
        read_generator(value, out);
        continue;
      } else if (k < wrapper.positional) {
        keyword = value.starts_with(':') ? "symbol" : take_word(unnamed);  // Julia writes a symbol as :x.
      }
      if (wrapper.holds == Holds::generated) check_field(keyword, value);
      // A list in the place of another option would be the second row of a matrix.
      const bool is_interval = keyword == "domain" || keyword == "window";
      if (!is_listed(keyword, wrapper.keywords) || value.empty() || (value[0] == '[' && !is_interval))
        source_.fail(options[k], quote(options[k]) + " is not known as an argument of " + quote(name));
      if (wrapper.keywords != series_keywords || !is_interval || value == "None") continue;
      std::string_view& interval = keyword == "domain" ? out.convention->domain : out.convention->window;
      if (!out.is_list || !interval.empty())
        source_.fail(options[k],
                     "a list of coefficients may have one " + std::string(keyword) + ", and a formula none");
      interval = unwrap(value, depth + 1).text;
    }
  }

  void read_generator(std::string_view generator, Wrapped& out) const {
    if (!out.variable.empty() || is_written_as_list(generator))
      source_.fail(generator, "this polynomial has several generators; give one in a single variable");
    std::string_view rest = generator;
    if (!is_plain_name(next_token(rest)) || !rest.empty())
      source_.fail(generator,
                   "the generator " + quote(generator) + " is not a variable; put a name in its place");
    out.variable = generator;
  }

  /// Refuses SymPy's options for coefficients that are not complex numbers.
  void check_field(std::string_view keyword, std::string_view value) const {
    const std::string_view field = unquoted(value);
    const std::string_view name = Callee(field.substr(0, field.find_first_of("([<_"))).bare;
    if (keyword == "modulus" || (keyword == "domain" && is_listed(name, "GF FF FiniteField")))
      source_.fail(value, "this polynomial is over a finite field, and only complex roots are found");
    if (keyword == "domain" && !is_listed(name, "ZZ QQ RR CC EX EXRAW Z Q R C"))
      source_.fail(value, quote(field) + " is not known as a domain of complex numbers");
  }

  const Source& source_;
};

/// Throws InputError if the innermost name among the open brackets is not that of a function. Each bracket is
/// given as the text from it on.
void refuse_callee(const Cells& opens, const Source& source) {
  std::string_view known;
  for (auto open = opens.rbegin(); open != opens.rend(); ++open) {
    const Callee callee(source.before(*open));
    if (callee.written.empty()) continue;
    // `Legendre` is a function of two arguments, and a wrapper of a list.
    const bool is_wrapper = callee.wrapper(open->front()) != nullptr;
    if (callee.is_function() && !(is_wrapper && open->substr(1).starts_with('['))) return;
    if (is_wrapper) {
      known = callee.written;
      continue;
    }
    // In `x(x - 1,5)` the name is the variable, and the fault is the comma.
    const auto is_same = [&](const Token&, const Token& token) { return token.text == callee.written; };
    constexpr std::size_t nearby = 100;
    if (find_token(open->substr(0, nearby), is_same) && callee.written.size() == 1) continue;
    source.fail(callee.written,
                quote(callee.written) +
                    " is not known as a function or wrapper; give the formula or the list itself");
  }
  if (!known.empty())
    source.fail(known, quote(known) + " is read only around the whole input, as its program would print it");
}

}  // namespace

bool is_call(std::string_view text) {
  if (text.empty() || !is_letter(text[0]) || depth_change(text.back()) >= 0) return false;
  const std::size_t open = text.find_first_of("([");
  return open != npos && Callee(text.substr(0, open)).written.size() == open &&
         inside_brackets(text.substr(open));
}

Wrapped without_wrappers(std::string_view text, const Source& source) {
  return Unwrapper(source).unwrap(text, 0);
}

void blank_number_wrappers(std::string& text) {
  for_each_mark(text, "(", [&](std::string_view before, std::string_view from) {
    const Callee callee(before);
    const Wrapper* wrapper = callee.written.empty() ? nullptr : callee.wrapper('(');
    if (wrapper == nullptr || wrapper->holds > Holds::ratio) return;
    const std::size_t at = before.size();
    if (wrapper->holds == Holds::ratio && match(from, {"(@, @)", "(@,@)"}) > 0) {
      text[at + from.find(',')] = '/';
      return blank(text, callee.written);
    }
    const std::size_t open = wrapper->holds == Holds::quoted ? 1 : 0;
    if (wrapper->holds != Holds::number && match(from, open == 1 ? "('" : "(@)") == 0) return;
    const std::size_t close = from.find_first_of("()'", open + 1);
    if (close == npos || from[close] == '(') return;
    blank(text, join(callee.written, from.substr(0, open)));
    if (from.substr(close).starts_with("')")) text[at + close + 1] = ' ';
    text[at + open] = '{';
    text[at + close] = '}';
  });
}

bool ends_with_formula_holder(std::string_view text) {
  const Callee callee(text);
  const Wrapper* wrapper = callee.wrapper('(');
  return callee.is_function() || (wrapper != nullptr && wrapper->holds >= Holds::either);
}

void refuse_unknown_call(std::string_view text, const Source& source) {
  using Kind = Token::Kind;
  Cells opens;
  bool is_checked = false;  // whether these open brackets have passed already
  for (Token last, token; (token = next_token(text)) && opens.size() < max_nesting; last = token) {
    if (token.kind == Kind::open) opens.push_back(join(token.text, text));
    if (token.kind == Kind::close && !opens.empty()) opens.pop_back();
    is_checked = is_checked && token.kind != Kind::open && token.kind != Kind::close;
    const bool is_gap = last.kind == Kind::number && !opens.empty() && opens.back()[0] == '[' &&
                        (token.kind == Kind::number || token.text == ";" ||
                         (is_listed_sign(token, text) && number_length(text) > 0));
    if ((token.kind == Kind::comma || is_gap) && !std::exchange(is_checked, true))
      refuse_callee(opens, source);
  }
}

}  // namespace tridroot::detail
