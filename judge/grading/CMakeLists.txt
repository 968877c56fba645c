add_library(spar_grading
  checker.cpp compare.cpp cursor.cpp grade.cpp mismatch.cpp report.cpp schedule.cpp trial.cpp
  verify.cpp)
target_link_libraries(spar_grading PUBLIC spar_problem)
