#include "tests/verify/forgery.hh"

#include <algorithm>
#include <sstream>

namespace gss::test {

namespace {

using proof::Json;
using Lines = std::vector<std::string>;

std::uint32_t place_in(std::size_t size, run::Random& random)
{
    return random.below(static_cast<std::uint32_t>(size));
}

/// Adds to one of its numbers.
void shift_number(std::string& line, run::Random& random)
{
    const std::size_t at = line.find_first_of("0123456789", place_in(line.size(), random));
    if (at == std::string::npos)
        return;
    std::size_t length = 0;
    const long number = std::stol(line.substr(at), &length);
    line.replace(at, length, std::to_string(number + (number == 0 || random.chance(0.5) ? 1 : -1)));
}

void edit_lines(std::string& text, run::Random& random)
{
    Lines lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);)
        lines.push_back(line);
    if (lines.empty())
        return;
    const auto at = lines.begin() + place_in(lines.size(), random);
    switch (random.below(6)) {
    case 0:
        lines.erase(at);
        break;
    case 1:
        lines.insert(at, std::string(*at));
        break;
    case 2:
        std::swap(*at, lines[place_in(lines.size(), random)]);
        break;
    case 3:
        if (const std::size_t sign = at->find_first_of("~x", place_in(at->size(), random));
            sign != std::string::npos)
            (*at)[sign] == '~' ? at->erase(sign, 1) : at->insert(sign, "~");
        break;
    default:
        shift_number(*at, random);
    }
    text.clear();
    for (const std::string& line : lines)
        text += line + "\n";
}

void replace_ending(std::string& proof, const std::string& last_step, const std::string& conclusion)
{
    proof.resize(std::min(proof.size(), proof.rfind("output NONE;")));
    proof += last_step + "output NONE;\nconclusion " + conclusion + ";\nend pseudo-Boolean proof;\n";
}

/// A step that would give any conclusion, if it were let through.
std::string unsound_step(run::Random& random)
{
    const Lines steps{"a >= 1 ;\n", "rup >= 1 ;\n", "red >= 1 : ;\n", "ia >= 1 ;\n", "pol 1 -1 * ;\n", ""};
    return steps[place_in(steps.size(), random)];
}

/// Claims that the optimum is one worse than it is, with the witness and the conclusion to match.
void understate(Certificate& certificate, run::Random& random)
{
    Json& claim = certificate.manifest["claim"];
    Json& witness = claim[claim.contains("clique") ? "clique" : "mapping"];
    if (witness.empty())
        return;
    witness.erase(place_in(witness.size(), random));
    for (const char* const key : {"omega", "size", "edges", "lower_bound", "upper_bound"})
        if (claim.value(key, 0U) > 0)
            claim[key] = claim[key].get<unsigned>() - 1;
    const std::size_t at = certificate.proof.rfind("BOUNDS ");
    if (at != std::string::npos) {
        const std::string bound = std::to_string(std::stol(certificate.proof.substr(at + 7)) + 1);
        replace_ending(certificate.proof, unsound_step(random), "BOUNDS " + bound + " " + bound);
    }
}

/// Claims that a colouring needs a colour that it does not.
void waste_colour(Certificate& certificate, run::Random& random)
{
    Json& claim = certificate.manifest["claim"];
    const unsigned more = claim["chromatic_number"].get<unsigned>() + 1;
    claim["colouring"][place_in(claim["colouring"].size(), random)][1] = claim["chromatic_number"] = more;
    replace_ending(certificate.proof, unsound_step(random), "UNSAT");
}

/// Drops a solution from a count, or logs one twice.
void miscount(Certificate& certificate, run::Random& random)
{
    Json& claim = certificate.manifest["claim"];
    std::string& proof = certificate.proof;
    const std::size_t at = proof.find("solx ", place_in(proof.size(), random));
    const bool drops = random.chance(0.7) && claim.value("solution_count", 0U) > 0;
    claim["solution_count"] = claim.value("solution_count", 0U) + (drops ? -1 : 1);
    if (claim.contains("sizes") && !claim["sizes"].empty()) {
        Json& count = claim["sizes"][place_in(claim["sizes"].size(), random)][1];
        count = count.get<unsigned>() + (drops ? -1 : 1);
    }
    if (at == std::string::npos)
        return;
    const std::string line = proof.substr(at, proof.find('\n', at) + 1 - at);
    // Keeping the constraint that excludes it keeps the numbers of all later ones.
    std::string excluded = random.chance(0.5) ? "a" : "red";
    std::istringstream literals(line.substr(5, line.size() - 7));
    for (std::string literal; literals >> literal;)
        excluded += literal[0] == '~' ? " 1 " + literal.substr(1) : " 1 ~" + literal;
    excluded += excluded[0] == 'a' ? " >= 1 ;\n" : " >= 1 : ;\n";
    proof.replace(at, line.size(), drops ? excluded : line + line);
}

