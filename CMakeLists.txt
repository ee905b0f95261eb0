# Just the library, for FetchContent and add_subdirectory. The Makefile builds everything else.
cmake_minimum_required(VERSION 3.16)
file(STRINGS include/twosat/version.h version_line REGEX "kVersion")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(twosat VERSION ${version} LANGUAGES CXX)

find_package(Threads REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS src/*.cc src/*/*.cc)
add_library(twosat STATIC ${sources})
add_library(twosat::twosat ALIAS twosat)
set_target_properties(twosat PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(twosat PUBLIC include PRIVATE src)
target_compile_features(twosat PUBLIC cxx_std_20)
target_link_libraries(twosat PUBLIC Threads::Threads)
