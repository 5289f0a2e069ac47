// Reading and writing JSON files. People edit these by hand, so every error names the file and the field.
#pragma once

#include <fmt/format.h>

#include <functional>
#include <glm/glm.hpp>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "files/file_error.hpp"
#include "files/text.hpp"

namespace pickray {

using Json = nlohmann::ordered_json;

// Accepts any text encoding, allows comments, and rejects extremely deep nesting. `file` is only used in
// messages.
Json parse_json(std::string bytes, std::string_view file);

std::string to_line(const Json& json);
// Formats the JSON with indentation, but keeps each list of numbers on one line.
std::string to_document(const Json& json);

template <glm::length_t N, typename T>
Json json_of(glm::vec<N, T> v) {
  Json list = Json::array();
  for (glm::length_t i = 0; i < N; ++i) list.push_back(v[i] + T(0));  // adding 0 turns -0 into 0
  return list;
}

struct Range {
  double low = -1e12;
  double high = 1e12;
};

// Reads the fields of one JSON object. Each read() leaves `value` unchanged if the key is absent.
class Fields {
 public:
  Fields(const Json& json, std::string file, std::string path, Warnings& warnings);

  // Returns nullptr if the key is absent or its value is null. Also records the key as known, for finish().
  const Json* find(std::string_view key);
  bool has(std::string_view key) { return find(key) != nullptr; }

  // Calls `read_fields(Fields&)` on the object under `key`, or on each object of the list there.
  void object(std::string_view key, const std::function<void(Fields&)>& read_fields);
  void list(std::string_view key, const std::function<void(Fields&)>& read_fields);

  void read(std::string_view key, bool& value);
  void read(std::string_view key, std::string& value);
  void read(std::string_view key, std::vector<std::string>& values);
  void read(std::string_view key, double& value, Range range = {});
  void read(std::string_view key, int& value, Range range);

  template <glm::length_t N, typename T>
  void read(std::string_view key, glm::vec<N, T>& value, Range range = {}) {
    const Json* json = find(key);
    if (json == nullptr) return;
    if (!json->is_array() || json->size() != N) fail(key, fmt::format("must be a list of {} numbers", N));
    for (glm::length_t i = 0; i < N; ++i) {
      value[i] =
          static_cast<T>(number(json->at(static_cast<std::size_t>(i)), key, range, std::is_integral_v<T>));
    }
  }

  // Reads a string that must be the `id` of a row in `table`, and sets `value` to that row's `key`.
  template <typename Table>
  void choose(std::string_view key, const Table& table, decltype(table[0].key)& value) {
    std::string id;
    read(key, id);
    if (has(key)) value = table.at(index_among(key, id, ids_of(table))).key;
  }
  std::size_t index_among(std::string_view key, std::string_view id,
                          const std::vector<std::string_view>& ids) const;

  double number(const Json& json, std::string_view key, Range range, bool whole = false) const;

  // Reads "version", and fails if it is greater than `newest`.
  void check_version(int newest);

  [[noreturn]] void fail(std::string_view key, std::string_view cause) const;
  void warn(std::string_view key, std::string_view cause) const;
  std::string where(std::string_view key) const;

  // Warns about each key that was never looked up, and suggests the most similar known key.
  void finish() const;

 private:
  void descend(const Json& json, std::string_view key, const std::function<void(Fields&)>& read_fields) const;
  std::string path_to(std::string_view key) const;

  const Json* json_;
  std::string file_;
  std::string path_;
  Warnings* warnings_;
  std::vector<std::string_view> known_;
};

}  // namespace pickray
