#include "pieces/question.hh"

#include "maximal/claim.hh"
#include "mcs/claim.hh"
#include "pieces/clique_question.hh"
#include "pieces/mapping_question.hh"
#include "subgraph/claim.hh"

namespace gss::pieces {

std::unique_ptr<Question> question_in(const proof::Manifest& manifest, std::span<const Graph> graphs,
                                      const std::string& path, run::Watch& watch)
{
    const std::string& problem = manifest.problem;
    const bool has_two = problem == mcs::problem_name || problem == subgraph::problem_name;
    if (graphs.size() != (has_two ? 2 : 1))
        throw CertificateError(path + ": the certificate is about " + (has_two ? "two graphs" : "one graph"));
    proof::check_inputs(manifest, graphs, path, watch,
                        has_two ? proof::Labels::matter : proof::Labels::ignored);
    if (problem == mcs::problem_name)
        return std::make_unique<McsQuestion>(manifest, graphs, path);
    if (problem == subgraph::problem_name)
        return std::make_unique<EmbeddingQuestion>(manifest, graphs, path);
    return std::make_unique<CliqueQuestion>(manifest, graphs[0], path, watch);
}

std::optional<Score> threshold_of(std::optional<std::uint64_t> decide, std::uint64_t most)
{
    return decide ? std::optional(static_cast<Score>(std::min(*decide, most + 1) - 1)) : std::nullopt;
}

void refuse_cube(const std::string& fault)
{
    throw CertificateError("the cube of a piece is not one that gss makes: " + fault);
}

} // namespace gss::pieces
