// A real term and a signed imaginary one make a root, and so do the two terms of `(re, im)` or of a row
// `re im`. Under a header that names its columns, the names decide.
#include "grade/roots_reader.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "grade/roots_scanner.hpp"
#include "pasted/clutter.hpp"
#include "pasted/column_names.hpp"
#include "pasted/heading.hpp"
#include "read/json_reader.hpp"
#include "text/commas.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;

bool is_real_pair(const RootTerm& a, const RootTerm& b) {
  return !a.imaginary && !b.imaginary && a.group == b.group;
}

/// Whether the roots are pairs in brackets, as in `(1, 2) (1, -2)` and `[[1, 2], [1, -2]]`.
bool are_bracketed_pairs(const std::vector<RootRow>& rows) {
  long last = 0;
  long pairs = 0;
  for (const RootRow& row : rows) {
    for (std::size_t k = 0; k < row.terms.size(); k += 2, ++pairs) {
      if (k + 1 == row.terms.size() || !is_real_pair(row.terms[k], row.terms[k + 1]) ||
          std::exchange(last, row.terms[k].group) == row.terms[k].group) {
        return false;
      }
    }
  }
  return pairs > 1;
}

/// Whether the first of two columns counts the rows, and the second does not look like it.
bool starts_with_index(const std::vector<RootRow>& rows) {
  const std::optional<mpq_class>& first = rows[0].terms[0].value;
  if (rows.size() < 2 || !first || (*first != 0 && *first != 1)) return false;
  bool differs = false;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const RootTerm& index = rows[k].terms[0];
    if (rows[k].round_brackets || !index.whole || *index.value != *first + k) return false;
    differs = differs || (!rows[k].terms[1].whole && rows[k].terms[1].value != 0);
  }
  return differs;
}

/// Counts the numbers of a long text, so that too many are refused before any is stored.
void check_size(std::string_view text, Context& context) {
  constexpr double most_columns = 4;
  if (text.size() < max_degree) return;
  double numbers = 0;
  for (Token token = next_token(text); token.kind != Kind::end; token = next_token(text)) {
    context.poll();
    if (token.kind == Kind::number) require_degree(++numbers / most_columns);
  }
}

class RootsReader {
 public:
  RootsReader(std::string& text, Reading& reading)
      : text_(text),
        reading_(reading),
        scanner_(reading),
        commas_(text, reading, DecimalCommas::Doubt::accept) {}

  GivenRoots read(long degree, bool wrapped) && {
    in_list_ = wrapped;
    std::vector<RootRow> rows;
    Heading heading(Heading::Above::roots);
    for (std::string_view rest = text_; !rest.empty();) {
      const std::string_view line = unframed(trim(take_line(rest)), rows.empty());
      if (rows.empty() && heading.take(line)) {
        if (read_table(title_ = line, rest)) return finish();
      } else {
        RootRow row = scanner_.scan(line);
        in_list_ = in_list_ || row.opens_list;
        if (row.terms.empty()) continue;
        if (!in_list_ && (line[0] == ',' || line[0] == ';'))
          reading_.fail(line, "a cell is empty; write 0 for a part that is zero");
        rows.push_back(std::move(row));
      }
      require_degree(static_cast<double>(rows.size()));
    }
    if (rows.empty() && !title_.empty())
      reading_.fail(title_, quote(title_) + " holds no roots; if it should be a file, check the name");
    const bool paired = !rows.empty() && (are_bracketed_pairs(rows) || are_two_columns(rows, degree));
    for (const RootRow& row : rows) {
      if (!paired && !in_list_ && rows.size() > 1 && row.terms.size() > 1 &&
          std::ranges::none_of(row.terms, [](const RootTerm& t) { return t.imaginary; })) {
        reading_.fail(
            row.text,
            "this line has another number of columns than `re` or `re im`; give one root to a line");
      }
      collect(row, paired);
    }
    return finish();
  }

 private:
  GivenRoots finish() { return {std::move(values_), scanner_.digits()}; }

  /// Stores copies of a root within the limits, since a factor or a multiplicity can make a short text huge.
  void add(const std::optional<GaussianRational>& z, std::size_t copies) {
    require_degree(static_cast<double>(values_.size() + copies));
    if (z) {
      for (const mpq_class* part : {&z->re, &z->im}) {
        bits_ += static_cast<double>(
            copies * (mpz_sizeinbase(part->get_num_mpz_t(), 2) + mpz_sizeinbase(part->get_den_mpz_t(), 2)));
      }
    }
    require_size(0, bits_);
    values_.insert(values_.end(), copies, z);
  }

