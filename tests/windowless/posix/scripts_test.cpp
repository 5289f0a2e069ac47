#include "support/checks.hpp"

namespace pickray::test {
namespace {

// scripts/run, on a system with nothing installed, whose apt offers these versions.
Finished run_where_apt_offers(const std::string& versions) {
  const Scratch folder;
  folder.write("bin/apt-cache",
               "#!/bin/sh\ncase $2 in " + versions + " *) v=9:99;; esac\necho \"  Candidate: $v\"\n");
  folder.write("bin/apt-get", "#!/bin/sh\necho \"apt-get $1\"\n[ \"$1\" = update ]\n");
  folder.write("bin/sudo", "#!/bin/sh\nexec \"$@\"\n");
  folder.write("bin/dpkg-query", "#!/bin/sh\nexit 1\n");
  return folder.run("chmod +x bin/* && PATH=$PWD/bin:$PATH " + test::quoted(source_file("scripts/run")));
}

TEST(Scripts, AnUnsupportedSystemIsToldWhyBeforeAnythingIsInstalled) {
  const Finished old =
      run_where_apt_offers("cmake) v=3.22.1-1;; nlohmann*) v=3.10.5-2;; fonts-inter) v='(none)';;");
  EXPECT_EQ(old.status, 1);
  EXPECT_THAT(
      old.errors,
      AllOf(HasSubstr("cmake is 3.22.1-1, and 3.25 is needed"), HasSubstr("nlohmann-json3-dev is 3.10"),
            HasSubstr("fonts-inter is not to be had"), Not(HasSubstr("apt-get install"))));
  EXPECT_THAT(run_where_apt_offers("").errors, HasSubstr("apt-get install"));
}

}  // namespace
}  // namespace pickray::test
