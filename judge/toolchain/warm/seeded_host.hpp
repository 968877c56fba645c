#pragma once

#include <optional>

#include "toolchain/judge_context.hpp"

namespace spar {

/// Makes the clock and the entropy that a program sees depend on a seed, by preloading
/// spar_warm/seeded_host.c. A program sees the real ones if that cannot be built or loaded.
class SeededHost {
 public:
  SeededHost(const Source& source, const JudgeContext& context);

  /// The source's language, with the way of linking that lets its program load the library.
  const Language& language() const { return language_; }

  /// Call it after the command has been given its own attachments.
  void add_to(Command& command, std::uint64_t seed) const;

 private:
  Language language_;
  std::optional<Cache::Entry> storage_;
  Fd library_;
};

}  // namespace spar
