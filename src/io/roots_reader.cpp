// Each line is a row of terms: signed numbers, real or imaginary. A real term and a signed imaginary one
// make a root, and so do the two terms of MPSolve's `(re, im)` or of a row `re im`.
#include "io/roots_reader.hpp"

#include <algorithm>

#include "arith/gaussian.hpp"
#include "arith/limits.hpp"
#include "io/json_reader.hpp"
#include "io/lexer.hpp"
#include "io/list_reader.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;
constexpr auto npos = std::string_view::npos;

struct Term {
  std::optional<mpq_class> value;
  bool imaginary = false;
  bool continues = false;  ///< it has a sign, and no separator before it
};

struct Row {
  std::string_view text;
  std::vector<Term> terms{};
  bool round_brackets = false;
  bool bare_comma = false;  ///< between two whole numbers, as a decimal comma is
};

bool starts_with_word(std::string_view line, std::string_view word) {
  return lower_case(line.substr(0, word.size())) == word;
}

class RootsReader {
 public:
  RootsReader(std::string& text, Reading& reading) : text_(text), reading_(reading) {}

  GivenRoots read(long degree) && {
    std::vector<Row> rows;
    for (std::string_view rest = text_; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
      if (Row row = scan(unframed(trim(line), rows.empty())); !row.terms.empty())
        rows.push_back(std::move(row));
      require_degree(static_cast<double>(rows.size()));
    }
    const auto is_pair = [](const Row& row) {
      return row.terms.size() == 2 && !row.terms[0].imaginary && !row.terms[1].imaginary;
    };
    const bool paired =
        !in_list_ && std::all_of(rows.begin(), rows.end(), is_pair) && (rows.size() != 1 || degree == 1);
    if (paired && !rows.empty() && std::all_of(rows.begin(), rows.end(), [](const Row& row) {
          return row.bare_comma && !row.round_brackets;
        })) {
      fail(rows[0].text, quote(rows[0].text) +
                             " could be a decimal comma, or a real and an imaginary part; write 1.5 or 1+5i");
    }
    for (const Row& row : rows) {
      if (!paired && !in_list_ && rows.size() > 1 && row.terms.size() > 1 &&
          std::none_of(row.terms.begin(), row.terms.end(), [](const Term& t) { return t.imaginary; })) {
        fail(row.text,
             "this line has another number of columns than `re` or `re im`; give one root to a line");
      }
      collect(row, paired);
    }
    return std::move(out_);
  }

 private:
  [[noreturn]] void fail(std::string_view at, const std::string& cause) const {
    reading_.source.fail(at, cause);
  }

  /// The part of a line that holds roots.
  std::string_view unframed(std::string_view line, bool first) {
    if (starts_with_word(line, "column")) in_list_ = true;  // MATLAB's `Columns 1 through 4`
    if (starts_with_word(line, "column") || starts_with_word(line, "status:")) return {};
    if (line.find("x-") != npos || line.find("x+") != npos) return {};  // MPSolve's radius, 0.12x-013
    line = line.substr(0, line.find("dtype"));
    if (const std::size_t equals = line.find('='); equals != npos) line = trim(line.substr(equals + 1));
    if (first && line.ends_with('*')) {  // MATLAB's common factor
      const Row factor = scan(line.substr(0, line.size() - 1));
      if (factor.terms.size() != 1 || !factor.terms[0].value)
        fail(line, "this is not a common factor, such as 1.0e+03 *");
      factor_ = *factor.terms[0].value;
      return {};
    }
    if (first && line.find_first_of("[{(") == npos && is_title(line)) {
      if (starts_with_word(line.substr(line[0] == '"' ? 1 : 0), "im"))
        fail(line, "put the real parts before the imaginary ones");
      return {};
    }
    // With semicolons between the cells, a comma between digits is a decimal mark.
    for (std::size_t at = 1;
         line.find(';') != npos && line.find_first_of(".[") == npos && at + 1 < line.size(); ++at) {
      if (line[at] == ',' && is_digit(line[at - 1]) && is_digit(line[at + 1])) {
        for (std::size_t k = at; k < line.size(); ++k) {
          if (line[k] == ',') text_[static_cast<std::size_t>(line.data() - text_.data()) + k] = '.';
        }
      }
    }
    return line;
  }

  mpq_class number(const Token& token) {
    out_.digits = std::max<long>(out_.digits, std::ssize(token.text));
    const Rational value = reading_.numbers.read(token.text);
    return to_mpq(fmpq_numref(value), fmpq_denref(value));
  }

