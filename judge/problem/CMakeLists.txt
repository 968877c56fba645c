file(READ formats/dmoj/run_checker.py run_checker)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS formats/dmoj/run_checker.py)
configure_file(formats/dmoj/run_checker.hpp.in formats/dmoj/run_checker.hpp @ONLY)

find_sources(sources EXCEPT ^scaffold/)
add_library(spar_problem ${sources})
target_include_directories(spar_problem PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/..)
target_link_libraries(spar_problem PUBLIC spar_shape spar_toolchain)
