add_library(spar_json judging.cpp practice.cpp reading.cpp study.cpp tools.cpp verifying.cpp)
target_link_libraries(spar_json PUBLIC spar_study spar_store)
optimise_lightly(spar_json)
