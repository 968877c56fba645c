#pragma once

#include <string>

namespace spar::cli {

/// The next line of stdin. A terminal is asked the question first. InputError if there is no line.
std::string ask(const std::string& question);

/// The same, and a terminal does not show what is typed.
std::string ask_secretly(const std::string& question);

}  // namespace spar::cli
