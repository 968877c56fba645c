#include "worker/worker_pool.hpp"

#include <fmt/format.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "support/error.hpp"
#include "support/fs/files.hpp"

namespace spar::online {

WorkerPool::WorkerPool(std::size_t size, Strings arguments, const std::string& variable, Log log)
    : arguments_(std::move(arguments)),
      environment_{variable},
      log_(std::move(log)),
      members_(size) {
  arguments_.insert(arguments_.begin(), executable_folder() / "spar");
  const std::string name = variable.substr(0, variable.find('=') + 1);
  for (char** entry = environ; *entry != nullptr; ++entry) {
    if (!std::string_view(*entry).starts_with(name)) environment_.emplace_back(*entry);
  }
  tend();
}

WorkerPool::~WorkerPool() {
  std::erase_if(members_, [](const Member& member) { return member.process == 0; });
  for (const Member& member : members_) kill(member.process, SIGTERM);
  for (const Member& member : members_) TEMP_FAILURE_RETRY(waitpid(member.process, nullptr, 0));
}

void WorkerPool::tend() {
  const auto now = std::chrono::steady_clock::now();
  for (Member& member : members_) {
    if (member.process != 0 && waitpid(member.process, nullptr, WNOHANG) == member.process) {
      log_(
          fmt::format("the worker with process id {} ended, and is started again", member.process));
      member.process = 0;
    }
    // The pause keeps one that cannot start from taking the machine.
    if (member.process == 0 && now >= member.next_start) {
      member = {start(), now + std::chrono::seconds(2)};
    }
  }
}

pid_t WorkerPool::start() {
  const std::vector<char*> arguments = c_strings(arguments_);
  const std::vector<char*> environment = c_strings(environment_);
  const pid_t parent = getpid();
  const int niceness = getpriority(PRIO_PROCESS, 0) + 10;
  const pid_t child = fork();
  if (child < 0) log_("cannot start a worker: " + errno_text());
  if (child != 0) return std::max(child, 0);

  std::signal(SIGTERM, SIG_DFL);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  setpriority(PRIO_PROCESS, 0, niceness);
  if (getppid() == parent) execve(arguments.front(), arguments.data(), environment.data());
  _exit(127);
}

}  // namespace spar::online
