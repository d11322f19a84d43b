#pragma once

#include <string_view>

namespace gss::bits {

/// The instruction sets that the kernels are compiled for, from the lowest up.
enum class Isa { plain, avx2, avx512 };

/// The highest one that this processor runs.
Isa best_isa();

/// `best_isa()`, or the lower one that the environment variable GSS_ISA names.
/// Throws InputError if it names none.
Isa chosen_isa();

/// Returns `make.operator()<chosen_isa()>()`, or for a kernel that is not compiled that far, the one for
/// `Highest`.
template <Isa Highest = Isa::avx512, class Make>
auto with_chosen_isa(const Make& make)
{
#if defined(__x86_64__) && !defined(GSS_PLAIN_ONLY)
    const Isa isa = chosen_isa();
    if (isa == Isa::avx512)
        return make.template operator()<Highest>();
    if (isa == Isa::avx2)
        return make.template operator()<Isa::avx2>();
#endif
    return make.template operator()<Isa::plain>();
}

std::string_view name_of(Isa isa);

} // namespace gss::bits
