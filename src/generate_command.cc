#include "generate/families.hh"
#include "gss/error.hh"
#include "gss/io/text.hh"
#include "src/commands.hh"
#include "src/graph_output.hh"

#include <algorithm>
#include <array>

namespace gss::cli {

namespace {

/// The operands after the family's name.
struct Parameters {
    const std::vector<std::string>& operands;
    std::uint64_t seed;
    std::string comment;

    [[nodiscard]] std::uint64_t count(std::size_t i, const char* name) const
    {
        return parse_count(operands[i], name);
    }
    [[nodiscard]] double amount(std::size_t i, const char* name) const
    {
        return parse_amount(operands[i], name);
    }
};

struct Family {
    std::string_view usage;
    std::string_view definition;
    Graph (*make)(Parameters&);

    [[nodiscard]] std::string_view name() const { return usage.substr(0, usage.find(' ')); }
};

Graph make_planted(Parameters& p)
{
    const auto [graph, clique] =
        generate::planted_graph(p.count(1, "VERTICES"), p.amount(2, "DENSITY"), p.count(3, "CLIQUE"), p.seed);
    p.comment += "; planted:";
    for (const Vertex v : clique)
        p.comment += " " + graph.name(v);
    return graph;
}

constexpr std::array families{
    Family{"random VERTICES DENSITY", "each pair is joined with probability DENSITY",
           [](Parameters& p) {
               return generate::random_graph(p.count(1, "VERTICES"), p.amount(2, "DENSITY"), p.seed);
           }},
    Family{"planted VERTICES DENSITY CLIQUE", "the same, with a clique of that size added", make_planted},
    Family{"powerlaw VERTICES LINKS", "each new vertex is joined to LINKS others, drawn by degree",
           [](Parameters& p) {
               return generate::power_law_graph(p.count(1, "VERTICES"), p.count(2, "LINKS"), p.seed);
           }},
    Family{
        "hamming LENGTH DISTANCE", "binary words, joined if at least DISTANCE apart",
        [](Parameters& p) { return generate::hamming_graph(p.count(1, "LENGTH"), p.count(2, "DISTANCE")); }},
    Family{"johnson LENGTH WEIGHT DISTANCE", "the same, for the words with WEIGHT ones",
           [](Parameters& p) {
               return generate::johnson_graph(p.count(1, "LENGTH"), p.count(2, "WEIGHT"),
                                              p.count(3, "DISTANCE"));
           }},
    Family{"keller DIMENSION", "one vertex's neighbours in Keller's graph, as in DIMACS",
           [](Parameters& p) { return generate::keller_graph(p.count(1, "DIMENSION")); }},
    Family{"mycielski COLOURS", "a graph without triangles that needs so many colours",
           [](Parameters& p) { return generate::mycielski_graph(p.count(1, "COLOURS")); }},
};

const Family& family_of(const std::vector<std::string>& operands)
{
    const auto* const family = std::ranges::find(families, operands[0], &Family::name);
    if (family == families.end())
        throw InputError("there is no family '" + io::excerpt(operands[0]) + "' (see 'gss generate --help')");
    if (static_cast<std::size_t>(std::ranges::count(family->usage, ' ')) + 1 != operands.size())
        throw InputError("usage: gss generate " + std::string(family->usage) + " [options]");
    return *family;
}

int run_generate(const Arguments& arguments)
{
    Parameters parameters{arguments.operands, arguments.count("seed").value_or(0), "gss generate"};
    for (const std::string& operand : arguments.operands)
        parameters.comment += " " + operand;
    if (arguments.has("seed"))
        parameters.comment += " --seed " + std::to_string(parameters.seed);
    const Graph graph = family_of(arguments.operands).make(parameters);
    output_graph(graph, arguments, parameters.comment);
    return 0;
}

std::string details()
{
    constexpr std::size_t usage_width = 34;
    std::string text = "Writes a graph of one of these families, by default in the DIMACS format:\n";
    for (const Family& family : families)
        text.append("\n  ")
            .append(family.usage)
            .append(usage_width - family.usage.size(), ' ')
            .append(family.definition);
    return text;
}

} // namespace

Command generate_command()
{
    return {.name = "generate",
            .summary = "write a graph of a family that has a definition",
            .operands = "FAMILY PARAMETER...",
            .least_operands = 1,
            .most_operands = 4,
            .details = details(),
            .examples = {"random 200 0.7 --seed 1 --output random.clq", "hamming 6 4"},
            .options = {output_option, to_option, {"seed", "N", "seed a random family (default 0)"}},
            .run = run_generate};
}

} // namespace gss::cli
