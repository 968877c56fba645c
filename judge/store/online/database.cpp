#include "store/online/database.hpp"

#include <fmt/format.h>

#include "store/online/schema.hpp"
#include "support/fs/files.hpp"

namespace spar::online {

Strings first_column(Rows rows) {
  Strings column;
  for (Row& row : rows) column.push_back(std::move(row.columns.front()));
  return column;
}

std::string tuple_of(std::span<const std::string> cells, Values& values) {
  Strings marks;
  for (const std::string& cell : cells) {
    values.emplace_back(cell);
    marks.push_back('$' + std::to_string(values.size()));
  }
  return '(' + join(marks, ",") + ')';
}

void Condition::add(std::string_view test, Value value) {
  values.push_back(std::move(value));
  text += " AND " + replace_all(test, "?", '$' + std::to_string(values.size()));
}

Rows Connection::query(const std::string& sql, const Values& values) {
  for (const Value& value : values) {
    const auto* text = std::get_if<std::string>(&value.content);
    if (text != nullptr && text->find('\0') != std::string::npos) {
      throw InputError("a text cannot hold a NUL character");
    }
  }
  return run(sql, values);
}

Database::Database(std::string location, Use use) : location_(std::move(location)) {
  with_connection([use](Connection& connection) {
    if (use == Use::kSharing) {
      migrate(connection, migrations());
      connection.prepare_for_sharing();
    } else if (version_of(connection, migrations().size()) == 0) {
      throw InputError("that database is empty, so there is nothing to copy");
    }
  });
}

Rows Database::query(const std::string& sql, const Values& values) {
  Rows rows;
  with_connection([&](Connection& connection) { rows = connection.query(sql, values); });
  return rows;
}

Rows Database::write(const std::string& sql, const Values& values) {
  Rows rows;
  transaction(Access::kWrite,
              [&](Connection& connection) { rows = connection.query(sql, values); });
  return rows;
}

void Database::transaction(Access access, const std::function<void(Connection&)>& work) {
  // SQLite has one writer at a time and no line to wait in, so an unlucky one would wait long.
  std::unique_lock line(writers_, std::defer_lock);
  if (access != Access::kRead && !is_url(location_)) line.lock();
  try {
    with_connection([&](Connection& connection) {
      connection.begin(access);
      work(connection);
      connection.query("COMMIT");
    });
  } catch (const StoreUnavailable&) {
    if (access != Access::kRead) has_refused_write_ = true;
    throw;
  }
}

void Database::require_health() {
  if (!is_url(location_) && !has_room(location_, mebibytes(1)))
    throw StoreUnavailable("the disk that holds the database is full");
  now();
  if (!has_refused_write_.exchange(false)) return;
  // A small write may still find a gap on a full disk, and a new table cannot.
  transaction(Access::kWriteLoosely, [](Connection& sql) {
    sql.query("CREATE TABLE spar_probe AS SELECT 1 AS one");
    sql.query("DROP TABLE spar_probe");
  });
}

Time Database::now() { return Time(Span(query("SELECT {now}").front().number())); }

std::string Database::setting(const std::string& name) {
  return join(first_column(query("SELECT value FROM settings WHERE name = $1", {name})), "");
}

void Database::set(const std::string& name, const std::string& value) {
  write("INSERT INTO settings VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = $2",
        {name, value});
}

void Database::finish_writing() {
  if (is_url(location_)) return;
  writers_.lock();
  with_connection(&Connection::checkpoint);
}

std::unique_ptr<Connection> Database::connect() const {
  if (!is_url(location_)) return connect_to_sqlite(location_);
  const std::string scheme = location_.substr(0, location_.find("://"));
  if (is_one_of(scheme, {"postgresql", "postgres"})) return connect_to_postgres(location_);
  throw InputError(
      fmt::format("a database is a SQLite file's path or a postgresql:// URL, not {}://", scheme));
}

void Database::with_connection(const std::function<void(Connection&)>& work) {
  std::unique_ptr<Connection> connection = take_idle();
  if (!connection) connection = connect();
  work(*connection);
  const std::lock_guard lock(mutex_);
  idle_.push_back(std::move(connection));
}

std::unique_ptr<Connection> Database::take_idle() {
  const std::lock_guard lock(mutex_);
  while (!idle_.empty()) {
    std::unique_ptr<Connection> connection = std::move(idle_.back());
    idle_.pop_back();
    if (connection->is_alive()) return connection;
  }
  return nullptr;
}

}  // namespace spar::online
