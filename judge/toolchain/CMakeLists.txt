foreach(file languages.json memory_watch.c python_path.py)
  get_filename_component(name ${file} NAME_WE)
  file(READ ${file} ${name})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
endforeach()
configure_file(built_in_texts.hpp.in built_in_texts.hpp @ONLY)

add_library(spar_toolchain
  assemble.cpp bundle.cpp compiler.cpp config.cpp declarations.cpp dependencies.cpp helper_files.cpp
  java.cpp language.cpp layout.cpp lexer.cpp local_files.cpp mentions.cpp prebuilt.cpp program.cpp
  python_path.cpp recipe.cpp shims.cpp source.cpp toolchain.cpp workshop.cpp)
target_include_directories(spar_toolchain PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/..)
target_link_libraries(spar_toolchain PUBLIC spar_sandbox)
