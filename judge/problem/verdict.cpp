#include "problem/verdict.hpp"

#include <array>

namespace spar {
namespace {

struct Names {
  const char* code;
  const char* title;
};

/// In the order of the enumeration.
constexpr std::array<Names, 8> kNames{{
    {"AC", "Accepted"},
    {"WA", "Wrong answer"},
    {"TLE", "Time limit exceeded"},
    {"MLE", "Memory limit exceeded"},
    {"OLE", "Output limit exceeded"},
    {"RE", "Runtime error"},
    {"CE", "Compile error"},
    {"JE", "Judge error"},
}};

}  // namespace

std::string code_of(Verdict verdict) { return kNames.at(static_cast<std::size_t>(verdict)).code; }

std::string title_of(Verdict verdict) { return kNames.at(static_cast<std::size_t>(verdict)).title; }

std::optional<Verdict> verdict_with_code(std::string_view code) {
  for (std::size_t index = 0; index < kNames.size(); ++index) {
    if (kNames[index].code == code) return static_cast<Verdict>(index);
  }
  return std::nullopt;
}

}  // namespace spar
