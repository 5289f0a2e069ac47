// A fixed-size array of plain values, for large meshes. Unlike std::vector it does not initialise its
// elements, so the pages that are never used take no physical memory.
#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <type_traits>

#include "platform/system.hpp"

namespace pickray {

template <typename T>
class BigArray {
 public:
  BigArray() = default;

  explicit BigArray(std::size_t count) {
    static_assert(std::is_trivially_copyable_v<T>);
    constexpr std::size_t huge_page = std::size_t{2} << 20U;
    const std::size_t bytes = count * sizeof(T);
    const std::align_val_t alignment{bytes >= huge_page ? huge_page : alignof(T)};
    items_ = {static_cast<T*>(::operator new(bytes, alignment)), Release{alignment}};
    if (bytes >= huge_page) prefer_huge_pages(items_.get(), bytes);
  }

  T* data() const { return items_.get(); }
  T& operator[](std::size_t index) const { return items_.get()[index]; }

 private:
  struct Release {
    std::align_val_t alignment;
    void operator()(T* items) const { ::operator delete(items, alignment); }
  };
  std::unique_ptr<T, Release> items_;
};

}  // namespace pickray
