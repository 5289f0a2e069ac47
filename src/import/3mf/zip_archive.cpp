// The field offsets in this file come from PKWARE's APPNOTE.TXT, section 4.3.
#include "import/3mf/zip_archive.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include "files/file_error.hpp"
#include "import/bytes.hpp"

namespace pickray {
namespace {

constexpr std::uint64_t max_unpacked_bytes = std::uint64_t{1000} << 20U;
constexpr std::uint64_t max_deflate_ratio = 1032;  // the most that deflate can compress
constexpr std::uint32_t is_in_zip64_field = 0xFFFFFFFF;

std::string_view slice(std::string_view bytes, std::uint64_t offset, std::uint64_t size) {
  if (offset > bytes.size() || size > bytes.size() - offset)
    throw FileError("its zip archive is cut short or damaged");
  return bytes.substr(static_cast<std::size_t>(offset), static_cast<std::size_t>(size));
}

template <typename T>
T field_at(std::string_view bytes, std::uint64_t offset) {
  return number_at<T>(slice(bytes, offset, sizeof(T)), 0);
}

// The end record holds the offset. In ZIP64, a locator just before the end record points to a second, 64-bit
// end record, which holds the offset instead.
std::uint64_t central_directory_offset(std::string_view bytes) {
  const std::size_t end_record = bytes.rfind("PK\5\6");
  if (end_record == std::string_view::npos)
    throw FileError("the file is cut short: its zip archive has no list of contents");
  constexpr std::size_t locator_size = 20;
  if (end_record < locator_size || !bytes.substr(end_record - locator_size).starts_with("PK\6\7"))
    return field_at<std::uint32_t>(bytes, end_record + 16);
  const auto zip64_record = field_at<std::uint64_t>(bytes, end_record - locator_size + 8);
  return field_at<std::uint64_t>(bytes, zip64_record + 48);
}

// Each extra field is an id, a size and its data.
std::string_view zip64_field_in(std::string_view extras) {
  while (extras.size() >= 4) {
    const std::string_view data = extras.substr(4, field_at<std::uint16_t>(extras, 2));
    if (field_at<std::uint16_t>(extras, 0) == 1) return data;
    extras.remove_prefix(4 + data.size());
  }
  return {};
}

std::string key_for(std::string_view name) {
  const std::string plain = replace_all(lower_case(without_percent_escapes(name)), "\\", "/");
  return plain.substr(plain.starts_with('/') ? 1 : 0);
}

// Errors are not checked here: damaged data gives wrong bytes, and the caller's checksum detects that.
std::string inflated(std::string_view packed, std::size_t size) {
  std::string bytes(size, '\0');
  z_stream stream{};
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));  // zlib only reads it
  stream.avail_in = static_cast<uInt>(packed.size());
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = static_cast<uInt>(size);
  constexpr int with_no_header = -MAX_WBITS;
  if (inflateInit2(&stream, with_no_header) != Z_OK) throw std::bad_alloc();
  inflate(&stream, Z_FINISH);
  inflateEnd(&stream);
  return bytes;
}

}  // namespace

ZipArchive::ZipArchive(std::string_view bytes) : bytes_(bytes) {
  std::uint64_t next = central_directory_offset(bytes);
  while (slice(bytes, next, 4) == "PK\1\2") next = read_entry(next);
}

std::uint64_t ZipArchive::read_entry(std::uint64_t start) {
  const std::string_view header = slice(bytes_, start, 46);
  const std::string_view name = slice(bytes_, start + header.size(), field_at<std::uint16_t>(header, 28));
  const std::string_view extras =
      slice(bytes_, start + header.size() + name.size(), field_at<std::uint16_t>(header, 30));
  const auto comment_size = field_at<std::uint16_t>(header, 32);
  Entry entry{.method = field_at<std::uint16_t>(header, 10),
              .checksum = field_at<std::uint32_t>(header, 16),
              .size = field_at<std::uint32_t>(header, 24),
              .packed_size = field_at<std::uint32_t>(header, 20),
              .offset = field_at<std::uint32_t>(header, 42)};

  std::string_view wide_values = zip64_field_in(extras);
  for (std::uint64_t* value : {&entry.size, &entry.packed_size, &entry.offset}) {
    if (*value != is_in_zip64_field) continue;
    *value = field_at<std::uint64_t>(wide_values, 0);
    wide_values.remove_prefix(sizeof *value);
  }
  entries_.insert_or_assign(key_for(name), entry);
  return start + header.size() + name.size() + extras.size() + comment_size;
}

bool ZipArchive::has(std::string_view name) const {
  return entries_.contains(key_for(name));
}

std::string ZipArchive::read(std::string_view name) const {
  if (!has(name)) throw FileError(fmt::format("\"{:.80}\" is not in its zip archive", name));
  const Entry& entry = entries_.at(key_for(name));
  if (entry.size > max_unpacked_bytes)
    throw FileError(
        fmt::format("\"{:.80}\" unpacks to more than the limit of {} MB", name, max_unpacked_bytes >> 20U));

  // The data comes after the local header, which is followed by the name and its own extra fields.
  const std::string_view header = slice(bytes_, entry.offset, 30);
  const std::uint64_t start = entry.offset + header.size() + field_at<std::uint16_t>(header, 26) +
                              field_at<std::uint16_t>(header, 28);
  const std::string_view packed = slice(bytes_, start, entry.packed_size);
  const bool is_deflated = entry.method == Z_DEFLATED && entry.size <= max_deflate_ratio * packed.size();
  std::string bytes =
      is_deflated ? inflated(packed, static_cast<std::size_t>(entry.size)) : std::string(packed);
  const auto checksum =
      crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), static_cast<uInt>(bytes.size()));
  if (checksum != entry.checksum)
    throw FileError(
        fmt::format("\"{:.80}\" in its zip archive cannot be unpacked: it is damaged or encrypted", name));
  return bytes;
}

}  // namespace pickray
