# Only the parsers and what they call: the searches would take minutes to compile under the sanitisers.
get_target_property(sources gss SOURCES)
list(FILTER sources INCLUDE REGEX "^gss/|^clausal/(clauses|database|read|trimmer)|/(claim|coordinates|definition|model|table|connection)\\.cc$")
list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/)

add_executable(gss_fuzz main.cc targets.cc ${sources})
target_compile_definitions(gss_fuzz PRIVATE ZLIB_CONST GSS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(gss_fuzz PRIVATE Boost::headers nlohmann_json::nlohmann_json ${gss_libraries})
target_link_options(gss_fuzz PRIVATE -fsanitize=fuzzer)
set_target_properties(gss_fuzz PROPERTIES UNITY_BUILD ${GSS_UNITY} UNITY_BUILD_BATCH_SIZE 12)
