// Matchers, scratch folders and child processes.
#pragma once

#include <gmock/gmock.h>

#include <random>

#include "files/disk.hpp"
#include "files/json.hpp"
#include "picking/spaces.hpp"
#include "support/shell.hpp"

namespace pickray::test {

using testing::AllOf;
using testing::HasSubstr;

template <typename Vector>
testing::AssertionResult is_near(Vector got, std::type_identity_t<Vector> wanted, double tolerance) {
  if (glm::distance(got, wanted) <= tolerance) return testing::AssertionSuccess();
  return testing::AssertionFailure() << to_line(json_of(got)) << " is not within " << tolerance << " of "
                                     << to_line(json_of(wanted));
}

inline glm::dvec3 vec3_of(const Json& list) {
  return {list.at(0).get<double>(), list.at(1).get<double>(), list.at(2).get<double>()};
}

// What the error says, or that there was none.
inline std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return "(no error)";
}

inline Path source_file(const std::string& name) {
  return std::filesystem::absolute(Path(PICKRAY_SOURCE_DIR) / name);
}

inline std::string contents_of(const Path& path) {
  return read_file(path, 1U << 30U);
}

// Wine's drive Z is Linux's root.
inline std::string without_drive(const Path& path) {
  return text_of(path.root_directory() / path.relative_path());
}

inline std::string quoted(const std::string& word) {
  return "'" + replace_all(word, "'", "'\\''") + "'";
}

inline std::string quoted(const Path& path) {
  return test::quoted(without_drive(path));
}

struct Finished {
  int status;
  std::string out, errors;
};

class Scratch {
 public:
  Scratch() {
    do path_ = std::filesystem::temp_directory_path() / fmt::format("pickray-{:08x}", std::random_device()());
    while (!std::filesystem::create_directory(path_));
  }
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  const Path& path() const { return path_; }
  Path write(const std::string& name, std::string_view bytes) const {
    Path file = path_ / path_from(name);
    std::filesystem::create_directories(file.parent_path());
    write_file_atomically(file, bytes);
    return file;
  }

  // The start of a shell command that runs in this folder, with `pickray` on the path.
  std::string prelude() const {
    return fmt::format("cd {0} && export XDG_CONFIG_HOME={0} PATH={1}:\"$PATH\" && ", test::quoted(path_),
                       test::quoted(folder_with_pickray()));
  }
  Finished run(const std::string& command) const {
    const int status = run_in_shell(prelude() + "(" + command + ") >.out 2>.errors", path_);
    return {status, contents_of(path_ / ".out"), contents_of(path_ / ".errors")};
  }

 private:
  Path path_;
};

}  // namespace pickray::test
