#pragma once

#include <deque>
#include <future>
#include <mutex>

#include "toolchain/judge_context.hpp"

namespace spar {

/// A source that is built or run in another way than for its verdict. It compiles in the
/// background, once it is started or first needed. Any thread may call it.
class Variant {
 public:
  /// The compiler may use about `time`.
  Variant(Source source, Language language, const JudgeContext& context, Duration time,
          Keeping keeping = Keeping::kInCache);

  void start() const;

  /// These wait for the compiler. The program is null if it failed.
  const Build& build() const;
  const Program* program() const { return build().program.get(); }

  /// The build, run by a tool's `command`. MissingTool if the Debian `package` is not installed.
  std::unique_ptr<Program> through(const Strings& command, const std::string& package) const;

 private:
  Language language_;
  Source source_;
  const JudgeContext& context_;
  Keeping keeping_;
  mutable std::mutex mutex_;
  mutable std::deque<Language> tools_;
  mutable std::shared_future<Build> build_;
};

/// With `flags` after its own. The precompiled header is still used where they allow it.
Language with_flags(Language language, const Strings& flags);

/// C or C++ that compiles quickly, and whose code follows its lines closely.
Language unoptimised(const Source& source);

/// Linked with the shared C library, which is quicker, and lets a tool replace its functions.
Language dynamically_linked(Language language);

}  // namespace spar
