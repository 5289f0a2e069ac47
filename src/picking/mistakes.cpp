#include "picking/mistakes.hpp"

#include <algorithm>

#include "picking/mistakes/angle.hpp"
#include "picking/mistakes/aspect.hpp"
#include "picking/mistakes/axes.hpp"
#include "picking/mistakes/cursor.hpp"
#include "picking/mistakes/depth.hpp"
#include "picking/mistakes/direction.hpp"
#include "picking/mistakes/hit_choice.hpp"
#include "picking/mistakes/matrix.hpp"
#include "picking/mistakes/object_space.hpp"
#include "picking/mistakes/world.hpp"

namespace pickray {
namespace {

using namespace mistakes;

struct Definition {
  MistakeInfo words;
  MistakeTraits traits;
  void (*make)(Program&) = nullptr;
  FitFunction fit = nullptr;
  void (*change)(HitRules&) = nullptr;
};

template <typename OneMistake>
constexpr Definition define() {
  Definition definition{OneMistake::words, OneMistake::traits};
  if constexpr (requires { OneMistake::make; }) definition.make = OneMistake::make;
  if constexpr (requires { OneMistake::change; }) definition.change = OneMistake::change;
  if constexpr (requires { OneMistake::fit; }) definition.fit = OneMistake::fit;
  return definition;
}

// When two mistakes replace the same value, they are applied in this order, as they would be in a program.
constexpr std::array definitions{
    define<WindowForViewport>(),
    define<YNotFlipped>(),
    define<ViewportOriginInPixels>(),
    define<ViewportOriginIgnored>(),
    define<WindowUnits>(),
    define<DensityTwice>(),
    define<AspectStale>(),
    define<AspectInverted>(),
    define<AspectTruncated>(),
    define<AspectIgnored>(),
    define<FovNotHalved>(),
    define<FovInDegrees>(),
    define<FovAxisSwapped>(),
    define<ProjectionLeftOut>(),
    define<VerticalUsesWidth>(),
    define<AngleLinear>(),
    define<RightNotNormalised>(),
    define<UpNotRebuilt>(),
    define<ViewNotInverted>(),
    define<ProductOrder>(),
    define<ForwardSign>(),
    define<PointAsDirection>(),
    define<OrthoAsPerspective>(),
    define<NoDivide>(),
    define<WKept>(),
    define<FarAtInfinity>(),
    define<NdcAsVector>(),
    define<ProjectForUnproject>(),
    define<DepthRange>(),
    define<DepthAsDistance>(),
    define<LengthAsDepth>(),
    define<RadiusNotScaled>(),
    define<ModelNotInverted>(),
    define<ModelIgnored>(),
    define<DirectionAsPoint>(),
    define<LocalDistance>(),
    define<FirstNotNearest>(),
    define<BehindAccepted>(),
    define<FarRoot>(),
    define<BackFaceCulled>(),
    define<RayTooShort>(),
    define<BoundsForShape>(),
    define<BoundsStale>(),
};

// One member of every definition, in an array that is indexed by Mistake.
template <typename Member>
constexpr std::array<Member, known_mistake_count> indexed_by_mistake(Member Definition::*member) {
  std::array<Member, known_mistake_count> table{};
  for (const Definition& one : definitions) table.at(static_cast<std::size_t>(one.words.key)) = one.*member;
  return table;
}

constexpr bool every_mistake_is_defined_once() {
  for (const MistakeInfo& words : indexed_by_mistake(&Definition::words)) {
    if (words.id.empty()) return false;
  }
  return definitions.size() == known_mistake_count;
}
static_assert(every_mistake_is_defined_once(), "each name in Mistake needs one row in `definitions`");

MistakeSet mistakes_possible_in(Method method) {
  MistakeSet possible;
  for (const MistakeInfo& mistake : known_mistakes) {
    for (const Lens& lens : {Lens(), {.orthographic = true}, {.far_depth = HUGE_VAL}}) {
      if (!replacements_for({mistake.key}, method, {.lens = lens}).empty()) possible.set(mistake.key, true);
    }
  }
  return possible;
}

}  // namespace

constexpr std::array<MistakeInfo, known_mistake_count> known_mistakes =
    indexed_by_mistake(&Definition::words);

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

std::vector<Replacement> replacements_for(MistakeSet chosen, Method method, const CameraSetup& setup) {
  if (chosen.empty()) return {};
  std::vector<MistakeVariant> variants;
  for (const Mistake mistake : chosen.members()) variants.push_back({mistake});
  return mistakes::replacements_for(variants, method, setup.rules(), setup.lens);
}

bool is_in_hit_test(Mistake mistake) {
  return traits_of(mistake).stage == Stage::hit;
}

bool belongs_to(Mistake mistake, Method method) {
  if (is_in_hit_test(mistake)) return method != Method::depth_buffer;  // that method tests no objects
  static const auto possible_in = [] {
    std::array<MistakeSet, methods.size()> sets;
    for (std::size_t i = 0; i < sets.size(); ++i) sets.at(i) = mistakes_possible_in(methods.at(i).key);
    return sets;
  }();
  return possible_in.at(static_cast<std::size_t>(method)).has(mistake);
}

const MistakeTraits& mistakes::traits_of(Mistake mistake) {
  static constexpr auto table = indexed_by_mistake(&Definition::traits);
  return table.at(static_cast<std::size_t>(mistake));
}

FitFunction mistakes::fit_function_of(Mistake mistake) {
  static constexpr auto table = indexed_by_mistake(&Definition::fit);
  return table.at(static_cast<std::size_t>(mistake));
}

HitRules mistakes::hit_rules_for(MistakeSet chosen) {
  HitRules rules;
  for (const Definition& definition : definitions) {
    if (definition.change != nullptr && chosen.has(definition.words.key)) definition.change(rules);
  }
  return rules;
}

const std::vector<Mistake>& mistakes::mistakes_by_rank() {
  static const auto ranked = [] {
    std::vector<Mistake> all(known_mistake_count);
    std::ranges::transform(known_mistakes, all.begin(), &MistakeInfo::key);
    std::ranges::stable_sort(all, {}, [](Mistake mistake) { return traits_of(mistake).rank; });
    return all;
  }();
  return ranked;
}

std::vector<Replacement> mistakes::replacements_for(std::span<const MistakeVariant> chosen, Method method,
                                                    const ConventionRules& rules, const Lens& lens) {
  std::vector<Replacement> replacements;
  for (const Definition& definition : definitions) {
    for (const MistakeVariant& one : chosen) {
      if (one.mistake != definition.words.key || definition.make == nullptr) continue;
      Program program{method, rules, lens, one.mistake, replacements, one.variant};
      definition.make(program);
    }
  }
  return replacements;
}

}  // namespace pickray
