set(GSS_TARGETS PLAIN)
if(GSS_SANITISE_THREADS)
    add_compile_definitions(GSS_PLAIN_ONLY)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
    list(APPEND GSS_TARGETS AVX2 AVX512)
endif()

# Compiles a source once for each instruction set, into `owner`. See gss/bits/target.hh.
function(gss_add_kernel owner source)
    if(GSS_LINT AND owner STREQUAL gss)
        set(GSS_TARGETS PLAIN) # all that differs between them is in gss/bits, which a test includes for each
    endif()
    foreach(target IN LISTS GSS_TARGETS)
        string(MAKE_C_IDENTIFIER "${source}_${target}" kernel)
        add_library(${kernel} OBJECT ${source})
        target_compile_definitions(${kernel} PRIVATE GSS_TARGET_${target})
        target_link_libraries(${kernel} PRIVATE ${ARGN})
        target_compile_options(${kernel} PRIVATE $<TARGET_PROPERTY:${owner},COMPILE_OPTIONS>)
        target_sources(${owner} PRIVATE $<TARGET_OBJECTS:${kernel}>)
    endforeach()
endfunction()

# For a kernel that has no code of its own for AVX-512, where a third copy would lengthen every build.
function(gss_add_kernel_up_to_avx2 owner source)
    list(REMOVE_ITEM GSS_TARGETS AVX512)
    gss_add_kernel(${owner} ${source})
endfunction()
