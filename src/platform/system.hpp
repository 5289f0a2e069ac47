// What each operating system does in its own way. Each has a folder here, and the build chooses.
#pragma once

#include <cstddef>
#include <filesystem>

namespace pickray {

// Either is empty if the environment names none.
std::filesystem::path home_folder();
std::filesystem::path settings_folder();

// What a user can try when there is no OpenGL 3.3.
const char* graphics_driver_advice();

// Without this, a power cut after a rename can leave an empty file.
void flush_to_disk(const std::filesystem::path& file);

// A hint for an array that is read all over: with small pages, most reads would miss the page table's cache.
void prefer_huge_pages(void* start, std::size_t bytes);

}  // namespace pickray