  /// A number, `2i`, `2*I`, `I * 2`, `i`, `1/3` or `nan`, from `token` on.
  Term term(Token& token, std::string_view& rest) {
    const auto is_unit = [&] {
      return token.kind == Kind::name && (is_imaginary_unit(token.text) || token.text == "im");
    };
    const auto advance = [&] { return std::exchange(token, next_token(rest)); };
    const auto touches = [&](const Token& last) {
      return last.text.data() + last.text.size() == token.text.data();
    };
    Term t{mpq_class(1)};
    for (bool has_number = false;;) {
      const Token last = token;
      if (is_unit() && !t.imaginary) {
        t.imaginary = true;
      } else if (token.kind == Kind::number && !std::exchange(has_number, true)) {
        t.value = number(token);
      } else if (const bool times_i = token.text.ends_with('i');
                 is_non_finite(token.text.substr(0, token.text.size() - (times_i ? 1 : 0)))) {
        t = {std::nullopt, times_i || token.text.ends_with('j')};
      } else {
        fail(token.text, token.kind == Kind::end ? "a number is missing"
                                                 : "unexpected " + quote(token.text) + " among the roots");
      }
      advance();
      if (token.kind == Kind::divide && t.value) {
        advance();
        const mpq_class below = token.kind == Kind::number ? number(token) : 0;
        if (below == 0) fail(token.text, "a denominator that is not zero should follow /");
        *t.value /= below;
        advance();
      }
      if (token.kind == Kind::times) {
        advance();
      } else if (!is_unit() || (!touches(last) && token.text != "I")) {
        return t;
      }
    }
  }

  Row scan(std::string_view line) {
    Row row{line};
    if (const std::size_t dots = line.find("..."); dots != npos)
      fail(line.substr(dots), "the list is cut short by ...; print it in full");
    bool separated = true;
    std::string_view rest = line;
    for (Token token = next_token(rest); token.kind != Kind::end;) {
      reading_.context.poll();
      const std::string_view word = token.text;
      if (token.kind == Kind::open || token.kind == Kind::close || token.kind == Kind::comma || word == ";" ||
          word == "\"" || word == "~" || word == "array" || word == "np" || word == "." ||
          word == "complex128" || word == "float64") {
        if (word == "(" && (word.data() == line.data() || !is_digit(word.data()[-1])))
          refuse_accounting({word.data(), std::min(number_length(rest) + 1, rest.size()) + 1},
                            reading_.source);
        in_list_ = in_list_ || word == "[" || word == "{";
        row.round_brackets = row.round_brackets || word == "(";
        row.bare_comma =
            row.bare_comma || (word == "," && !rest.empty() && is_digit(rest[0]) && line.find('.') == npos);
        separated = true;
        token = next_token(rest);
        continue;
      }
      const bool has_sign = token.kind == Kind::plus || token.kind == Kind::minus;
      bool negative = false;
      for (; token.kind == Kind::plus || token.kind == Kind::minus; token = next_token(rest))
        negative ^= token.kind == Kind::minus;
      Term& t = row.terms.emplace_back(term(token, rest));
      if (t.value) *t.value *= negative ? -factor_ : factor_;
      t.continues = has_sign && !std::exchange(separated, false);
      separated = false;
      require_degree(static_cast<double>(row.terms.size()) / 2);
    }
    return row;
  }

  void collect(const Row& row, bool paired) {
    for (std::size_t k = 0; k < row.terms.size(); ++k) {
      const Term& first = row.terms[k];
      const bool joins = k + 1 < row.terms.size() && !first.imaginary &&
                         (paired || (row.terms[k + 1].imaginary && row.terms[k + 1].continues));
      const std::optional<mpq_class> other = joins ? row.terms[++k].value : mpq_class(0);
      auto& value = out_.values.emplace_back();
      if (first.value && other)
        value = first.imaginary ? GaussianRational{0, *first.value} : GaussianRational{*first.value, *other};
    }
    require_degree(static_cast<double>(out_.values.size()));
  }

  std::string& text_;
  Reading& reading_;
  GivenRoots out_;
  mpq_class factor_ = 1;
  bool in_list_ = false;  // where a line may hold any number of roots
};

}  // namespace

GivenRoots read_roots(std::string& text, long degree, Reading& reading) {
  if (!is_json(text)) {
    blank_comments(text);
    return RootsReader(text, reading).read(degree);
  }
  const auto answer = read_json_answer(reading);
  const auto* stored = std::get_if<StoredSolution>(&answer);
  if (stored == nullptr) throw InputError("the zeros of a function cannot be graded");
  GivenRoots given;
  for (const Root& root : stored->solution.roots) {
    require_degree(static_cast<double>(given.values.size()) + static_cast<double>(root.multiplicity));
    given.values.insert(given.values.end(), static_cast<std::size_t>(root.multiplicity),
                        GaussianRational{root.re.to_rational(), root.im.to_rational()});
    given.digits = std::max({given.digits, root.re.digits(), root.im.digits()});
  }
  return given;
}

}  // namespace tridroot::detail
