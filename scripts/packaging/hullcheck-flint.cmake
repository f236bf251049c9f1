# Defines hullcheck::flint if FLINT 2 is installed with Arb and Calcium. None has a CMake or
# pkg-config file in Debian.
find_path(HULLCHECK_CALCIUM_HEADERS calcium/qqbar.h)
find_library(HULLCHECK_CALCIUM calcium)
find_library(HULLCHECK_ARB NAMES flint-arb arb)
find_library(HULLCHECK_FLINT flint)
if(HULLCHECK_CALCIUM_HEADERS AND HULLCHECK_CALCIUM AND HULLCHECK_ARB AND HULLCHECK_FLINT
   AND NOT TARGET hullcheck::flint)
  add_library(hullcheck::flint INTERFACE IMPORTED)
  target_include_directories(hullcheck::flint INTERFACE "${HULLCHECK_CALCIUM_HEADERS}")
  target_link_libraries(hullcheck::flint INTERFACE
    "${HULLCHECK_CALCIUM}" "${HULLCHECK_ARB}" "${HULLCHECK_FLINT}" gmp)
endif()
