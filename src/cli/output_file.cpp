#include "cli/output_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>

#include "cli/process.hpp"
#include "text/text.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::cli {

void replace_file(const std::string& name, std::string_view text) {
  namespace fs = std::filesystem;
  const auto cause = [&](int error) {
    return "cannot write " + detail::quote(name) + ": " + std::generic_category().message(error);
  };
  std::error_code ignored;
  const fs::file_status old = fs::status(name, ignored);
  // A device or a pipe is written in place. Otherwise a temporary file is renamed over the target, after
  // resolving symbolic links so that they keep pointing at it.
  const bool in_place = fs::exists(old) && !fs::is_regular_file(old);
  const std::string target = fs::is_regular_file(old) ? fs::canonical(name).string() : name;
  const std::string written = in_place ? name : target + "." + std::to_string(getpid()) + ".tmp";
  const int file = open(written.c_str(), in_place ? O_WRONLY : O_WRONLY | O_CREAT | O_EXCL, 0666);
  if (file < 0) throw InputError(cause(errno));
  if (fs::is_regular_file(old)) fs::permissions(written, old.permissions(), ignored);
  int error = write_all(file, text) && (in_place || fsync(file) == 0) ? 0 : errno;
  if (close(file) != 0 && error == 0) error = errno;
  if (error == 0 && !in_place && std::rename(written.c_str(), target.c_str()) != 0) error = errno;
  if (error == 0) return;
  if (!in_place) fs::remove(written, ignored);
  throw LimitError(cause(error));
}

}  // namespace tridroot::cli
