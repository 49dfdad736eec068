#include "support/command.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace tridroot::testing {

Shell::Shell() {
  std::string name = std::filesystem::temp_directory_path() / "tridroot-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("no temporary folder");
  folder_ = name;
}

Shell::~Shell() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

Outcome Shell::run(const std::string& line) const {
  write(".script", line);
  const std::string command = "cd '" + folder_.string() +
                              "' && PATH='" TRIDROOT_COMMAND_FOLDER
                              "':\"$PATH\" bash .script </dev/null >.out 2>.err";
  const int status = std::system(command.c_str());  // NOLINT(concurrency-mt-unsafe): tests run one at a time
  return {WEXITSTATUS(status), read(".out"), read(".err")};
}

void Shell::write(const std::string& name, const std::string& text) const {
  std::ofstream(folder_ / name, std::ios::binary) << text;
}

std::string Shell::read(const std::string& name) const {
  return (std::ostringstream() << std::ifstream(folder_ / name, std::ios::binary).rdbuf()).str();
}

}  // namespace tridroot::testing
