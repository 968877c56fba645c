#pragma once

#include "support/settings.hpp"
#include "toolchain/languages/language.hpp"

namespace spar::online {

/// The file in such a package that has the form as it was filled in, so that it can be edited.
constexpr const char* kWrittenForm = "written.json";

/// Writes a zip file with the ICPC package for a problem that was written in the browser.
/// docs/reference/api.md lists the keys of `form`. InputError if one is wrong.
void pack_written_problem(const Setting& form, const Languages& languages, const Fd& file);

}  // namespace spar::online
