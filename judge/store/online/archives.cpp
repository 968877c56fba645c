#include "store/online/archives.hpp"

#include <sodium.h>

#include "support/hash.hpp"

namespace spar::online {
namespace {

constexpr Bytes kPartSize = kibibytes(192);
// Base64 lets a part be text, which is the same to both databases.
constexpr int kBase64 = sodium_base64_VARIANT_ORIGINAL;

std::string to_base64(std::string_view bytes) {
  std::vector<char> text(sodium_base64_encoded_len(bytes.size(), kBase64));
  return sodium_bin2base64(text.data(), text.size(),
                           reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(),
                           kBase64);
}

/// Empty if the text is damaged.
std::string from_base64(const std::string& text) {
  std::string bytes(text.size(), '\0');
  std::size_t size = 0;
  const int error = sodium_base642bin(reinterpret_cast<unsigned char*>(bytes.data()), bytes.size(),
                                      text.data(), text.size(), nullptr, &size, nullptr, kBase64);
  bytes.resize(error == 0 ? size : 0);
  return bytes;
}

}  // namespace

void Archives::store(const std::string& digest, const Fd& file) {
  std::vector<char> buffer(kPartSize.count);
  for (std::uint64_t part = 0, offset = 0;; ++part) {
    const std::string_view bytes = read_at(file, offset, buffer);
    if (bytes.empty()) return;
    offset += bytes.size();
    const Values values{digest, part, to_base64(bytes)};
    // The transaction that adds the version waits for the disk, and so for these too.
    database_.transaction(Access::kWriteLoosely, [&](Connection& sql) {
      sql.query(R"(
          INSERT INTO archive_parts VALUES ($1, $2, {now}, $3)
          ON CONFLICT (digest, part) DO UPDATE SET stored_at = {now}, content = $3)",
                values);
    });
  }
}

void Archives::fetch(const std::string& digest, const Fd& file) {
  for (std::uint64_t part = 0;; ++part) {
    const Rows rows = database_.query(
        "SELECT content FROM archive_parts WHERE digest = $1 AND part = $2", {digest, part});
    if (rows.empty()) break;
    write_all(file, from_base64(rows.front().columns.front()));
  }
  if (digest_of_file(file) != digest)
    throw JudgeError("the database's copy of the problem is damaged. Upload it again.");
}

std::set<std::string> Archives::current() {
  const Strings digests = first_column(database_.query(R"(
      SELECT digest FROM problem_versions JOIN problems ON name = problem
      WHERE number = version OR status = 'checking')"));
  return {digests.begin(), digests.end()};
}

void Archives::forget_unused() {
  database_.write(R"(
      DELETE FROM archive_parts
      WHERE digest NOT IN (SELECT digest FROM problem_versions) AND stored_at < {now} - $1)",
                  {Span(std::chrono::days(1))});
}

}  // namespace spar::online
