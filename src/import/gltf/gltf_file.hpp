// A glTF file's JSON, and the bytes that it points to. Failures are FileErrors that name the field.
#pragma once

#include <map>

#include "files/json.hpp"
#include "import/model_builder.hpp"

namespace pickray {

// The value under a key, or null. Nothing is copied. Some exporters write -1 for "none", so that is null too.
const Json& member(const Json& object, const char* key);
// The same for a list, which is empty if it is missing.
const Json& list_in(const Json& object, const char* key);
const Json& extension_in(const Json& object, const char* name);
// A count, an offset or an index.
std::size_t whole_number(const Json& value, std::string_view what);
std::size_t size_in(const Json& object, const char* key, std::size_t otherwise = 0);

template <glm::length_t N>
glm::vec<N, double> vector_in(const Json& object, const char* key, glm::vec<N, double> vector) {
  const Json& list = list_in(object, key);
  for (glm::length_t i = 0; i < N && !list.empty(); ++i)
    list.at(static_cast<std::size_t>(i)).get_to(vector[i]);
  return vector;
}

// Runs `read`, and returns the cause if it fails. A fault of the whole model is still thrown.
std::optional<std::string> fault_in(const std::function<void()>& read);

class GltfFile {
 public:
  // Takes JSON or GLB, whatever the file is called.
  GltfFile(const ModelSource& source, ModelBuilder& builder);

  const Json& json() const { return json_; }
  bool is_version_1() const;
  // An entry of one of the lists at the top, such as "nodes".
  const Json& item(const char* list, const Json& index) const;

  // A buffer view's bytes, unpacked if meshopt packed them. They last as long as this does.
  std::string_view view(const Json& index);
  // What a data URI holds, or the file that any other names.
  std::string fetch(const std::string& uri) const;

 private:
  std::string_view bytes_in(const Json& range, const std::string& what);

  const ModelSource* source_;
  ModelBuilder* builder_;
  Json json_;
  std::string_view binary_chunk_;
  std::map<const Json*, std::string> held_;  // by the buffer or view that asked for them
};

}  // namespace pickray
