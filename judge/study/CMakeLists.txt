find_sources(sources)
add_library(spar_study ${sources})
target_link_libraries(spar_study PUBLIC spar_diagnose PRIVATE kmp)
