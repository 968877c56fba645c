#pragma once

#include <concepts>
#include <memory>
#include <variant>

#include "store/online/clock.hpp"
#include "support/error.hpp"
#include "support/fs/fd.hpp"
#include "support/text.hpp"

namespace spar::online {

using Id = std::int64_t;

/// What fills a $1 in a statement.
struct Value {
  Value(std::string text) : content(std::move(text)) {}
  Value(const char* text) : content(text) {}
  template <std::integral Number>
  Value(Number number) : content(static_cast<std::int64_t>(number)) {}
  Value(Span span) : content(span.count()) {}
  Value(Time time) : Value(time.time_since_epoch()) {}

  std::variant<std::int64_t, std::string> content;
};
using Values = std::vector<Value>;

/// A NULL reads as an empty text, or as zero.
struct Row {
  Strings columns;

  /// Reads the first columns, one into each field.
  template <typename... Fields>
  void unpack(Fields&... fields) const {
    std::size_t column = 0;
    (read(columns.at(column++), fields), ...);
  }
  std::int64_t number(std::size_t column = 0) const { return number_in(columns.at(column)); }

 private:
  static std::int64_t number_in(const std::string& text) {
    return text.empty() ? 0 : std::stoll(text);
  }
  static void read(const std::string& text, std::string& field) { field = text; }
  static void read(const std::string& text, Span& field) { field = Span(number_in(text)); }
  static void read(const std::string& text, Time& field) { field = Time(Span(number_in(text))); }
  template <std::integral Number>
  static void read(const std::string& text, Number& field) {
    field = static_cast<Number>(number_in(text));
  }
};
using Rows = std::vector<Row>;

Strings first_column(Rows rows);

/// Such as "($3,$4)", for cells that it appends to `values`.
std::string tuple_of(std::span<const std::string> cells, Values& values);

/// A WHERE clause that is put together from parts.
struct Condition {
  std::string text = "1 = 1";
  Values values{};

  /// Each ? in `test` stands for the value.
  void add(std::string_view test, Value value);
};

/// The database cannot be reached for now, or asks for the transaction to be run again.
class StoreUnavailable : public JudgeError {
 public:
  using JudgeError::JudgeError;
};

enum class Access {
  /// Sees one moment.
  kRead,
  /// Is on the disk once it is committed.
  kWrite,
  /// May be lost in a power cut, and waits for no disk.
  kWriteLoosely,
};

/// One thread's way to SQLite or to PostgreSQL. Statements are written once for both, and these
/// words stand for what differs: {now}, {id} for the type of a key that counts up and is never used
/// again, and {skip_locked}.
class Connection {
 public:
  virtual ~Connection() = default;

  /// InputError if a value has a NUL, which PostgreSQL cannot hold.
  Rows query(const std::string& sql, const Values& values = {});
  virtual void begin(Access access) = 0;
  /// Tells every listener, in any process, if and when the transaction commits.
  virtual void notify(const std::string& topic) = 0;
  virtual void start_listening() = 0;
  /// The topics since the last call. If there are none, it waits up to `patience` for one.
  virtual Strings listen(Span patience) = 0;
  virtual bool is_alive() = 0;

  virtual Strings tables() = 0;
  virtual Strings columns_of(const std::string& table) = 0;
  /// Keeps others who ask from going on until the transaction ends.
  virtual void lock_schema() = 0;
  /// Moves all that has been committed into the database's own file, if it is one.
  virtual void checkpoint() {}
  /// Called once the database is known to be the judge's own.
  virtual void prepare_for_sharing() {}
  /// Lets a table's {id} go on after the rows that were copied into it.
  virtual void continue_ids(const std::string& /*table*/) {}

 private:
  virtual Rows run(const std::string& sql, const Values& values) = 0;
};

std::unique_ptr<Connection> connect_to_sqlite(const fs::path& file);
std::unique_ptr<Connection> connect_to_postgres(const std::string& url);

}  // namespace spar::online
