add_library(spar_problem
  cases.cpp catalog.cpp folder_format.cpp generate.cpp own_format.cpp problem.cpp statement.cpp
  verdict.cpp)
target_link_libraries(spar_problem PUBLIC spar_toolchain)
