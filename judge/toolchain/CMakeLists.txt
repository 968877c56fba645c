file(READ languages.json languages)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS languages.json)
configure_file(built_in_languages.hpp.in built_in_languages.hpp @ONLY)

add_library(spar_toolchain
  assemble.cpp bundle.cpp compiler.cpp config.cpp dependencies.cpp java.cpp language.cpp layout.cpp lexer.cpp
  local_files.cpp mentions.cpp program.cpp recipe.cpp shims.cpp source.cpp toolchain.cpp
  workshop.cpp)
target_include_directories(spar_toolchain PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/..)
target_link_libraries(spar_toolchain PUBLIC spar_sandbox)
