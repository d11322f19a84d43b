#pragma once

#include "clique/dense.hh"
#include "clique/incumbent.hh"
#include "gss/run/watch.hh"
#include "mcs/incumbent.hh"
#include "mcs/partial_mapping.hh"
#include "mcs/partition.hh"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace gss::mcs {

/// The association graph of a node: its vertices are the live pairs, adjacent if both can be mapped. Its
/// cliques are the ways to extend the node's mapping, connected or not, and the clique solver finds them.
class Association final : private clique::AdjacencySource {
public:
    /// Throws InputError if the root has too many pairs for the clique solver.
    Association(const Problem& problem, std::uint64_t seed, unsigned threads, run::Watch& watch);

    /// The root's pairs, counting an edge's two ways round wherever it might have two.
    static std::uint64_t most_pairs(const Problem& problem);

    /// Turns to a node.
    void load(const Partition& partition, const PartialMapping& mapping);

    /// Whether the node can be extended by `need` pairs, which is at least 1.
    bool has_clique(int need);

    /// Offers the node's mapping with its largest extension, if that adds at least `need` pairs. With
    /// `any_will_do`, the first that does. If it is stopped, it offers the best so far.
    void extend(int need, bool any_will_do, Incumbent& incumbent);

    /// After either has found nothing: shows that to the certifier.
    void refute(clique::Certifier& certifier) { solver_->refute(certifier); }

    [[nodiscard]] std::span<const Pair> pairs() const { return pairs_; }

    [[nodiscard]] bool adjacent(Vertex i, Vertex j) const
    {
        return ((matrix_[i * stride_ + j / 64] >> (j % 64)) & 1) != 0;
    }

    [[nodiscard]] std::uint64_t nodes() const { return solver_->nodes(); }

private:
    void join_vertex_pairs(std::size_t i);
    void join_edge_pairs(std::size_t i);
    void write_row(std::size_t i, std::span<std::uint64_t> row) override;
    void solve();

    const Problem& problem_;
    run::Watch& watch_;
    clique::Incumbent clique_{{}};
    std::unique_ptr<clique::DenseSolver> solver_;

    Classes classes_;
    std::vector<Pair> mapped_;
    std::vector<Pair> pairs_;
    std::vector<Vertex> numbers_;
    std::vector<std::uint64_t> matrix_;
    std::size_t stride_ = 0;

    /// While a row is made: the kind of link from its pair to each item.
    std::vector<std::uint64_t> kinds_[2];
};

} // namespace gss::mcs
