#include "pieces/cutter.hh"

#include "pieces/clique_cutter.hh"
#include "pieces/mcs_cutter.hh"
#include "pieces/subgraph_cutter.hh"

namespace gss::pieces {

Solution solution_of(Score score, const Mapping& mapping)
{
    Solution solution{score};
    for (const auto& [a, u] : mapping)
        solution.vertices.insert(solution.vertices.end(), {a, u});
    return solution;
}

Mapping mapping_in(const Solution& solution)
{
    Mapping mapping;
    for (std::size_t i = 0; i + 1 < solution.vertices.size(); i += 2)
        mapping.emplace_back(solution.vertices[i], solution.vertices[i + 1]);
    return mapping;
}

std::unique_ptr<Cutter> cutter_for(const Question& question, const Settings& settings)
{
    if (const auto* const common = dynamic_cast<const McsQuestion*>(&question))
        return mcs_cutter(*common, settings);
    if (const auto* const embedding = dynamic_cast<const EmbeddingQuestion*>(&question))
        return subgraph_cutter(*embedding, settings);
    return clique_cutter(dynamic_cast<const CliqueQuestion&>(question), settings);
}

void expect_as_stated(bool holds)
{
    if (!holds)
        throw CertificateError(
            "a piece cannot be proved: its cube holds other solutions than its bound and its counts state");
}

} // namespace gss::pieces
