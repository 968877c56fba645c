foreach(file languages/languages.json languages/shape_reading.json languages/python_path.py
             compile/memory_watch.c)
  get_filename_component(name ${file} NAME_WE)
  file(READ ${file} ${name})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
endforeach()
configure_file(built_in_texts.hpp.in built_in_texts.hpp @ONLY)

find_sources(sources)
add_library(spar_toolchain ${sources})
target_include_directories(spar_toolchain PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/..)
target_link_libraries(spar_toolchain PUBLIC spar_sandbox)
