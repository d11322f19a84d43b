#pragma once

#include "clique/cover.hh"
#include "gss/bits/bit_set.hh"
#include "maximal/count_proof.hh"

#include <span>

GSS_BEGIN_TARGET
namespace gss::maximal::inline GSS_TARGET {

/// Compiles away. CountProof says what the events mean.
struct Unobserved {
    /// What the observer needs to know of a vertex outside the matrix.
    struct Name {
        Name() = default;
        explicit Name(Vertex /*v*/) {}
    };

    void branch(Vertex /*v*/) {}
    void backtrack() {}
    void solution() {}
    void pivot(Name /*u*/) {}
    void too_few() {}

    template <unsigned W>
    void coloured(std::span<const bits::BitSet<W>> /*classes*/, const Vertex* /*vertices*/)
    {
    }
};

class Certifying {
public:
    using Name = Vertex;

    explicit Certifying(CountProof& proof) : proof_(proof) {}

    void branch(Vertex v) { proof_.branch(v); }
    void backtrack() { proof_.backtrack(); }
    void solution() { proof_.solution(); }
    void pivot(Vertex u) { proof_.pivot(u); }
    void too_few() { proof_.too_few(); }

    template <unsigned W>
    [[gnu::noinline]] void coloured(std::span<const bits::BitSet<W>> classes, const Vertex* vertices)
    {
        clique::Cover cover;
        for (const bits::BitSet<W>& colour_class : classes) {
            colour_class.for_each([&](unsigned v) { cover.add_member(vertices[v]); });
            cover.end_class();
        }
        proof_.coloured(cover);
    }

private:
    CountProof& proof_;
};

} // namespace gss::maximal::inline GSS_TARGET
GSS_END_TARGET
