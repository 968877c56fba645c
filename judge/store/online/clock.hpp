#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace spar::online {

using Span = std::chrono::milliseconds;
/// What is stored goes by the database's clock, which is the one that all machines share.
using Time = std::chrono::sys_time<Span>;

/// As in 2026-01-31T09:30:00Z.
std::string time_text(Time time);
/// Nothing for any other form, or for a day that does not exist.
std::optional<Time> time_from(const std::string& text);

}  // namespace spar::online
