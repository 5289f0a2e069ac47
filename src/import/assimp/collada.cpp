// Checks a Collada file, rewrites the parts that Assimp would misread, and then reads it with Assimp.
#include <fmt/format.h>

#include <pugixml.hpp>
#include <sstream>

#include "files/file_error.hpp"
#include "import/assimp/assimp_reader.hpp"
#include "import/assimp/checks.hpp"
#include "import/formats/formats.hpp"

namespace pickray {
namespace {

// Returns every element, parents first. It also limits the depth, because Assimp reads elements recursively.
std::vector<pugi::xml_node> elements_under(pugi::xml_node root) {
  struct Walker : pugi::xml_tree_walker {
    std::vector<pugi::xml_node> found;
    bool for_each(pugi::xml_node& node) override {
      if (node.type() == pugi::node_element) found.push_back(node);
      return depth() < max_node_depth;
    }
  } walker;
  if (!root.traverse(walker)) throw FileError(fmt::format("it is nested more than {} deep", max_node_depth));
  return std::move(walker.found);
}

// Assimp skips a polygon with holes, so rewrite it as a single outline that goes out to each hole and back.
void join_holes(pugi::xml_node with_holes) {
  unsigned indices_per_corner = 1;
  for (const pugi::xml_node input : with_holes.parent().children("input"))
    indices_per_corner = std::max(indices_per_corner, std::min(input.attribute("offset").as_uint(), 63U) + 1);
  const auto first_corner = [&](std::string_view words) {
    std::string corner;
    for (unsigned i = 0; i < indices_per_corner; ++i) corner.append(" ").append(take_word(words));
    return corner;
  };
  std::string outline = with_holes.child_value("p");
  const std::string start = first_corner(outline);
  for (const pugi::xml_node hole : with_holes.children("h"))
    outline.append(start).append(" ").append(hole.child_value()).append(first_corner(hole.child_value()));
  with_holes.remove_children();
  with_holes.set_name("p");
  with_holes.text() = outline.c_str();
}

// Assimp follows <instance_node> recursively, and would never stop if a node contained itself.
class InstanceCheck {
 public:
  InstanceCheck(const std::vector<pugi::xml_node>& elements, ModelBuilder& builder) : builder_(&builder) {
    for (const pugi::xml_node element : elements) {
      if (std::string_view(element.name()) == "node")
        nodes_[std::string("#") + element.attribute("id").value()] = element;
    }
  }

  void follow(pugi::xml_node node, int depth) {  // NOLINT(misc-no-recursion): at most max_node_depth deep
    if (depth > max_node_depth)
      throw FileError(fmt::format("a node is nested in itself, or more than {} deep", max_node_depth));
    builder_->count_work(ModelBuilder::steps_per_xml_node);
    for (const pugi::xml_node child : node.children("node")) follow(child, depth + 1);
    for (const pugi::xml_node instance : node.children("instance_node")) {
      const auto found = nodes_.find(instance.attribute("url").value());
      if (found != nodes_.end()) {
        follow(found->second, depth + 1);
      } else {
        builder_->note("a node that it takes from another file is left out");
      }
    }
  }

 private:
  ModelBuilder* builder_;
  std::map<std::string, pugi::xml_node> nodes_;
};

}  // namespace

std::string checked_collada(std::string bytes, bool keep_materials, ModelBuilder& builder) {
  const std::string text = decode_text(std::move(bytes));
  if (text.find("<COLLADA") == std::string::npos) throw FileError("it has no <COLLADA> element");
  if (text.rfind("</COLLADA") == std::string::npos)
    throw FileError("the file is cut short: it has no </COLLADA>");
  pugi::xml_document document;
  // Assimp misreads a list of numbers that starts with a space, as in pretty-printed XML.
  const pugi::xml_parse_result parsed = document.load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_trim_pcdata, pugi::encoding_utf8);
  pugi::xml_node root = document.child("COLLADA");
  const std::vector<pugi::xml_node> elements = elements_under(root);
  if (!parsed)
    throw FileError(fmt::format("it is not valid XML: {} at byte {}", parsed.description(), parsed.offset));
  InstanceCheck instances(elements, builder);
  for (const pugi::xml_node scene : root.child("library_visual_scenes").children())
    instances.follow(scene, 0);

  const std::string_view up = root.child("asset").child_value("up_axis");
  int up_axis = 1;
  if (up == "X_UP") up_axis = 0;
  if (up == "Z_UP") up_axis = 2;
  builder.set_up(glm::dmat3(1)[up_axis]);
  // Visit children first, because changing or removing an element destroys its children.

  for (const pugi::xml_node element : std::vector(elements.rbegin(), elements.rend())) {
    const std::string_view name = element.name();
    const bool is_material = name == "library_images" || name == "library_effects" ||
                             name == "library_materials" || name == "bind_material";
    if (name == "ph") {
      join_holes(element);
    } else if (name.starts_with("library_animation") || (is_material && !keep_materials)) {
      element.parent().remove_child(element);
    }
  }
  std::ostringstream plain;
  document.save(plain, "", pugi::format_raw);
  return plain.str();
}

void read_collada(ModelSource& source, ModelBuilder& builder) {
  source.bytes = checked_collada(std::move(source.bytes), true, builder);
  const auto without_materials = [&] { return checked_collada(source.bytes, false, builder); };
  read_with_assimp({"dae", "Collada", true, without_materials}, source, builder);
}

}  // namespace pickray
