# The programs project3 and twosat. Sets `programs` to their targets, or to none if a library is
# missing.

set(TWOSAT_PROGRAMS AUTO CACHE STRING
  "Whether to build project3 and twosat: ON, OFF, or AUTO for if their libraries are installed")
set(programs)
if(NOT TWOSAT_PROGRAMS)
  return()
endif()

set(missing)
set(header_folders)
find_package(Boost QUIET CONFIG COMPONENTS filesystem)
if(NOT TARGET Boost::filesystem)
  list(APPEND missing Boost.Filesystem)
endif()
# libarchive and zlib are not linked: see support/lazy_libraries.h.
foreach(header CLI/CLI.hpp nlohmann/json.hpp archive.h zlib.h boost/graph/adjacency_list.hpp)
  string(MAKE_C_IDENTIFIER TWOSAT_FOLDER_OF_${header} folder)
  find_path(${folder} ${header} PATHS /opt/homebrew/opt/libarchive/include /usr/local/opt/libarchive/include)
  if(${folder})
    list(APPEND header_folders ${${folder}})
  else()
    list(APPEND missing ${header})
  endif()
endforeach()
if(missing)
  list(JOIN missing ", " missing)
  set(problem "The programs need ${missing}. docs/installing.md names the packages.")
  if(NOT TWOSAT_PROGRAMS STREQUAL AUTO)
    message(FATAL_ERROR "${problem}")
  endif()
  message(WARNING "${problem} Only the library is built.")
  return()
endif()
include_directories(SYSTEM ${header_folders})

# Only some timetables need CaDiCaL.
find_path(TWOSAT_FOLDER_OF_CADICAL cadical.hpp)
find_library(TWOSAT_CADICAL cadical)
set(cadical)
if(TWOSAT_FOLDER_OF_CADICAL AND TWOSAT_CADICAL)
  include_directories(SYSTEM ${TWOSAT_FOLDER_OF_CADICAL})
  set(cadical ${TWOSAT_CADICAL})
else()
  add_compile_definitions(TWOSAT_NO_CADICAL)
endif()

# As in scripts/objects.mk and scripts/windows.mk.
set(support_objects)
if(WIN32)
  set(system windows)
  set(tools tools/cli tools/explain tools/web)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
  enable_language(RC)
  list(APPEND support_objects support/windows/utf8.rc)
else()
  set(system posix)
  file(GLOB tools CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} tools/*/*.cc)
  list(TRANSFORM tools REPLACE "/[^/]*$" "")
  list(REMOVE_DUPLICATES tools)
endif()

twosat_add_unit(support_objects support support/*.cc support/${system}/*.cc)
set(tool_objects)
foreach(folder check ${tools})
  twosat_add_unit(tool_objects ${folder} ${folder}/*.cc ${folder}/${system}/*.cc)
endforeach()

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS support/embedded_files.txt)
file(STRINGS support/embedded_files.txt patterns)
file(GLOB embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${patterns})
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/embedded.cc
  COMMAND ${CMAKE_COMMAND} "-DFILES=${embedded}" -DOUTPUT=${PROJECT_BINARY_DIR}/embedded.cc
    -P scripts/cmake/embed.cmake
  DEPENDS scripts/cmake/embed.cmake ${embedded} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)

add_executable(project3 Main.cc SatSolver.cc ${support_objects})
target_link_libraries(project3 PRIVATE Boost::filesystem)

# The library has the target name twosat.
add_executable(twosat_cli ${support_objects} ${tool_objects} ${PROJECT_BINARY_DIR}/embedded.cc)
set_target_properties(twosat_cli PROPERTIES OUTPUT_NAME twosat EXPORT_NAME cli)
target_link_libraries(twosat_cli PRIVATE ${cadical})

set(programs project3 twosat_cli)
foreach(program ${programs})
  target_include_directories(${program} PRIVATE .)
  target_link_libraries(${program} PRIVATE twosat ${CMAKE_DL_LIBS})
endforeach()
