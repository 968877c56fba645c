#pragma once

#include "store/online/class_list.hpp"
#include "store/online/database.hpp"

namespace spar::online {

/// A class list that has been checked against the users that there are.
class ClassImport {
 public:
  struct Student {
    ClassList::Row row;
    /// Zero for one who is new.
    Id existing = 0;
  };

  /// InputError, which names the lines at fault. A name that is taken is one, unless
  /// `keeps_existing`: then that user only joins the group.
  ClassImport(Database& database, const ClassList& list, bool keeps_existing);

  /// Adds all of them or none, and makes up the passwords that the list lacks.
  void commit();

  const std::vector<Student>& students() const { return students_; }

 private:
  Database& database_;
  std::vector<Student> students_;
};

}  // namespace spar::online
