#pragma once

#include "colouring/model.hh"
#include "colouring/solver.hh"
#include "gss/proof/proof_log.hh"

namespace gss::colouring {

/// Writes one model and its proof. Any call may end in run::Stopped.
class ProofWriter {
public:
    /// Throws InputError if a standard model is asked for, and is too large.
    ProofWriter(const Graph& undirected, const ColouringClaim& claim, const ColouringOptions& options,
                io::Sink& model_file, io::Sink& log_file, run::Watch& watch);

    /// The model's solution.
    void prove_colouring(const Colouring& colouring);

    /// The clique has more vertices than the model has colours.
    void prove_by_clique(std::span<const Vertex> clique);

    void prove_by_lemmas(const Refutation& refutation, const clausal::Trimmed& trimmed);

    [[nodiscard]] const char* kind() const
    {
        return is_compact_ ? Model::compact_kind : Model::standard_kind;
    }

private:
    /// Writes the model, which if it is compact has just what is in `cited_`.
    proof::ProofLog begin();
    void cite_all_among(std::span<const Vertex> increasing);
    [[nodiscard]] proof::ConstraintId id_of(Model::Number number) const;
    proof::ConstraintId restrict_leader(std::span<const Vertex> vertices, Vertex leader, Colour last,
                                        proof::ProofLog& log) const;

    const Graph& graph_;
    std::string statement_;
    bool verbose_;
    Model model_;
    bool is_compact_;
    io::Sink& model_file_;
    io::Sink& log_file_;
    run::Watch& watch_;

    /// In increasing order.
    std::vector<Model::Number> cited_;
};

} // namespace gss::colouring
