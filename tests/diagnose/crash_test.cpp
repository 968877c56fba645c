#include "diagnose/crash/crash_report.hpp"

#include <gtest/gtest.h>

namespace spar {
namespace {

std::string place_of(const std::optional<Finding>& crash, const Source& source) {
  if (!crash) return "none";
  const Finding shown = presentable(*crash, source);
  return shown.name + " at " + shown.place.file + ':' + std::to_string(shown.place.line) + ' ' +
         shown.text;
}

std::string sanitizer_says(std::string_view errors, const Source& source) {
  const Findings faults = read_sanitizer_reports(errors, source);
  return faults.empty() ? "none" : place_of(faults.front(), source);
}

std::string traceback_says(std::string_view errors, const Source& source) {
  return place_of(read_traceback(errors, source), source);
}

TEST(Crash, TheUseIsNamedAndNotTheAllocation) {
  const Language language;
  const Source source{&language, "a.cpp", "allocate\n  use\n"};
  EXPECT_EQ(sanitizer_says("READ of size 4\n"
                           "  at /usr/include/c++/12/a.cpp:1\n"
                           "  at data.cpp:1\n"
                           "  at a.cpp:2\n"
                           "\nallocated by thread T0 here:\n"
                           "  at a.cpp:1\n"
                           "SUMMARY: AddressSanitizer: heap-use-after-free x\n",
                           source),
            "heap-use-after-free at a.cpp:2 use");
  EXPECT_EQ(sanitizer_says("my own note on a.cpp:1\n", source), "none");
}

TEST(Crash, OfChainedPythonExceptionsTheLastCounts) {
  Language language;
  language.syntax = Syntax::kPython;
  const Source source{&language, "a.py", "first\nouter\ninner \x1b\n"};
  EXPECT_EQ(traceback_says("Traceback (most recent call last):\n"
                           "  File \"a.py\", line 1, in <module>\n"
                           "KeyError: 1\n\n"
                           "Traceback (most recent call last):\n"
                           "  File \"a.py\", line 2, in <module>\n"
                           "  File \"a.py\", line 3, in f\n"
                           "IndexError: list index out of range\n",
                           source),
            "IndexError at a.py:3 inner \\x1b");
}

TEST(Crash, ALineThatTheSourceLacksIsNotBelieved) {
  Language language;
  language.syntax = Syntax::kJava;
  const Source source{&language, "A.java", "one line"};
  const std::string start = "Exception in thread \"main\" java.lang.Error\n\tat A.main(A.java:";
  EXPECT_EQ(traceback_says(start + "1)\n", source), "Error at A.java:1 one line");
  EXPECT_EQ(traceback_says(start + "9)\n", source), "none");
}

}  // namespace
}  // namespace spar
