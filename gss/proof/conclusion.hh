#pragma once

#include <cstdint>
#include <string_view>

namespace gss::proof {

/// The VeriPB that proofs are written for and tested with.
inline constexpr std::string_view veripb_version = "3.0.2";

/// The first line of every proof, the one that ends its steps, and the last.
inline constexpr std::string_view start_of_proof = "pseudo-Boolean proof version 3.0";
inline constexpr std::string_view no_output = "output NONE;";
inline constexpr std::string_view end_of_proof = "end pseudo-Boolean proof;";

/// What a proof says of its model.
struct Conclusion {
    enum class Kind { satisfiable, unsatisfiable, bounds };

    Kind kind;

    /// With `bounds`: the least value of the objective lies between these.
    std::uint64_t lower = 0;
    std::uint64_t upper = 0;
};

} // namespace gss::proof
