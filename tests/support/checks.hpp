// Matchers, scratch folders and child processes.
#pragma once

#include <gmock/gmock.h>
#include <sys/wait.h>

#include <cstdlib>

#include "files/disk.hpp"
#include "files/json.hpp"
#include "picking/spaces.hpp"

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
  return Path(PICKRAY_SOURCE_DIR) / name;
}

inline std::string contents_of(const Path& path) {
  return read_file(path, 1U << 30U);
}

inline std::string quoted(const std::string& word) {
  return "'" + replace_all(word, "'", "'\\''") + "'";
}

struct Finished {
  int status;
  std::string out, errors;
};

class Scratch {
 public:
  Scratch() {
    std::string name = (std::filesystem::temp_directory_path() / "pickray-XXXXXX").string();
    path_ = mkdtemp(name.data());
  }
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  const Path& path() const { return path_; }
  Path write(const std::string& name, std::string_view bytes) const {
    std::filesystem::create_directories((path_ / name).parent_path());
    write_file_atomically(path_ / name, bytes);
    return path_ / name;
  }

  // The start of a shell command that runs in this folder, with `pickray` on the path.
  std::string prelude() const {
    return fmt::format("cd {0} && export XDG_CONFIG_HOME={0} PATH={1}:\"$PATH\" && ", test::quoted(path_),
                       test::quoted(Path(PICKRAY_BINARY).parent_path()));
  }
  Finished run(const std::string& command) const {
    const int status = std::system((prelude() + "(" + command + ") >.out 2>.errors").c_str());
    return {WEXITSTATUS(status), contents_of(path_ / ".out"), contents_of(path_ / ".errors")};
  }

 private:
  Path path_;
};

}  // namespace pickray::test
