#include "diagnose/fault/kinds/named_numbers.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace pickray {

std::optional<std::string> name_of_number(double value, double tolerance,
                                          const std::vector<NamedNumber>& known) {
  // If several numbers are at least this close to the value, the first one in the list is chosen.
  const double as_good_as_equal = tolerance / 4;
  const auto distance = [&](const NamedNumber& one) {
    return std::max(std::abs(one.value - value), as_good_as_equal);
  };
  const auto nearest = std::ranges::min_element(known, {}, distance);
  return distance(*nearest) <= tolerance ? std::optional(nearest->name) : std::nullopt;
}

std::string sentence_naming(double value, double tolerance, const std::vector<NamedNumber>& known) {
  const auto name = name_of_number(value, tolerance, known);
  return name ? fmt::format(" That number is {}.", *name) : "";
}

std::vector<NamedNumber> named_scales(const ReportedCamera& camera, int axis) {
  const auto size_of = [](const char* thing, glm::dvec2 size, int along) {
    return NamedNumber{size[along], fmt::format("the {}'s {}", thing, along == 0 ? "width" : "height")};
  };
  const NamedNumber viewport = size_of("viewport", camera.viewport_size, axis);
  const NamedNumber window = size_of("window", camera.window, axis);
  const NamedNumber framebuffer = size_of("framebuffer", camera.window * camera.pixel_ratio, axis);
  const NamedNumber other_viewport = size_of("viewport", camera.viewport_size, 1 - axis);
  const NamedNumber other_window = size_of("window", camera.window, 1 - axis);

  std::vector<NamedNumber> known;
  const auto ratio = [](const NamedNumber& a, const NamedNumber& b) {
    return NamedNumber{a.value / b.value,
                       fmt::format("{:g}/{:g}, {} over {}", a.value, b.value, a.name, b.name)};
  };
  for (const auto& [a, b] : {std::pair{viewport, window},
                             {window, framebuffer},
                             {viewport, other_viewport},
                             {viewport, other_window},
                             {viewport, framebuffer},
                             {other_viewport, other_window}}) {
    known.push_back(ratio(a, b));
    known.push_back(ratio(b, a));
  }
  const double projection_scale = std::abs(camera.matrices.projection[axis][axis]);
  if (camera.might_have_no_matrices) {
    const char* extent = axis == 0 ? "width" : "height";
    known.push_back({projection_scale, fmt::format("2 divided by the {} of the image plane", extent)});
    known.push_back({1 / projection_scale, fmt::format("half the {} of the image plane", extent)});
  } else {
    const std::string name = fmt::format("the {} scale in your projection matrix", axis == 0 ? "x" : "y");
    known.push_back({projection_scale, name});
    known.push_back({1 / projection_scale, "1 over " + name});
  }
  known.push_back({0.5, "about 1/2, so look for a missing multiplication by 2"});
  known.push_back({2, "about 2, so look for an extra multiplication by 2"});
  return known;
}

std::vector<NamedNumber> named_positions(const ReportedCamera& camera, int axis) {
  const char* first_edge = axis == 0 ? "left" : "top";
  const char* last_edge = axis == 0 ? "right" : "bottom";
  return {{camera.viewport_middle()[axis], "the middle of the viewport"},
          {0, fmt::format("the window's {} edge", first_edge)},
          {camera.viewport_corner[axis], fmt::format("the viewport's {} edge", first_edge)},
          {camera.window[axis], fmt::format("the window's {} edge", last_edge)},
          {camera.viewport_corner[axis] + camera.viewport_size[axis],
           fmt::format("the viewport's {} edge", last_edge)},
          {camera.window[axis] / 2, "the middle of the window"}};
}

std::vector<NamedNumber> named_offsets(const ReportedCamera& camera, int axis) {
  const double before = camera.viewport_corner[axis];
  const double after = camera.window[axis] - before - camera.viewport_size[axis];
  return {{before, axis == 0 ? "the gap to the left of the viewport" : "the gap above the viewport"},
          {after, axis == 0 ? "the gap to the right of the viewport" : "the gap below the viewport"},
          {std::abs(after - before), "the difference between the gaps on either side of the viewport"},
          {camera.viewport_size[axis] / 2, "half the size of the viewport"}};
}

}  // namespace pickray
