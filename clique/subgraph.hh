#pragma once

#include "gss/bits/bit_set.hh"
#include "gss/bits/buffer.hh"
#include "gss/bits/submatrix.hh"
#include "gss/run/watch.hh"

#include <algorithm>
#include <array>
#include <memory>
#include <tuple>
#include <utility>

GSS_BEGIN_TARGET
namespace gss::clique::inline GSS_TARGET {

using bits::BitSet;
using bits::Buffer;
using bits::Position;
using bits::Word;
using bits::word_bits;

/// Some vertices of a dense problem, numbered by their positions in an order of their own.
template <unsigned W>
struct Subgraph {
    /// For each position, those that it is not adjacent to, without itself.
    const BitSet<W>* non_neighbours;

    /// For each position, the one that the same vertex has in the whole dense problem.
    const Position* origin;
};

/// The work of one operation on sets of this width, with the loop around it.
template <unsigned W>
inline constexpr run::Work set_work = 2 + W / 4;

/// The widths that the search is compiled for. Little time is spent in the wide ones, so they are few.
inline constexpr std::array widths{1U, 2U, 4U, 8U, 16U, 64U, 512U};
inline constexpr unsigned widest = widths.back();

consteval unsigned wider(unsigned width)
{
    return *std::ranges::upper_bound(widths, width);
}

consteval unsigned narrower(unsigned width)
{
    return width == 1 ? 1 : *(std::ranges::lower_bound(widths, width) - 1);
}

/// Calls `use.operator()<W>()` with the least width from `W` to `Most` that holds `size` positions.
template <unsigned Most, unsigned W = 1, class Use>
void with_width(unsigned size, const Use& use)
{
    if constexpr (W < Most)
        if (size > BitSet<W>::capacity)
            return with_width<Most, wider(W)>(size, use);
    use.template operator()<W>();
}

/// One T<W> for each width that `with_width` chooses for up to `vertices` positions.
template <template <unsigned> class T>
class EachWidth {
public:
    template <class... Arguments>
    explicit EachWidth(unsigned vertices, Arguments&... arguments)
    {
        for (unsigned size = 0; size <= vertices;)
            with_width<widest>(size, [&]<unsigned W>() {
                std::get<std::unique_ptr<T<W>>>(items_) =
                    std::make_unique<T<W>>(std::min(vertices, BitSet<W>::capacity), arguments...);
                size = BitSet<W>::capacity + 1;
            });
    }

    template <unsigned W>
    T<W>& at()
    {
        return *std::get<std::unique_ptr<T<W>>>(items_);
    }

private:
    template <std::size_t... I>
    static std::tuple<std::unique_ptr<T<widths[I]>>...> items_for(std::index_sequence<I...>);

    decltype(items_for(std::make_index_sequence<widths.size()>())) items_;
};

} // namespace gss::clique::inline GSS_TARGET
GSS_END_TARGET