  [[nodiscard]] bool are_two_columns(const std::vector<RootRow>& rows, long degree) const {
    const auto all = [&](const auto& test) { return std::ranges::all_of(rows, test); };
    const auto is_complex = [](const RootRow& row) {
      return row.terms.size() == 2 && !row.terms[0].imaginary && row.terms[1].imaginary;
    };
    if (!in_list_ && rows.size() > 1 && all(is_complex)) return true;
    if (in_list_ || (rows.size() == 1 && degree != 1) || !all([](const RootRow& row) {
          return row.terms.size() == 2 && is_real_pair(row.terms[0], row.terms[1]);
        })) {
      return false;
    }
    if (all([](const RootRow& row) { return row.bare_comma && !row.round_brackets; }))
      scanner_.refuse_comma(rows[0].text);
    if (starts_with_index(rows))
      reading_.fail(rows[0].text,
                    "the first column could be an index; remove it, or put the header `re im` above");
    return true;
  }

  /// Reads the rest as a table. Returns false, with nothing read, unless `header` names a column of roots or
  /// of their real parts.
  bool read_table(std::string_view header, std::string_view rest) {
    const char separator = first_separator(header);
    const Cells names = split(header, separator);
    const auto find = [&](Column kind) {
      const auto name =
          std::ranges::find(names, kind, [](auto text) { return column_of(text, TableOf::roots); });
      return name == names.end() ? std::nullopt : std::optional<std::size_t>(name - names.begin());
    };
    const auto imaginary = find(Column::imaginary);
    const auto multiplicity = find(Column::multiplicity);
    auto real = find(imaginary ? Column::real : Column::value);
    std::string_view below = after_empty_rows(rest);
    const std::size_t width = split(take_line(below), separator).size();
    // The only column beside the multiplicities holds the roots, whatever its name.
    if (!real && !imaginary && multiplicity && names.size() == 2 && width == 2) real = 1 - *multiplicity;
    if (!real || names.size() < 2 || (separator == ' ' && !imaginary && !multiplicity)) return false;
    // `real part  imaginary part` has more words than columns.
    if (width < names.size() && separator == ' ') {
      if (imaginary && imaginary < real)
        reading_.fail(header, "put the real parts before the imaginary ones");
      return false;
    }
    while (!rest.empty()) {
      const std::string_view line = take_line(rest);
      if (separator == ';' || separator == '\t') read_decimal_commas(line, separator);
      const Cells cells = split(line, separator);
      if (cells.empty() || after_empty_rows(line).empty()) continue;
      if (cells.size() > names.size())
        reading_.fail(line, "this line has more cells than the header has names");
      const auto cell = [&](std::size_t column) {
        return column < cells.size() ? cells[column] : line.substr(line.size());
      };
      RootRow row = scanner_.scan(cell(*real));
      if (imaginary) row.terms = {lone_term(cell(*real)), lone_term(cell(*imaginary))};
      const std::size_t count = values_.size();
      collect(row, imaginary.has_value());
      if (values_.size() != count + 1) reading_.fail(cell(*real), "this cell should hold one root");
      if (multiplicity) repeat_last(cell(*multiplicity));
    }
    return true;
  }

  RootTerm lone_term(std::string_view cell) {
    RootRow row = scanner_.scan(cell);
    if (row.terms.size() != 1 || row.terms[0].imaginary)
      reading_.fail(cell, "this cell should hold one real number");
    return std::move(row.terms[0]);
  }

  void repeat_last(std::string_view cell) {
    const std::optional<mpq_class> times = lone_term(cell).value;
    if (!times || times->get_den() != 1 || *times < 1)
      reading_.fail(cell, "a multiplicity is a positive whole number");
    add(std::optional(values_.back()), std::min<mpq_class>(*times - 1, max_degree).get_num().get_ui());
  }

