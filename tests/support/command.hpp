// Runs the built command through the shell.
#pragma once

#include <filesystem>
#include <string>

namespace tridroot::testing {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// A fresh folder, in which shell lines run with `tridroot` on the path.
class Shell {
 public:
  Shell();
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;
  ~Shell();

  [[nodiscard]] Outcome run(const std::string& line) const;
  void write(const std::string& name, const std::string& text) const;
  [[nodiscard]] std::string read(const std::string& name) const;

 private:
  std::filesystem::path folder_;
};

}  // namespace tridroot::testing
