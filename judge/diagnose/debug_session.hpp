#pragma once

#include "diagnose/probe/variant.hpp"

namespace spar {

/// A debug build of a source, and the command that opens gdb or pdb on it. gdb is the user's own,
/// with the user's settings, but the program that it starts is confined.
class DebugSession {
 public:
  /// InputError if there is no debugger for its language. `file` is where the source lies.
  DebugSession(const Source& source, const fs::path& file, const JudgeContext& context);

  const Build& build() const { return variant_.build(); }

  /// To be run with the user's terminal, while this session lives.
  Strings command(const Fd& input, const Limits& limits) const;

  /// The debugger's most useful commands, in a sentence.
  std::string advice() const;

 private:
  bool uses_pdb() const { return source_.language->syntax == Syntax::kPython; }

  const Source& source_;
  fs::path file_;
  const JudgeContext& context_;
  Variant variant_;
  TempFolder folder_;
};

}  // namespace spar