  /// The line without a label such as `x1 =`, `Root(0) =` or `root 1:`. `first` says that no root has come
  /// yet, so the line may be a title with the same marks, such as `Roots found: 2`.
  std::string_view without_label(std::string_view line, bool first) {
    const std::size_t mark = line.find_first_of("=:");
    if (mark == npos) return line;
    const std::string label = lower_case(trim(line.substr(0, mark)));
    const std::string_view word =
        std::string_view(label).substr(0, label.find_last_not_of(" 0123456789()[]") + 1);
    const std::string_view value = trim(line.substr(mark + 1));
    if (word == "root" || word == "roots" || value.empty() || value[0] == '[' || value.starts_with("array("))
      return value;
    const bool is_numbered = word.size() < label.size() && label.find(' ') == npos;
    if (is_numbered || is_among(word, {"x", "z", "r", "ans"})) return value;
    // One number after any other label is a setting, such as `n = 2` or `(tol=1e-12)`.
    const std::string_view setting = value.substr(0, value.find_last_not_of(')') + 1);
    if (is_signed_number(setting)) {
      if (!first || !is_letter(line[0])) return line;
      title_ = line;
      return {};
    }
    return line[mark] == '=' && label.find(' ') == npos ? value : line;
  }

  /// The part of a line that holds roots.
  std::string_view unframed(std::string_view line, bool first) {
    // MPSolve prints lines with a status, and with a radius such as 0.12x-013.
    if (line.starts_with("Status:") ||
        (!line.empty() && is_digit(line[0]) && (line.find("x-") != npos || line.find("x+") != npos))) {
      return {};
    }
    line = line.substr(0, line.find("dtype"));
    line = without_label(line, first);
    if (first && line.ends_with('*')) {  // MATLAB prints a common factor above the roots.
      const RootRow factor = scanner_.scan(line.substr(0, line.size() - 1));
      if (factor.terms.size() != 1 || !factor.terms[0].value)
        reading_.fail(line, "this is not a common factor, such as 1.0e+03 *");
      factor_ = *factor.terms[0].value;
      return {};
    }
    if (line.find(';') != npos) read_decimal_commas(line, ';');
    return line;
  }

  /// In square brackets a comma always separates, as in MATLAB's `[1,2;3,4]`.
  void read_decimal_commas(std::string_view line, char separator) {
    if (line.find('[') == npos) commas_.read(line, separator);
  }

  void collect(const RootRow& row, bool paired) {
    for (std::size_t k = 0; k < row.terms.size(); ++k) {
      const RootTerm& first = row.terms[k];
      const bool joins = k + 1 < row.terms.size() && !first.imaginary &&
                         (paired || (row.terms[k + 1].imaginary && row.terms[k + 1].continues));
      const std::optional<mpq_class> other = joins ? row.terms[++k].value : mpq_class(0);
      reading_.context.poll();
      if (!first.value || !other) {
        add(std::nullopt, 1);
        continue;
      }
      const mpq_class size = factor_ * *first.value;
      add(first.imaginary ? GaussianRational{0, size} : GaussianRational{size, factor_ * *other}, 1);
    }
  }

  std::string_view text_;
  Reading& reading_;
  RootsScanner scanner_;
  DecimalCommas commas_;
  std::vector<std::optional<GaussianRational>> values_;
  mpq_class factor_ = 1;
  std::string_view title_;  // the last title above the roots
  double bits_ = 0;
  bool in_list_ = false;  // whether a line may hold any number of roots
};

}  // namespace

GivenRoots read_roots(std::string& text, long degree, Reading& reading) {
  if (!is_json(text)) {
    blank_prose(text);
    const bool wrapped = blank_notation(text);
    check_size(text, reading.context);
    return RootsReader(text, reading).read(degree, wrapped);
  }
  const auto answer = read_json_answer(reading);
  const auto* stored = std::get_if<StoredAnswer>(&answer);
  if (stored == nullptr) throw InputError("the zeros of a function, or a Gauss rule, cannot be graded");
  GivenRoots given;
  for (const Root& root : stored->answer.zeros.roots) {
    require_degree(static_cast<double>(given.values.size()) + static_cast<double>(root.multiplicity));
    given.values.insert(given.values.end(), static_cast<std::size_t>(root.multiplicity),
                        GaussianRational{root.re.to_rational(), root.im.to_rational()});
    given.digits = std::max({given.digits, root.re.digits(), root.im.digits()});
  }
  return given;
}

}  // namespace tridroot::detail
