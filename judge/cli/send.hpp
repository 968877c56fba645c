#pragma once

#include "cli/app.hpp"
#include "cli/commands.hpp"

namespace spar::cli {

/// `spar submit --server`.
Exit submit_to_server(App& app);

}  // namespace spar::cli
