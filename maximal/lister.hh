#pragma once

#include "clique/orientation.hh"
#include "gss/bits/isa.hh"
#include "gss/certificate.hh"

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace gss::maximal {

class CountProof;

/// The cliques that are sought.
struct Problem {
    Problem(Graph undirected, CliqueKind its_kind, std::size_t least, Vertex first_sought, run::Watch& watch)
        : graph(std::move(undirected)), kind(its_kind), min_size(least), excluded(first_sought),
          peeling(clique::peel_all(graph, excluded, watch)), orientation(graph, peeling, 0, watch)
    {
    }

    Graph graph;

    /// With `maximum`, no clique has more than `min_size` vertices.
    CliqueKind kind;
    std::size_t min_size;

    /// So many of the first vertices may extend a clique, but are in none that is sought. They are peeled
    /// first.
    Vertex excluded;

    clique::Peeling peeling;
    clique::Orientation orientation;
};

/// What one thread has found and done.
struct Tally {
    /// Long enough for every size.
    std::vector<std::uint64_t> sizes;

    std::function<void(std::span<const Vertex>)> on_clique{};
    std::uint64_t nodes = 0;
};

/// The bit-parallel search, of which there is one for each instruction set. All of them take the same steps.
class Lister {
public:
    Lister() = default;
    Lister(const Lister&) = delete;
    Lister& operator=(const Lister&) = delete;
    virtual ~Lister() = default;

    /// Finds the cliques whose first vertex in the peeling is at that place.
    virtual void list_from(std::size_t at) = 0;
};

/// kernel.cc defines this once for each instruction set up to AVX2. The proof, if there is one, hears the
/// search.
template <bits::Isa>
std::unique_ptr<Lister> make_lister(const Problem& problem, Tally& tally, CountProof* proof,
                                    run::Watch& watch);

template <>
std::unique_ptr<Lister> make_lister<bits::Isa::plain>(const Problem&, Tally&, CountProof*, run::Watch&);
template <>
std::unique_ptr<Lister> make_lister<bits::Isa::avx2>(const Problem&, Tally&, CountProof*, run::Watch&);

} // namespace gss::maximal
