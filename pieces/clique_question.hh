#pragma once

#include "clique/model.hh"
#include "pieces/question.hh"

namespace gss::pieces {

/// What a cube leaves of a graph: the vertices that can join those that it chooses.
struct Part {
    /// With their weights, if those matter. In a count of maximal cliques the first `excluded` are those that
    /// the cube leaves out, since they may still extend a clique. Otherwise they are gone. The rest keep
    /// their order.
    Graph graph;
    Vertex excluded = 0;

    /// For each, its vertex in the whole graph.
    std::vector<Vertex> origin{};
    std::vector<std::int64_t> weights{};

    std::vector<Vertex> chosen{};

    /// Their number, or their weight.
    Score chosen_score = 0;

    /// What a clique here must score for the whole to beat the bound.
    [[nodiscard]] std::uint64_t need(Score bound) const;
};

/// A largest clique, a heaviest one, or a count. A piece is the same question about its part.
class CliqueQuestion final : public Question {
public:
    CliqueQuestion(const proof::Manifest& manifest, const Graph& input, const std::string& path,
                   run::Watch& watch);

    void check(const Piece& piece, const proof::Paths& paths, run::Watch& watch) const override;

    [[nodiscard]] Part part_under(const Cube& cube, run::Watch& watch) const;

    /// It refers to the part's weights.
    [[nodiscard]] clique::Model model_of(const Part& part, Score bound, bool is_compact) const;

    /// Undirected. In a count, the complement has been taken.
    Graph graph;
    bool complement = false;
    bool is_weighted = false;
    bool is_maximal = false;
    std::vector<std::int64_t> weights;
};

} // namespace gss::pieces
