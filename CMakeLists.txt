# For IDEs and package managers; the Makefile is the main build, and the one that has the tests.
# Within another project, as with FetchContent, this builds only the library.
cmake_minimum_required(VERSION 3.16)
file(STRINGS include/twosat/version.h version_line REGEX "kVersion")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(twosat VERSION ${version} LANGUAGES CXX)

set(probe ${CMAKE_CURRENT_BINARY_DIR}/requirements.cc)
file(WRITE ${probe} "#include \"${CMAKE_CURRENT_SOURCE_DIR}/include/twosat/detail/requirements.h\"\nint main() {}\n")
try_compile(TWOSAT_COMPILER_IS_RECENT ${CMAKE_CURRENT_BINARY_DIR} ${probe} CXX_STANDARD 20)
if(NOT TWOSAT_COMPILER_IS_RECENT)
  message(FATAL_ERROR "twosat needs GCC 11, or clang 14 with that GCC's library or libc++ 16, or a later version.")
endif()

find_package(Threads REQUIRED)

# Compiles the files that match the patterns as one unit, for the reason that scripts/objects.mk
# gives, and appends the object to a list.
function(twosat_add_unit list name)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  list(REMOVE_ITEM sources ${PROJECT_SOURCE_DIR}/tools/cli/main.cc)
  string(MAKE_C_IDENTIFIER twosat/${name} target)
  add_library(${target} OBJECT ${sources})
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PRIVATE . include src)
  target_compile_features(${target} PRIVATE cxx_std_20)
  target_link_libraries(${target} PRIVATE Threads::Threads)
  set(${list} ${${list}} $<TARGET_OBJECTS:${target}> PARENT_SCOPE)
endfunction()

set(library_objects)
foreach(folder src src/base src/core src/fast src/text src/io src/queries)
  twosat_add_unit(library_objects ${folder} ${folder}/*.cc)
endforeach()
add_library(twosat STATIC ${library_objects})
add_library(twosat::twosat ALIAS twosat)
target_include_directories(twosat PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
target_compile_features(twosat PUBLIC cxx_std_20)
target_link_libraries(twosat PUBLIC Threads::Threads)

if(NOT CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  return()
endif()
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
include(scripts/cmake/programs.cmake)
include(scripts/cmake/install.cmake)
