// A glTF file's JSON, and the binary data that it refers to. Failures throw a FileError that names the field.
#pragma once

#include <map>

#include "files/json.hpp"
#include "import/model_builder.hpp"

namespace pickray {

// Returns a reference to the value under `key`, or to null. Some exporters write -1 for "none", so -1 is null
// too.
const Json& member(const Json& object, const char* key);
// The same for a list, which is empty if it is missing.
const Json& list_in(const Json& object, const char* key);
const Json& extension_in(const Json& object, const char* name);
// Checks and converts a count, an offset or an index.
std::size_t whole_number(const Json& value, std::string_view what);
std::size_t size_in(const Json& object, const char* key, std::size_t otherwise = 0);

template <glm::length_t N>
glm::vec<N, double> vector_in(const Json& object, const char* key, glm::vec<N, double> vector) {
  const Json& list = list_in(object, key);
  for (glm::length_t i = 0; i < N && !list.empty(); ++i)
    list.at(static_cast<std::size_t>(i)).get_to(vector[i]);
  return vector;
}

// Runs `read`, and returns the error message if it fails. A WholeModelError is not caught.
std::optional<std::string> error_from(const std::function<void()>& read);

class GltfFile {
 public:
  // Accepts JSON or GLB, whatever the file's extension is.
  GltfFile(const ModelSource& source, ModelBuilder& builder);

  const Json& json() const { return json_; }
  bool is_version_1() const;
  // An entry of a top-level list, such as "nodes".
  const Json& item(const char* list, const Json& index) const;

  // A buffer view's bytes, decompressed if they use meshopt. They stay valid as long as this object exists.
  std::string_view view(const Json& index);
  // Returns the contents of a data URI, or of the file that any other URI names.
  std::string fetch(const std::string& uri) const;

 private:
  std::string_view bytes_in(const Json& range, const std::string& what);

  const ModelSource* source_;
  ModelBuilder* builder_;
  Json json_;
  std::string_view binary_chunk_;
  std::map<const Json*, std::string> loaded_;  // keyed by the JSON of the buffer or buffer view
};

}  // namespace pickray
