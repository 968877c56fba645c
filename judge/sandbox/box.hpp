#pragma once

#include <sys/types.h>

#include <stop_token>
#include <vector>

#include "sandbox/run.hpp"
#include "sandbox/wire.hpp"
#include "support/fs/workspace.hpp"

namespace spar {

/// A warm sandbox: a confined launcher process that starts one run after another. If this process
/// dies, however it dies, the launcher ends the run and itself.
///
/// Runs see the system's programs and libraries, what `readable` lists, and a scratch folder. A
/// program finds that folder empty each time. A compiler finds what was put in `scratch()`, and
/// what it writes stays there.
class Box {
 public:
  /// `calls_of` gives it the system calls of another role.
  Box(Confinement confinement, Role role, const std::vector<fs::path>& readable,
      const Workspace& workspace, std::optional<Role> calls_of = std::nullopt);
  Box(const Box&) = delete;
  Box& operator=(const Box&) = delete;
  ~Box();

  /// Runs `command` to its end or to a limit. Whatever the program does is an Outcome. A JudgeError
  /// means that the box itself failed, and is of no further use.
  Outcome run(const Command& command, const Limits& limits, const std::stop_token& cancel = {});

  const fs::path& scratch() const { return scratch_.path(); }

 private:
  void start_launcher();
  void end_launcher();
  wire::Message await(wire::Kind kind);

  TempFolder scratch_;
  Fd socket_;
  pid_t launcher_ = 0;
};

/// A command that confines itself and then becomes `command`, in the same process and with the
/// same streams, as a debugger needs it. Nothing watches its time or memory. `folder` gets the
/// files that describe it. `confinement` cannot be kNamespaces, which takes a process of its own.
Strings self_confining(const Command& command, const Limits& limits, Confinement confinement,
                       const std::vector<fs::path>& readable, const fs::path& scratch,
                       const fs::path& folder);

}  // namespace spar
