// Functions that differ between operating systems. Each system has a folder here, and CMake picks one.
#pragma once

#include <cstddef>
#include <filesystem>

namespace pickray {

// Each of these returns an empty path if the environment does not name the folder.
std::filesystem::path home_folder();
std::filesystem::path settings_folder();

// What a user can try when there is no OpenGL 3.3.
const char* graphics_driver_advice();

// Without this, a power cut after a rename can leave an empty file.
void flush_to_disk(const std::filesystem::path& file);

// A hint for a large array that is read in random order. With small pages, most reads would miss the TLB (the
// cache of the page table).
void prefer_huge_pages(void* start, std::size_t bytes);

}  // namespace pickray
