find_package(Boost 1.74 CONFIG REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
set(gss_need REQUIRED)
include(${CMAKE_CURRENT_LIST_DIR}/LinkedLibraries.cmake)
set(gss_libraries ${gss_linked_targets})
set(gss_program_linking "")

# Loading shared libraries takes longer than solving a small instance. A library that is given by its name alone is
# static for the programs, and stays shared for a caller of gss::gss.
if(GSS_STATIC AND NOT GSS_SANITISE AND NOT GSS_SANITISE_THREADS)
    include(CheckSourceCompiles)
    set(CMAKE_REQUIRED_LINK_OPTIONS -static-pie)
    set(CMAKE_REQUIRED_LIBRARIES boost_program_options expat nauty nettle z zstd)
    check_source_compiles(CXX "#include <nettle/sha2.h>\n#include <zlib.h>\nint main() { return *zlibVersion(); }"
                          GSS_LINKS_STATICALLY)
    unset(CMAKE_REQUIRED_LINK_OPTIONS)
    unset(CMAKE_REQUIRED_LIBRARIES)
    if(GSS_LINKS_STATICALLY)
        set(gss_libraries expat nauty nettle z zstd)
        set(gss_program_linking -static-pie)
    endif()
endif()