void edit_claim(Certificate& certificate, const Certificate& other, run::Random& random)
{
    Json& claim = certificate.manifest["claim"];
    const unsigned kind = random.below(5);
    if (kind == 0) {
        Json denial{{"status", "infeasible"}};
        if (claim.contains("solution_count"))
            denial["solution_count"] = 0;
        if (claim.contains("sizes"))
            denial["sizes"] = Json::array();
        claim = denial;
        replace_ending(certificate.proof, unsound_step(random), "UNSAT");
    }
    else if (kind == 1)
        claim = other.manifest["claim"];
    else if (claim.contains("solution_count"))
        miscount(certificate, random);
    else if (claim.contains("upper_bound")) {
        claim.erase("lower_bound");
        claim.erase("upper_bound");
        claim["status"] = "solved";
    }
    else if (kind == 2) {
        std::string text = claim.dump();
        shift_number(text, random);
        claim = Json::parse(text, nullptr, false);
    }
    else if (claim.contains("chromatic_number") && claim.contains("colouring"))
        waste_colour(certificate, random);
    else
        understate(certificate, random);
    if (!claim.is_object())
        claim = Json::object();
}

} // namespace

Certificate Certificate::load(const Folder& folder)
{
    return {Json::parse(folder.read("c.json")), folder.read("c.opb"), folder.read("c.pbp")};
}

void Certificate::store(const Folder& folder) const
{
    for (const auto& [name, text] :
         {std::pair{"c.json", manifest.dump()}, std::pair{"c.opb", model}, std::pair{"c.pbp", proof}})
        std::ignore = folder.write(name, text);
}

GraphParts edited(GraphParts parts, run::Random& random)
{
    if (!parts.vertex_labels.empty() && random.chance(0.3)) {
        parts.vertex_labels[random.below(parts.vertices)] = parts.vertex_labels[random.below(parts.vertices)];
        return parts;
    }
    const Edge chosen = parts.edges.empty() || random.chance(0.3)
                            ? Edge{random.below(parts.vertices), random.below(parts.vertices)}
                            : parts.edges[place_in(parts.edges.size(), random)];
    const std::size_t before = parts.edges.size();
    const bool has_labels = !parts.edge_labels.empty();
    for (std::size_t i = before; i-- > 0;)
        if (std::minmax(parts.edges[i].from, parts.edges[i].to) == std::minmax(chosen.from, chosen.to)) {
            parts.edges.erase(parts.edges.begin() + static_cast<std::ptrdiff_t>(i));
            if (has_labels)
                parts.edge_labels.erase(parts.edge_labels.begin() + static_cast<std::ptrdiff_t>(i));
        }
    if (parts.edges.size() == before) {
        parts.edges.push_back(chosen);
        if (has_labels)
            parts.edge_labels.push_back(parts.edge_labels[0]);
    }
    return parts;
}

Certificate forged(const Certificate& honest, const Certificate& other, run::Random& random)
{
    Certificate certificate = honest;
    if (random.chance(0.5)) {
        certificate = other;
        if (random.chance(0.9))
            certificate.manifest["inputs"] = honest.manifest["inputs"];
        if (random.chance(0.7))
            certificate.manifest["question"] = honest.manifest["question"];
        if (random.chance(0.7))
            certificate.model = honest.model;
        if (random.chance(0.7))
            return certificate;
    }
    do {
        const unsigned part = random.below(4);
        if (part < 2)
            edit_claim(certificate, other, random);
        else
            edit_lines(part == 2 ? certificate.model : certificate.proof, random);
    } while (random.chance(0.2));
    return certificate;
}

} // namespace gss::test
