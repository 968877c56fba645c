find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(Threads REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(icu REQUIRED icu-i18n)
pkg_check_modules(libpq REQUIRED libpq)
pkg_check_modules(md4c REQUIRED IMPORTED_TARGET md4c)
pkg_check_modules(pcre2 REQUIRED IMPORTED_TARGET libpcre2-8)
pkg_check_modules(seccomp REQUIRED IMPORTED_TARGET libseccomp)
pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)
pkg_check_modules(toml REQUIRED IMPORTED_TARGET tomlplusplus)

# Most of the judge waits for a disk, a database or another program, and optimising all of it would
# make the first build half as long again. Not -O0: the linker keeps one copy of each template for
# the whole program, and it may be this one.
add_compile_options($<$<CONFIG:Release>:-Og>)

# For code that goes through each byte or each value of a case, or runs beside each case.
function(optimise target level)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
endfunction()

# Every .cpp in and under the current folder, except those whose path matches EXCEPT. WITH adds a
# small layer, whose headers would take longer to compile again than its own code does.
function(find_sources variable)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "EXCEPT;WITH" "")
  set(patterns *.cpp)
  if(arg_WITH)
    list(APPEND patterns ${PROJECT_SOURCE_DIR}/judge/${arg_WITH}/*.cpp)
  endif()
  file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
  if(arg_EXCEPT)
    list(FILTER found EXCLUDE REGEX ${arg_EXCEPT})
  endif()
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

# Each uses only those above it.
add_subdirectory(support)
add_subdirectory(shape)
add_subdirectory(sandbox)
add_subdirectory(toolchain)
add_subdirectory(problem)
add_subdirectory(grading)
add_subdirectory(diagnose)
add_subdirectory(store)
add_subdirectory(json)
add_subdirectory(server)
add_subdirectory(cli)
