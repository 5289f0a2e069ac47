// The things that the command line can ask for. Each throws if it fails.
#pragma once

#include "app/cli/options.hpp"

namespace pickray {

void run_app(const Options& options);
void run_trace(const Options& options);
void run_diagnose(const Options& options);
void run_worksheet(const Options& options);

void print_warnings(const std::vector<std::string>& warnings);

}  // namespace pickray
