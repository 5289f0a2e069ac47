#include "picking/mistakes.hpp"

#include "picking/mistakes/angle.hpp"
#include "picking/mistakes/aspect.hpp"
#include "picking/mistakes/cursor.hpp"
#include "picking/mistakes/depth.hpp"
#include "picking/mistakes/direction.hpp"
#include "picking/mistakes/matrix.hpp"
#include "picking/mistakes/world.hpp"

namespace pickray {
namespace {

using namespace mistakes;

struct Definition {
  MistakeInfo words;
  void (*make)(Program&);
};

template <typename... Each>
constexpr std::array<Definition, sizeof...(Each)> definitions_of{{{Each::words, Each::make}...}};

// Slips of one value apply in this order, so that they combine as they would in a program.
constexpr auto definitions =
    definitions_of<WindowForViewport, YNotFlipped, WindowUnits, DensityTwice, ViewportOriginInPixels,
                   ViewportOriginIgnored, AspectStale, AspectInverted, AspectTruncated, AspectIgnored,
                   VerticalUsesWidth, FovNotHalved, FovInDegrees, FovAxisSwapped, ProjectionLeftOut,
                   AngleLinear, ViewNotInverted, ProductOrder, ForwardSign, PointAsDirection,
                   OrthoAsPerspective, NoDivide, WKept, FarAtInfinity, NdcAsVector, ProjectForUnproject,
                   DepthRange, DepthAsDistance, LengthAsDepth>;

constexpr auto words_by_key() {
  std::array<MistakeInfo, definitions.size()> table{};
  for (const Definition& one : definitions) table.at(static_cast<std::size_t>(one.words.key)) = one.words;
  return table;
}

MistakeSet mistakes_open_to(Method method) {
  MistakeSet open;
  for (const MistakeInfo& mistake : known_mistakes) {
    for (const Lens& lens : {Lens(), {.orthographic = true}, {.far_depth = HUGE_VAL}}) {
      if (!slips_for({mistake.key}, method, {.lens = lens}).empty()) open.set(mistake.key, true);
    }
  }
  return open;
}

}  // namespace

constexpr std::array<MistakeInfo, 29> known_mistakes = words_by_key();

const MistakeInfo& info_of(Mistake mistake) {
  return known_mistakes.at(static_cast<std::size_t>(mistake));
}

std::vector<Mistake> MistakeSet::members() const {
  std::vector<Mistake> result;
  for (const MistakeInfo& mistake : known_mistakes) {
    if (has(mistake.key)) result.push_back(mistake.key);
  }
  return result;
}

std::vector<std::string_view> MistakeSet::ids() const {
  std::vector<std::string_view> result;
  for (const Mistake mistake : members()) result.push_back(info_of(mistake).id);
  return result;
}

std::vector<Slip> slips_for(MistakeSet chosen, Method method, const CameraSetup& setup) {
  std::vector<Slip> slips;
  for (const auto& [words, make] : definitions) {
    Program program{method, setup.rules(), setup.lens, words.key, slips};
    if (chosen.has(words.key)) make(program);
  }
  return slips;
}

bool belongs_to(Mistake mistake, Method method) {
  static const auto open_to = [] {
    std::array<MistakeSet, methods.size()> sets;
    for (std::size_t i = 0; i < sets.size(); ++i) sets.at(i) = mistakes_open_to(methods.at(i).key);
    return sets;
  }();
  return open_to.at(static_cast<std::size_t>(method)).has(mistake);
}

}  // namespace pickray
