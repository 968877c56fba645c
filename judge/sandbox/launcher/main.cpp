// spar-box: the launcher that a Box starts. It confines itself once, then serves runs until the
// judge closes the socket. Given a folder, it is instead the command of `self_confining`.

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>

#include "sandbox/launcher/inputs.hpp"
#include "sandbox/launcher/landlock.hpp"
#include "sandbox/launcher/namespaces.hpp"
#include "sandbox/launcher/supervisor.hpp"
#include "support/error.hpp"
#include "support/fs/file_pack.hpp"

namespace spar::launcher {
namespace {

using wire::Kind;
using wire::Message;

class Launcher {
 public:
  Launcher(const Fd& judge, wire::Setup setup)
      : judge_(judge),
        setup_(std::move(setup)),
        host_tree_(setup_.confinement == Confinement::kNamespaces ? enter_namespaces(setup_)
                                                                  : Fd()),
        scratch_(setup_) {
    if (setup_.confinement == Confinement::kLandlock) landlock_.emplace(setup_);
  }

  void serve() {
    Message(Kind::kReady).send(judge_);
    while (std::optional<Message> message = Message::receive(judge_)) {
      if (message->kind() != Kind::kRequest) continue;
      wire::Request request;
      request.unpack(*message);
      run(request, message->files()).send(judge_);
    }
  }

 private:
  Message run(const wire::Request& request, std::vector<Fd>& files) {
    auto next = files.begin();
    std::vector<Fd> inputs;
    inputs.push_back(request.has_input ? for_reading(*next++, host_tree_)
                                       : open_file("/dev/null", O_RDONLY));
    Fd destination = request.has_output ? std::move(*next++) : Fd();
    Fd channel = is_channel(destination) ? std::exchange(destination, Fd()) : Fd();
    Capture output(std::move(destination));
    Capture errors(request.has_errors ? std::move(*next++) : Fd());
    const int captured = (request.has_output ? output : errors).write_end();
    std::vector<int> streams{inputs[0].get(), channel ? channel.get() : captured,
                             errors.write_end()};
    scratch_.reset(request.has_given ? std::move(*next++) : Fd(), !request.to_take.empty());
    const Fd taken = request.to_take.empty() ? Fd() : std::move(*next++);
    for (; next != files.end(); ++next) {
      streams.push_back(inputs.emplace_back(for_reading(*next, host_tree_)).get());
    }

    Child child(setup_, request, streams, landlock_ ? landlock_->ruleset(inputs) : Fd());
    channel = Fd();  // So that the reader sees it when the run closes its own copy.
    const Ending ending =
        Supervisor{
            child, output, errors, scratch_, judge_, request.limits, allowance_of(setup_.role)}
            .watch();
    const fs::path made = fs::path(scratch_.path()) / request.to_take;
    // A run that was stopped may have passed the limits on its files, but not that on one file.
    if (std::error_code absent;
        taken && (ending.stop == Stop::kNone || fs::is_regular_file(made, absent))) {
      pack_tree(taken, request.to_take, made);
    }
    return std::move(Message(Kind::kOutcome).with(ending, errors.excerpt()));
  }

  const Fd& judge_;
  wire::Setup setup_;
  Fd host_tree_;
  Scratch scratch_;
  std::optional<Landlock> landlock_;
};

/// Runs inherit these, and must behave alike however the judge was started.
void reset_inherited_state() {
  for (int number = 1; number < NSIG; ++number) std::signal(number, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  umask(S_IWGRP | S_IWOTH);
}

void launch(const Fd& judge) {
  reset_inherited_state();
  checked(fcntl(judge.get(), F_SETFD, FD_CLOEXEC), "find the judge's socket");
  checked(prctl(PR_SET_CHILD_SUBREAPER, 1), "adopt orphans");
  if (std::optional<Message> message = Message::receive(judge)) {
    wire::Setup setup;
    setup.unpack(*message);
    Launcher(judge, std::move(setup)).serve();
  }
}

void confine_and_become(const fs::path& folder) {
  closefrom(STDERR_FILENO + 1);
  reset_inherited_state();
  const auto read = [&](const char* name, auto value) {
    Message message = Message::from_bytes(read_all(open_file(folder / name, O_RDONLY)));
    value.unpack(message);
    return value;
  };
  const wire::Setup setup = read("setup", wire::Setup());
  const wire::Request request = read("request", wire::Request());
  become(setup, request,
         setup.confinement == Confinement::kNone ? Fd() : Landlock(setup).ruleset({}));
}

}  // namespace
}  // namespace spar::launcher

// NOLINTNEXTLINE(bugprone-exception-escape): with the judge out of reach, it may as well abort.
int main(int argc, char** argv) {
  using namespace spar;
  if (argc > 1) {
    try {
      launcher::confine_and_become(argv[1]);
    } catch (const std::exception& error) {
      std::fprintf(stderr, "spar: %s\n", error.what());
    }
    return 1;
  }
  const Fd judge(wire::kLauncherSocket);
  try {
    launcher::launch(judge);
    return 0;
  } catch (const std::exception& error) {
    wire::Message(wire::Kind::kFailure).with(std::string(error.what())).send(judge);
    return 1;
  }
}
