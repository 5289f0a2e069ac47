#include "course/selection_file.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "course/released_names.hpp"

namespace pickray {
namespace {

using PartIds = std::vector<std::string_view>;

PartIds ids_of_kinds(const std::vector<FigureParts>& parts,
                     std::initializer_list<std::string_view FigureParts::*> kinds) {
  PartIds ids;
  for (const FigureParts& some : parts) {
    for (const auto kind : kinds) std::ranges::copy(ids_in(some.*kind), std::back_inserter(ids));
  }
  return ids;
}

bool is_among(const PartIds& ids, std::string_view name) {
  return std::ranges::find(ids, name) != ids.end();
}

void add_once(Names& ids, std::string_view id) {
  if (std::ranges::find(ids, id) == ids.end()) ids.emplace_back(id);
}

Names names_under(Fields& fields, std::string_view key) {
  Names names;
  fields.read(key, names);
  return names;
}

// `kind` is what the list names, such as "label".
void warn_of_unknown(const Fields& fields, std::string_view key, std::string_view kind, std::string_view name,
                     const PartIds& known) {
  const std::string advice = known.empty() ? fmt::format("this figure has no {}s", kind)
                                           : fmt::format(R"(did you mean "{}"? This figure has: {})",
                                                         nearest_word(name, known), fmt::join(known, ", "));
  fields.warn(key, fmt::format(R"(unknown {} "{:.60}", ignored; {})", kind, name, advice));
}

Names read_label_ids(Fields& fields, std::string_view figure, const PartIds& known, const Scene& scene) {
  Names ids;
  for (const std::string& name : names_under(fields, "labels")) {
    const PartIds released = labels_once_named(name, figure, scene);
    if (is_among(known, name)) {
      add_once(ids, name);
    } else if (released.empty()) {
      warn_of_unknown(fields, "labels", "label", name, known);
    }
    for (const std::string_view id : released) {
      if (!was_drawn_only_on_request(id, figure)) add_once(ids, id);
    }
  }
  return ids;
}

Names read_handle_ids(Fields& fields, const PartIds& known) {
  Names ids;
  for (const std::string& name : names_under(fields, "handles")) {
    if (is_among(known, name)) {
      add_once(ids, name);
    } else {
      warn_of_unknown(fields, "handles", "handle", name, known);
    }
  }
  return ids;
}

void read_left_out(Fields& fields, std::string_view figure, const PartIds& known, const Scene& scene,
                   Selection& selection) {
  for (const std::string& name : names_under(fields, "without")) {
    const std::string_view id = line_once_named(name, figure);
    const PartIds released = labels_once_named(name, figure, scene);
    if (is_among(known, id)) {
      add_once(selection.without, id);
    } else if (released.empty()) {
      warn_of_unknown(fields, "without", "part", name, known);
    }
    // A label's first words never left out the line that it labels.
    for (const std::string_view label : released) {
      if (label != id) add_once(selection.without_labels, label);
    }
  }
}

}  // namespace

Selection read_selection(Fields& fields, std::string_view figure, const std::vector<FigureParts>& parts,
                         const Scene& scene) {
  Selection selection;
  if (fields.has("labels"))
    selection.labels = read_label_ids(fields, figure, ids_of_kinds(parts, {&FigureParts::labels}), scene);
  selection.handles = read_handle_ids(fields, ids_of_kinds(parts, {&FigureParts::handles}));
  PartIds all = ids_of_kinds(
      parts, {&FigureParts::labels, &FigureParts::handles, &FigureParts::lines, &FigureParts::panes});
  all.push_back(wrong_answer_id);
  read_left_out(fields, figure, all, scene, selection);
  return selection;
}

}  // namespace pickray
