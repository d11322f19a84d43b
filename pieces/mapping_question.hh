#pragma once

#include "mcs/model.hh"
#include "pieces/question.hh"
#include "subgraph/definition.hh"

namespace gss::pieces {

/// A cube's literals are the model's own choices of vertices, or of edges.
class McsQuestion final : public Question {
public:
    McsQuestion(const proof::Manifest& manifest, std::span<const Graph> graphs, const std::string& path);

    void check(const Piece& piece, const proof::Paths& paths, run::Watch& watch) const override;

    [[nodiscard]] mcs::Model model_under(const Cube& cube, run::Watch& watch) const;

    /// The piece, as a claim about that model.
    [[nodiscard]] McsClaim claim_of(const Piece& piece) const;

    mcs::Instance instance;
};

/// A cube's variable `b{a}_{u}` says that the image of a comes before u.
class EmbeddingQuestion final : public Question {
public:
    static constexpr char letter = 'b';

    EmbeddingQuestion(const proof::Manifest& manifest, std::span<const Graph> graphs,
                      const std::string& path);

    void check(const Piece& piece, const proof::Paths& paths, run::Watch& watch) const override;

    [[nodiscard]] subgraph::Instance instance_under(const Cube& cube) const;
    [[nodiscard]] SubgraphClaim claim_of(const Piece& piece) const;

private:
    Graph pattern_;
    Graph target_;
};

} // namespace gss::pieces
