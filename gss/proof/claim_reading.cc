#include "gss/proof/claim_reading.hh"

#include "gss/certificate.hh"
#include "gss/io/text.hh"

namespace gss::proof {

VertexNames::VertexNames(const Graph& graph)
{
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
        vertices.emplace(to_text(vertex_to_json(graph, v)), v);
}

std::optional<std::size_t> ClaimReading::decide() const
{
    const Json& size = manifest_.question.at("decide");
    if (size.is_null())
        return {};
    return size.get_ref<const Json::number_unsigned_t&>();
}

Status ClaimReading::status() const
{
    for (const Status known : {Status::solved, Status::infeasible})
        if (manifest_.claim.at("status") == name_of(known))
            return known;
    return Status::aborted;
}

std::uint64_t ClaimReading::number(const char* key) const
{
    return manifest_.claim.at(key).get_ref<const Json::number_unsigned_t&>();
}

Vertex ClaimReading::vertex(const VertexNames& names, const Json& name) const
{
    const auto found = names.vertices.find(to_text(name));
    if (found == names.vertices.end())
        refuse("the graph has no vertex " + io::excerpt(to_text(name)));
    return found->second;
}

Mapping ClaimReading::pairs(const VertexNames& first, const VertexNames& second, const Json& list) const
{
    Mapping pairs;
    for (const Json& pair : list)
        pairs.emplace_back(vertex(first, pair.at(0)), vertex(second, pair.at(1)));
    return pairs;
}

void ClaimReading::expect(const Json& question, const Json& claim) const
{
    if (question != manifest_.question)
        throw CertificateError(path_ + ": the question has a part that this gss does not know");
    if (to_text(claim) != to_text(manifest_.claim))
        refuse("its fields disagree with each other");
}

void ClaimReading::refuse(const std::string& fault) const
{
    throw CertificateError(path_ + ": the claim is false or was edited: " + fault);
}

} // namespace gss::proof
