# The targets of `make install`. CMake's own installation generates this file.
if(NOT TARGET twosat::twosat)
  get_filename_component(_twosat_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." REALPATH)
  add_library(twosat::twosat STATIC IMPORTED)
  set_target_properties(twosat::twosat PROPERTIES
    IMPORTED_LOCATION "${_twosat_prefix}/lib/libtwosat.a"
    INTERFACE_INCLUDE_DIRECTORIES "${_twosat_prefix}/include"
    INTERFACE_COMPILE_FEATURES cxx_std_20
    INTERFACE_LINK_LIBRARIES Threads::Threads)
  add_executable(twosat::cli IMPORTED)
  set_target_properties(twosat::cli PROPERTIES IMPORTED_LOCATION "${_twosat_prefix}/bin/twosat")
  add_executable(twosat::project3 IMPORTED)
  set_target_properties(twosat::project3 PROPERTIES IMPORTED_LOCATION "${_twosat_prefix}/bin/project3")
  unset(_twosat_prefix)
endif()
