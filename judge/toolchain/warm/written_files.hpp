#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace spar {

/// The content of the files that a run wrote, by their path from its working folder.
using WrittenFiles = std::map<std::string, std::string>;

/// Which file holds a generator's input. None if the input is what it `printed`.
std::optional<std::string> likeliest_input(const WrittenFiles& files, std::string_view printed);

/// Which file holds a solution's output. None if the output is what it `printed`.
std::optional<std::string> likeliest_output(const WrittenFiles& files, std::string_view printed);

}  // namespace spar
