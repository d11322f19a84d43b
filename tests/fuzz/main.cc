// libFuzzer's entry. The environment variable GSS_FUZZ_TARGET chooses the parser.

#include "tests/fuzz/targets.hh"

#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    static const char* const target = std::getenv("GSS_FUZZ_TARGET");
    gss::test::fuzz(target != nullptr ? target : "auto", {reinterpret_cast<const char*>(bytes), size});
    return 0;
}
