// What someone's program says of its camera and of a few clicks, with how far each number can be trusted.
#pragma once

#include <glm/glm.hpp>
#include <optional>
#include <string>
#include <vector>

namespace pickray {

// `error` is the most by which each component may have been rounded.
struct Measured {
  glm::dvec3 value{0};
  glm::dvec3 error{0};

  double spread() const { return glm::length(error); }
};

// Its numbers in the order printed, four to a column.
struct PrintedMatrix {
  glm::dmat4 value{1};
  glm::dmat4 error{0};
  bool operator==(const PrintedMatrix&) const = default;
};

struct ReportedView {
  glm::dvec2 window{0};
  std::optional<glm::dvec2> framebuffer{};
  std::optional<glm::dvec4> rect{};
  bool cursor_from_bottom = false;
  std::optional<PrintedMatrix> view{}, projection{};
  bool view_is_camera = false;  // it goes from the camera to the world

  // For what the numbers cannot always show.
  std::optional<int> lowest_ndc_z{}, forward_z{};
  std::optional<bool> ndc_y_up{};
  bool operator==(const ReportedView&) const = default;
};

struct Click {
  std::size_t view = 0;
  glm::dvec2 cursor{0};  // as printed
  std::optional<Measured> origin{}, direction{}, point{}, surface{};
};

struct Report {
  std::vector<ReportedView> views;  // more than one if the camera or the window changed between clicks
  std::vector<Click> clicks;
  std::vector<std::string> remarks{};
};

inline constexpr std::size_t max_report_bytes = std::size_t{16} << 20U;

// Throws FileError, with the line, for an entry that cannot be read or one that is missing.
Report read_report(std::string bytes);

}  // namespace pickray
