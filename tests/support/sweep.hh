#pragma once

#include "gss/bits/isa.hh"
#include "tests/support/files.hh"

#include <gtest/gtest.h>

#include <cstdlib>
#include <string>

namespace gss::test {

/// GSS_SWEEP_STRIDE=N runs every Nth graph, for builds that are many times slower.
inline unsigned stride()
{
    const char* const text = std::getenv("GSS_SWEEP_STRIDE");
    return text == nullptr ? 1 : static_cast<unsigned>(std::stoul(text));
}

/// Checks the seeds from 0, until one fails. GSS_SWEEP_ROUNDS=N makes them N times as many.
template <class Check>
void sweep_seeds(unsigned count, const Check& check)
{
    const char* const factor = std::getenv("GSS_SWEEP_ROUNDS");
    const auto end = count * (factor == nullptr ? 1 : std::stoul(factor));
    for (unsigned seed = 0; seed < end && !testing::Test::HasFailure(); seed += stride())
        check(seed);
}

class ForcedIsa {
public:
    explicit ForcedIsa(bits::Isa isa) { setenv("GSS_ISA", std::string(name_of(isa)).c_str(), 1); }
    ForcedIsa(const ForcedIsa&) = delete;
    ForcedIsa& operator=(const ForcedIsa&) = delete;
    ~ForcedIsa() { unsetenv("GSS_ISA"); }
};

/// Calls `solve(options)` on each instruction set. VeriPB checks the plain path's proof, and the other paths
/// must write the same one, byte for byte.
template <class Options, class Solve>
void prove_on_each_isa(Options options, const Solve& solve)
{
    const Folder folder;
    options.prove = folder / "c";
    std::string checked_proof;
    for (const bits::Isa isa : {bits::Isa::plain, bits::Isa::avx2, bits::Isa::avx512}) {
        if (isa > bits::best_isa())
            break;
        SCOPED_TRACE(name_of(isa));
        const ForcedIsa forced(isa);
        options.verify = isa == bits::Isa::plain;
        EXPECT_NO_THROW(EXPECT_EQ(solve(options).verified, options.verify));
        if (options.verify)
            checked_proof = folder.read("c.pbp");
        else
            EXPECT_TRUE(folder.read("c.pbp") == checked_proof);
    }
}

} // namespace gss::test
