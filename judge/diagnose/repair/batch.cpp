#include "diagnose/repair/batch.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace spar {
namespace {

/// The source may include no header for these, and may have redefined `int`.
constexpr const char* kChoiceInC =
    R"(extern char* spar_getenv(const char*) __asm__("getenv"); )"
    R"(extern signed spar_atoi(const char*) __asm__("atoi"); )"
    R"(static signed spar_edit; if (!spar_edit) spar_edit = spar_atoi(spar_getenv("SPAR_EDIT"));)";
constexpr const char* kChoiceInJava =
    R"(int spar_edit = Integer.parseInt(System.getenv("SPAR_EDIT"));)";

}  // namespace

std::vector<Batch> Batch::of(const Code& code, std::span<const Edit> edits) {
  // Java is slow to compile, and a method may have only 64 KiB of code.
  const std::size_t most_tokens = code.syntax() == Syntax::kJava ? 5'000 : 30'000;
  const std::vector<Extent> bodies = function_bodies(code);
  std::vector<Batch> batches;
  std::vector<std::size_t> outside;
  std::size_t tokens = most_tokens;
  for (std::size_t index = 0; index < edits.size(); ++index) {
    const Edit& edit = edits[index];
    const auto body = std::ranges::find_if(bodies, [&](Extent braces) {
      return code.offset(braces.first) < edit.offset &&
             edit.offset + edit.length <= code.offset(braces.last);
    });
    if (body == bodies.end()) {
      outside.push_back(index);
      continue;
    }
    if (tokens >= most_tokens) {
      batches.push_back(Batch(code, edits));
      tokens = 0;
    }
    batches.back().indices_.push_back(index);
    batches.back().copies_[body->first].push_back(index);
    tokens += body->last - body->first;
  }
  for (const std::size_t index : outside)
    batches.emplace_back(Batch(code, edits)).indices_ = {index};
  return batches;
}

std::string Batch::text() {
  if (!has_copies()) return edits_[indices_.front()].applied_to(std::string(code_.source()));
  std::string text;
  std::size_t line = 1;
  const auto add = [&](std::string_view part) {
    text += part;
    line += static_cast<std::size_t>(std::ranges::count(part, '\n'));
  };
  std::size_t done = 0;
  for (const auto& [brace, indices] : copies_) {
    const std::size_t start = code_.offset(brace);
    const std::string body(code_.text(brace, code_.partner(brace)));
    add(code_.source().substr(done, start - done));
    add(fmt::format("{{ {}\n", code_.syntax() == Syntax::kJava ? kChoiceInJava : kChoiceInC));
    for (const std::size_t index : indices) {
      Edit edit = edits_[index];
      edit.offset -= start;
      lines_[index].first = line;
      add(fmt::format("if (spar_edit == {}) {} else\n", index + 1, edit.applied_to(body)));
      lines_[index].last = line - 1;
    }
    add(body + '}');
    done = start + body.size();
  }
  return text += code_.source().substr(done);
}

bool Batch::leave_out(const std::set<std::size_t>& lines) {
  const auto is_hit = [&](std::size_t index) {
    const auto next = lines.lower_bound(lines_[index].first);
    return next != lines.end() && *next <= lines_[index].last;
  };
  for (auto& [brace, indices] : copies_) std::erase_if(indices, is_hit);
  return std::erase_if(indices_, is_hit) > 0 && !indices_.empty();
}

}  // namespace spar
