#pragma once

#include "gss/clique.hh"
#include "maximal/lister.hh"

#include <optional>

namespace gss::maximal {

/// Counts the cliques of an undirected graph, in which the complement has been taken if it was asked for. Any
/// call may end in run::Stopped. After that only the queries may be used.
class Counter {
public:
    Counter(const CliqueCountOptions& options, run::Watch& watch);

    void count(const Graph& graph);

    /// The same, without the cliques that hold one of the first `excluded` vertices. If the largest are
    /// counted, they are known to have `min_size` vertices at most.
    void count_part(const Graph& graph, Vertex excluded);

    /// After `count`: searches again, for the proof to hear.
    void refute(CountProof& proof);

    /// So far, from 0 to the largest.
    [[nodiscard]] const std::vector<std::uint64_t>& sizes() const { return sizes_; }
    [[nodiscard]] std::uint64_t nodes() const { return nodes_; }

private:
    struct Member;

    [[nodiscard]] std::size_t least_size(const Graph& graph);
    void count_all();
    void list_all();

    const CliqueCountOptions& options_;
    unsigned threads_;
    run::Watch& watch_;
    std::optional<Problem> problem_;
    std::vector<std::uint64_t> sizes_;
    std::uint64_t nodes_ = 0;
};

} // namespace gss::maximal
