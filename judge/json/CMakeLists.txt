add_library(spar_json judging.cpp practice.cpp reading.cpp study.cpp tools.cpp verifying.cpp)
target_link_libraries(spar_json PUBLIC spar_study spar_store)
# Nothing here is hot, and optimising the library's templates would slow the first build.
target_compile_options(spar_json PRIVATE -O0)
