#include "store/last_failure.hpp"

#include "support/fs/files.hpp"
#include "support/hash.hpp"

namespace spar {
namespace {

std::string failure_key_of(const fs::path& source) {
  return digest({"last failure", fs::weakly_canonical(source)});
}

}  // namespace

std::optional<LastFailure> LastFailure::of(const fs::path& source, const Cache& cache) {
  const std::optional<Cache::Entry> entry = cache.find(failure_key_of(source));
  if (!entry) return std::nullopt;
  return LastFailure{read_file(entry->folder / "problem"), read_file(entry->folder / "name"),
                     open_input(entry->folder / "input")};
}

void LastFailure::save_for(const fs::path& source, const Cache& cache) const {
  const std::string key = failure_key_of(source);
  if (const std::optional<Cache::Entry> old = cache.find(key)) cache.discard(*old);
  const auto fill = [&](const fs::path& folder) {
    write_file(folder / "problem", problem);
    write_file(folder / "name", name);
    write_whole(folder / "input", [&](const Fd& file) { copy_content(input, file); });
  };
  cache.obtain(key, fill, Cache::Trimming::kLater);
}

}  // namespace spar
