// Parses the command line.
#pragma once

#include <cstdint>
#include <stdexcept>

#include "app/cli/overrides.hpp"
#include "diagnose/grading/assignment.hpp"
#include "files/disk.hpp"
#include "files/typed_numbers.hpp"

namespace pickray {

// Bad arguments: exit status 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Options {
  enum class Command {
    app,
    trace,
    diagnose,
    check,
    starter,
    snippet,
    worksheet,
    slides,
    notes
  } command = Command::app;
  bool json = false;
  Path file;
  Overrides overrides;
  std::vector<glm::dvec2> cursors;

  std::optional<glm::ivec2> window_size;
  std::string lesson, screen, scene_data;
  std::size_t question = 1;
  Path screenshot, log;
  std::optional<double> ui_scale;
  std::optional<bool> dark;
  bool present = false;
  bool full_text = false;
  bool short_path = false;
  bool mine = false;

  std::optional<TypedRay> ray;
  Path report;  // "-" is standard input

  std::vector<std::string> program;  // what follows "--", for check and --mine
  Convention convention = Convention::opengl;
  AssignmentPart part = AssignmentPart::rays;
  double timeout_seconds = 5;
  Path junit, gradescope;
  std::string language;

  std::optional<std::uint64_t> seed;
  std::optional<int> count;
  bool full_set = false;
  Path out;
};

// Returns nothing after printing --help or --version. Throws UsageError.
std::optional<Options> parse_options(const std::vector<std::string>& arguments);

}  // namespace pickray
