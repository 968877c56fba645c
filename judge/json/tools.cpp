// The documents of errors, and of the commands that move files or inspect the installation.

#include "json/common.hpp"
#include "sandbox/host.hpp"

namespace spar::json {
namespace {

Json from_saved(const SavedCase& saved) {
  return {{"problem", saved.owner},
          {"name", saved.files.name},
          {"input_file", saved.files.input.string()},
          {"answer_file", saved.files.answer.string()}};
}

Json from_finding(const PartStatus& finding) {
  return {{"name", finding.name}, {"ok", finding.works}, {"detail", finding.detail}};
}

}  // namespace

std::string error(const std::string& message) { return document({{"error", printable(message)}}); }

std::string fields(const std::map<std::string, std::string>& texts) { return document(texts); }

std::string saved(const std::vector<SavedCase>& cases, bool were_cleared) {
  return document({{were_cleared ? "cleared" : "saved", array_of(cases, from_saved)}});
}

std::string gen(const Problem& problem, const fs::path& folder, const Strings& names) {
  return document({{"problem", problem.name}, {"folder", folder.string()}, {"cases", names}});
}

std::string exported(const Problem& problem, const fs::path& folder) {
  return document({{"problem", problem.name}, {"folder", folder.string()}});
}

std::string received(const Strings& folders) { return document({{"folders", folders}}); }

std::string doctor(const DoctorReport& report, const Places& places) {
  return document({{"ok", report.in_force.has_value()},
                   {"sandbox", to_string(report.in_force.value_or(Confinement::kNone))},
                   {"confinements", array_of(report.confinements, from_finding)},
                   {"protections", report.protections},
                   {"languages", array_of(report.languages, from_finding)},
                   {"warnings", report.warnings},
                   {"cache", places.cache.string()},
                   {"data", places.data.string()},
                   {"config_file", places.config_file.string()}});
}

std::string created(const fs::path& folder, const Strings& files) {
  return document({{"folder", folder.string()}, {"files", files}});
}

std::string bundled(const std::string& source, const fs::path& file) {
  return document({{"source", source}, {"file", file.empty() ? Json() : Json(file.string())}});
}

}  // namespace spar::json
