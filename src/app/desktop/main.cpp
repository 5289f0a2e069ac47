#include "app/desktop/command_line.hpp"

int main(int argc, char** argv) {
  return pickray::run_command_line(argc, argv);
}
