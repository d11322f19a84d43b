#include "colouring/export.hh"

#include "clausal/trimmer.hh"
#include "clausal/write.hh"
#include "colouring/claim.hh"
#include "gss/graph/data.hh"

namespace gss::colouring {

namespace {

std::filesystem::path spared(std::filesystem::path name, const char* extension, const Source& input)
{
    name += extension;
    if (is_file_of(input, name))
        throw InputError(name.string() + ": the export would overwrite the input graph");
    return name;
}

/// The refutation of a part, in the variables of the whole.
clausal::Proof renamed(const clausal::Trimmed& trimmed, const Refutation& refutation, const Formula& whole)
{
    const Formula& part = refutation.formula;
    clausal::Proof proof;
    const auto add = [&](std::size_t lemma, bool deletes) {
        for (const clausal::Literal literal : trimmed.lemmas[lemma])
            proof.clauses.push(
                (literal < 0 ? -1 : 1) *
                whole.literal(refutation.part.origin[part.vertex_of(literal)], part.colour_of(literal)));
        proof.add({}, deletes);
    };
    const clausal::Lists last_uses = trimmed.last_uses();
    for (std::size_t lemma = 0; lemma < trimmed.lemmas.size(); ++lemma) {
        add(lemma, false);
        for (const clausal::ClauseId id : last_uses[lemma])
            if (id >= trimmed.id_of(0))
                add(static_cast<std::size_t>(id - trimmed.id_of(0)), true);
    }
    return proof;
}

} // namespace

Export::Export(const std::filesystem::path& name, const Source& input)
    : formula_(spared(name, ".cnf", input)), drat_(spared(name, ".drat", input)),
      lrat_(spared(name, ".lrat", input))
{
}

/// With a clique's vertices as the leaders, propagation alone refutes the formula.
void Export::write(const Graph& undirected, const ColouringClaim& claim, const Solver& solver,
                   const clausal::Trimmed* trimmed, run::Watch& watch)
{
    const auto colours =
        static_cast<Colour>(std::min<std::size_t>(colours_of_model(claim), undirected.vertex_count()));
    const std::optional<Refutation>& refutation = solver.refutation();
    std::vector<Vertex> leaders = refutation ? refutation->formula.leaders : solver.clique();
    leaders.resize(std::min<std::size_t>(leaders.size(), std::max(colours, 1U) - 1));
    for (Vertex& leader : leaders)
        leader = refutation ? refutation->part.origin[leader] : leader;
    const Formula whole(undirected, colours, leaders, watch);
    clausal::write_formula(whole.clauses, nullptr, formula_, watch);

    if (is_refutation(claim)) {
        const clausal::Proof proof =
            trimmed != nullptr ? renamed(*trimmed, *refutation, whole) : clausal::Proof{};
        const clausal::Trimmed again = clausal::trim(whole.clauses, proof, {}, watch);
        clausal::write_drat(whole.clauses, again, drat_, watch);
        clausal::write_lrat(again, lrat_, watch);
    }
    for (io::OutputFile* const file : {&drat_, &lrat_})
        file->withdraw_earlier();
    formula_.commit();
    for (io::OutputFile* const file : {&drat_, &lrat_})
        if (is_refutation(claim))
            file->commit();
}

} // namespace gss::colouring
