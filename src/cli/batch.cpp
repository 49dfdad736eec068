#include "cli/batch.hpp"

#include <tbb/info.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <exception>

#include "arith/environment.hpp"
#include "cli/input.hpp"
#include "pasted/clutter.hpp"
#include "pasted/column_names.hpp"
#include "pasted/heading.hpp"
#include "read/json.hpp"
#include "report/solution_json.hpp"
#include "text/table.hpp"
#include "text/text.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::cli {
namespace {

/// This many lines for each thread may be under way, so that one slow line does not soon idle the other
/// threads.
constexpr std::size_t lines_per_thread = 64;

struct Job {
  long number = 0;
  std::string text;            ///< the decoded line, which its record of output then replaces
  std::exception_ptr fault{};  ///< why the line could not be decoded
  Status status = Status::done;
  const detail::RowHeader* header = nullptr;  ///< null until the heading has ended
};

/// Each line of the output is an object that starts with the number of its line of input.
detail::JsonObject record_of(const Job& job) { return detail::JsonObject().number("line", job.number); }

Job decoded_job(long number, std::string_view bytes) try {
  return {number, detail::decode_sparing_json(bytes)};
} catch (const Error&) {
  return {number, "", std::current_exception()};
}

/// The line without its clutter, or "" if only separators are left. There is no result if it is refused.
std::optional<std::string> content(std::string text) try {
  detail::blank_prose(text);
  return detail::without_trailing_separators(text).empty() ? "" : std::string(detail::trim(text));
} catch (const InputError&) {
  return std::nullopt;  // Reading the line will fail again, and its record will say why.
}

/// Empties the job if its line belongs to the heading, whose last line is kept as the header. Returns true if
/// the line is data.
bool pass_heading(Job& job, bool ascending, std::optional<detail::RowHeader>& header) {
  if (job.fault) return true;
  const std::optional<std::string> text = content(job.text);
  if (text == "") return header && header->could_be_row(job.text);
  // Each title gets a remark of its own, so their number is not limited.
  if (!text || !detail::Heading(detail::Heading::Above::batch).take(*text)) return true;
  header.emplace(*text).check_names(ascending, *text, detail::Source(*text));
  if (header->powers().empty()) print_remark("skipped the heading " + detail::quote(*text));
  job.text.clear();
  return false;
}

Job work(Job job, const LineSolver& answer) {
  const detail::DefaultEnvironment environment;
  try {
    if (job.fault) std::rethrow_exception(job.fault);
    if (content(job.text) == "") {
      if (job.header != nullptr && job.header->could_be_row(job.text))
        throw InputError(detail::comment_or_row);
      return {job.number, ""};
    }
    std::string remarks;
    const Answer found = answer(job.text, job.header, [&](const std::string& remark) {
      remarks += (remarks.empty() ? "" : "; ") + remark;
    });
    detail::JsonObject record = record_of(job);
    if (!remarks.empty()) record.text("remark", remarks);
    job.text = add_answer(record, found).str() + "\n";
  } catch (const Interrupted&) {
    throw;
  } catch (const std::exception& error) {
    const Failure failure = describe(error);
    job.status = failure.status;
    job.text =
        record_of(job).text("error", failure.message).number("status", static_cast<long>(job.status)).str() +
        "\n";
  }
  return job;
}

}  // namespace

Status run_batch(const std::string& file, bool ascending, int threads, const LineSolver& answer) {
  LineReader lines(file);
  bool started = false;
  std::optional<detail::RowHeader> header;
  long count = 0;
  long failures = 0;
  long first_failure = 0;
  Status worst = Status::done;
  const auto read = [&](tbb::flow_control& flow) {
    std::optional<std::string> line = lines.next();
    if (!line) flow.stop();
    Job job = decoded_job(++count, std::move(line).value_or(""));
    started = started || pass_heading(job, ascending, header);
    if (started && header) job.header = &*header;
    return job;
  };
  const auto write = [&](const Job& job) {
    print_part(job.text);
    worst = std::max(worst, job.status);
    if (job.status != Status::done && failures++ == 0) first_failure = job.number;
  };
  const int cores = tbb::info::default_concurrency();
  tbb::task_arena arena(threads == 0 ? cores : std::min(threads, cores));
  arena.execute([&] {
    using Mode = tbb::filter_mode;
    tbb::parallel_pipeline(lines_per_thread * static_cast<std::size_t>(arena.max_concurrency()),
                           tbb::make_filter<void, Job>(Mode::serial_in_order, read) &
                               tbb::make_filter<Job, Job>(
                                   Mode::parallel, [&](Job job) { return work(std::move(job), answer); }) &
                               tbb::make_filter<Job, void>(Mode::serial_in_order, write));
  });
  if (failures > 0)
    print_remark(detail::counted(failures, "line") + " failed, the first being line " +
                 std::to_string(first_failure));
  return worst;
}

}  // namespace tridroot::cli
