#include "sandbox/host.hpp"

#include <fmt/format.h>
#include <sys/resource.h>

#include "sandbox/box.hpp"
#include "support/error.hpp"
#include "support/fs/places.hpp"

namespace spar {

std::string to_string(Confinement confinement) {
  if (confinement == Confinement::kNone) return "none";
  return confinement == Confinement::kNamespaces ? "namespaces" : "landlock";
}

std::optional<std::string> obstacle_to(Confinement confinement, const Workspace& workspace) {
  using namespace std::chrono_literals;
  try {
    Box box(confinement, Role::kProgram, {}, workspace);
    const Outcome run = box.run({.arguments = {"/bin/true"}}, {10s, 10s, mebibytes(64), {}});
    if (run.succeeded()) return std::nullopt;
    return fmt::format("/bin/true fails in it: {}", trim(run.errors));
  } catch (const JudgeError& error) {
    return error.what();
  }
}

Confinement choose_confinement(const Workspace& workspace) {
  const std::string wanted = environment_variable("SPAR_SANDBOX");
  std::string obstacles;
  for (const Confinement candidate : {Confinement::kNamespaces, Confinement::kLandlock}) {
    if (!wanted.empty() && wanted != to_string(candidate)) continue;
    const auto obstacle = obstacle_to(candidate, workspace);
    if (!obstacle) return candidate;
    obstacles += fmt::format("  {}: {}\n", to_string(candidate), *obstacle);
  }
  if (obstacles.empty()) {
    throw InputError(fmt::format("SPAR_SANDBOX is '{}'. Use 'namespaces' or 'landlock'.", wanted));
  }
  throw JudgeError(fmt::format(
      "no sandbox works on this host.\n{}`spar doctor` says how to enable one. For code that you "
      "trust, pass --no-sandbox.",
      obstacles));
}

std::optional<Bytes> host_stack_limit() {
  rlimit stack{};
  if (getrlimit(RLIMIT_STACK, &stack) != 0 || stack.rlim_max == RLIM_INFINITY) return std::nullopt;
  return Bytes{stack.rlim_max};
}

}  // namespace spar
