#include <catch2/catch.hpp>

#include "core/io/dat.hpp"
#include "core/io/read_schedule.hpp"
#include "tests/core/support.hpp"

using namespace callboard;
using namespace callboard::test;
using Catch::Contains;

namespace {

std::string complaint(const std::string& bytes, const char* file_name) {
  return refusal([&] { read_schedule(bytes, file_name); });
}

}  // namespace

TEST_CASE("The .dat and both .dzn dialects give the same instance") {
  const auto read = [](const char* bytes, const char* name) {
    return read_schedule(bytes, name).project.instance;
  };
  const Instance dat = read("\xEF\xBB\xBFtiny\r\n3\t2\r\n\r\n 1 0 1  1\r\n0 1 1 1\r\n4 5 6", "tiny");
  CHECK(dat.scenes[2].cast == std::vector{0, 1});
  CHECK(dat.scenes[1].duration == Decimal(5));
  CHECK(read("numScenes=3; numActors=2; ia=[|1,0,1|0,1,1|]; c=[1,1]; d=[4,5,6];", "tiny.dzn") == dat);
  CHECK(read("% note\nnum_pieces = 3; num_players = 2; /* ; */ duration = [4, 5, 6];\n"
             "rehearsal = array2d(1..num_players, 1..num_pieces, [1,0,1, 0,1,1]);",
             "tiny") == dat);
  CHECK(read_dat(write_dat(dat)) == dat);
}

TEST_CASE("A bad .dat file is refused with its line and cause") {
  CHECK_THAT(complaint("", "a.dat"), Contains("a.dat") && Contains("empty"));
  CHECK_THAT(complaint("x\n2 1\n1 0 5\n3", "a.dat"),
             Contains("line 4") && Contains("duration of scene 2 is missing"));
  CHECK_THAT(complaint("x\n2 1\n1 0 -5\n3 4", "a.dat"), Contains("line 3") && Contains("negative"));
  CHECK_THAT(complaint("x\n2 1\n1 2 5\n3 4", "a.dat"), Contains("line 3") && Contains("0 or 1"));
  CHECK_THAT(complaint("x\n2 1\n1 0 5\n3 4\n5", "a.dat"), Contains("line 5") && Contains("unexpected"));
  CHECK_THAT(complaint("x\n2 1\n1 1 999999999999\n99999999 4", "a.dat"),
             Contains("line 3") && Contains("overflow"));
  CHECK_THAT(complaint("x\n2001 1\n", "a.dat"), Contains("line 2") && Contains("limit is 2,000"));
  CHECK_THAT(complaint("x\n2\n1001\n", "a.dat"), Contains("line 3") && Contains("limit is 1,000"));
  CHECK_THAT(complaint(std::string((20 << 20) + 1, '1'), "a.dat"), Contains("20 MB"));
}

TEST_CASE("A bad .dzn file is refused with its line and cause") {
  const std::string head = "numScenes=2;\nnumActors=2;\n";
  CHECK_THAT(complaint(head + "ia=[|1,0|\n1,", "a.dzn"), Contains("line 4") && Contains("ends early"));
  CHECK_THAT(complaint(head + "ia=[|1,0,1|\n1|];c=[1,1];d=[1,1];", "a.dzn"),
             Contains("line 3") && Contains("row 1"));
  CHECK_THAT(complaint(head + "ia=[|1,0|1,1|];\nc=[1];d=[1,1];", "a.dzn"),
             Contains("line 4") && Contains("needs 2"));
  CHECK_THAT(complaint(head + "ia=[|1,0|1,1|];c=[1,1];", "a.dzn"), Contains("without a value for d"));
  CHECK_THAT(complaint(head + "avoid=[1];", "a.dzn"), Contains("line 3") && Contains("unknown name"));
}
