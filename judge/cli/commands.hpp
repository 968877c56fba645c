#pragma once

#include "problem/verdict.hpp"

namespace spar::cli {

class App;

enum class Exit {
  kSuccess = 0,
  kNotAccepted = 1,
  kBadInput = 2,
  kBroken = 3,
  kInterrupted = 130,
};

constexpr Exit exit_for(Verdict verdict) {
  if (verdict == Verdict::kJudgeError) return Exit::kBroken;
  return verdict == Verdict::kAccepted ? Exit::kSuccess : Exit::kNotAccepted;
}

Exit run_list(App& app);
Exit run_show(App& app);
Exit run_new(App& app);
Exit run_test(App& app);
Exit run_submit(App& app);
Exit run_stress(App& app);
Exit run_compare(App& app);
Exit run_history(App& app);
Exit run_trace(App& app);
Exit run_bundle(App& app);
Exit run_saved(App& app);
Exit run_create(App& app);
Exit run_gen(App& app);
Exit run_verify(App& app);
Exit run_export(App& app);
Exit run_listen(App& app);
Exit run_serve(App& app);
Exit run_worker(App& app);
Exit run_admin(App& app);
Exit run_login(App& app);
Exit run_doctor(App& app);

}  // namespace spar::cli
