#include "study/mutants.hpp"

#include "fixtures.hpp"

namespace spar {
namespace {

Strings mutated(const std::string& source) {
  Strings texts;
  for (const Edit& edit : slips_in(source)) texts.push_back(edit.applied_to(source));
  return texts;
}

TEST(Slips, ChangeALoopInEachWay) {
  EXPECT_THAT(
      mutated("{ while (k > 0) k = f(k); }"),
      testing::UnorderedElementsAre("{ if (k > 0) k = f(k); }", "{ while (k >= 0) k = f(k); }",
                                    "{ while (k > 1) k = f(k); }", "{ while (k > 0) ; }"));
}

TEST(Slips, MissByOne) {
  EXPECT_THAT(
      mutated("{ int n = 1'000u * s.size(); }"),
      testing::UnorderedElementsAre("{ int n = 1001u * s.size(); }", "{ int n = 999u * s.size(); }",
                                    "{ int n = 1'000u * s.size() - 1; }"));
}

TEST(Slips, LeaveAloneWhatIsNoLogic) {
  EXPECT_THAT(mutated("#include <a>\n{ std::map<int, std::vector<T>> m; // 1 < 2\n"
                      "auto s = R\"(1 < 2)\"; return s; }"),
              testing::IsEmpty());
}

}  // namespace
}  // namespace spar
