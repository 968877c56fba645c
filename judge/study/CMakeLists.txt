add_library(spar_study comparison.cpp mutants.cpp mutation.cpp reach.cpp trace.cpp)
target_link_libraries(spar_study PUBLIC spar_diagnose PRIVATE kmp)
