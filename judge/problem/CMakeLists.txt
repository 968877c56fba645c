add_library(spar_problem
  case_names.cpp cases.cpp catalog.cpp companion.cpp digests.cpp folder_format.cpp generate.cpp
  label.cpp other_formats.cpp own_format.cpp package/data.cpp package/export.cpp
  package/package.cpp package/parts.cpp package/submissions.cpp package/unmade_cases.cpp
  problem.cpp programs.cpp scaffold.cpp shelf.cpp starter.cpp statement.cpp tex.cpp validators.cpp
  verdict.cpp)
target_link_libraries(spar_problem PUBLIC spar_toolchain)
