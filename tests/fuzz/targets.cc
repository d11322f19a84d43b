#include "tests/fuzz/targets.hh"

#include "clausal/read.hh"
#include "clausal/trimmer.hh"
#include "clique/claim.hh"
#include "colouring/claim.hh"
#include "draw/coordinates.hh"
#include "gss/formats/read.hh"
#include "gss/io/descriptor.hh"
#include "gss/io/unicode.hh"
#include "gss/proof/count_check.hh"
#include "gss/proof/model_check.hh"
#include "gss/writers/write.hh"
#include "mcs/claim.hh"
#include "subgraph/claim.hh"

#include <map>
#include <set>
#include <stdexcept>

#include <sys/mman.h>
#include <unistd.h>

namespace gss::test {

namespace {

void require(bool holds, const std::string& fault)
{
    if (!holds)
        throw std::logic_error(fault);
}

class MemoryFile final : public io::Sink {
public:
    explicit MemoryFile(std::string_view bytes = {}) { write(bytes); }

    void write(std::string_view bytes) override
    {
        require(::write(file_.get(), bytes.data(), bytes.size()) == static_cast<ssize_t>(bytes.size()),
                "cannot write");
    }

    [[nodiscard]] std::string path() const { return "/proc/self/fd/" + std::to_string(file_.get()); }

private:
    io::Descriptor file_{::memfd_create("fuzz", 0)};
};

/// All that a graph holds, but for the order of its vertices.
std::set<std::string> facts_of(const Graph& graph)
{
    std::set<std::string> facts;
    std::set<std::string> names;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        const std::string name = graph.name(v) + '\0';
        require(names.insert(name).second, "two vertices have one name");
        facts.insert(name + std::to_string(graph.weight(v)) + " " + std::string(graph.vertex_label(v)));
        for (const Vertex u : graph.neighbours(v))
            facts.insert(name + graph.name(u) + '\0' + std::string(graph.edge_label(v, u)));
    }
    for (std::string_view rest : facts)
        while (!rest.empty())
            require(io::take_character(rest).has_value(), "a name or label is not UTF-8");
    return facts;
}

void check_writing(const Graph& graph, const formats::Format& format)
{
    bool is_whole = true;
    MemoryFile file;
    run::Watch unlimited;
    writers::write_graph(graph, {.format = &format, .notice = [&](const std::string&) { is_whole = false; }},
                         file, unlimited);
    const bool is_edge_list = format.family == formats::Family::edgelist;
    const Graph again = read_graph(file.path(), {.format = std::string(format.name),
                                                 .header = false,
                                                 .hydrogens = true,
                                                 .edge_label = is_edge_list ? "3" : ""});
    require(!is_whole || facts_of(again) == facts_of(graph),
            "it changes when written as " + std::string(format.name));
}

/// The length of the input chooses among the options, so that inputs stay plain files.
ReadOptions options_for(std::string_view target, std::size_t choice)
{
    ReadOptions options{.format = std::string(target)};
    if (const formats::Format* const format = formats::format_named(target)) {
        const std::span<const formats::Format> family = formats::formats_of(format->family);
        options.format = family[choice / 8 % family.size()].name;
    }
    if (target == "edgelist" && choice / 16 % 2 == 1)
        options.format = "csv";
    if (choice % 8 == 5)
        options.record = 2;
    if (choice % 8 == 6)
        options.vertex_label = options.edge_label = "label";
    if (choice % 8 == 7)
        options.header = options.hydrogens = options.ignore_edge_count = true;
    return options;
}

void fuzz_reader(std::string_view target, std::string_view bytes)
{
    const MemoryFile file(bytes);
    Graph graph;
    try {
        graph = read_graph(file.path(), options_for(target, bytes.size()));
    }
    catch (const InputError& error) {
        const std::string_view message = error.what();
        return require(message.starts_with(file.path() + ":") && io::is_printable(message),
                       "a bad message: " + std::string(message));
    }
    constexpr std::size_t small = 60;
    if (graph.vertex_count() + graph.edge_count() > small)
        return;
    require(facts_of(read_graph(file.path(), formats::options_of(graph.source()))) == facts_of(graph),
            "it changes when read as recorded");
    const formats::Format& format =
        formats::all_formats[std::hash<std::string_view>{}(bytes) % formats::all_formats.size()];
    if (format.family != formats::Family::arg && bytes.size() < 1024)
        check_writing(graph, format);
}

Graph stored_graph(const char* name)
{
    return read_graph(std::string(GSS_SOURCE_DIR "/tests/verify/stored/") + name);
}

void fuzz_manifest(const std::string& path)
{
    static const Graph petersen = stored_graph("petersen.clq");
    static const Graph corner = stored_graph("corner.csv");
    static const Graph house = stored_graph("house.csv");
    static const Graph kite = stored_graph("kite.csv");
    const proof::Manifest manifest = proof::read_manifest(path);
    if (manifest.problem == clique::problem_name)
        clique::claim_in(manifest, petersen, path);
    else if (manifest.problem == colouring::problem_name)
        colouring::claim_in(manifest, petersen, path);
    else if (manifest.problem == mcs::problem_name)
        mcs::claim_in(manifest, house, kite, path);
    else
        subgraph::claim_in(manifest, manifest.model_kind == "compact" ? house : corner, kite, path);
    run::Watch unlimited;
    proof::check_inputs(manifest, std::array{house, kite}, path, unlimited, proof::Labels::matter);
}

void fuzz_proof(const std::string& path)
{
    run::Watch unlimited;
    constexpr std::uint64_t constraints = 100;
    for (const std::uint64_t number : proof::read_citations(path, constraints, unlimited))
        require(number >= 1 && number <= constraints, "a citation is out of range");
    const std::array variables{proof::is_true(proof::table_variable('x', 0, 0)),
                               proof::is_true(proof::table_variable('x', 0, 1))};
    const auto test = [](std::span<const proof::Literal> solution) {
        return solution[0].negated == solution[1].negated ? "it is no mapping" : "";
    };
    proof::check_count(path, variables, test, 2, unlimited);
}

void fuzz_formula(const std::string& path)
{
    run::Watch unlimited;
    clausal::trim(clausal::read_formula(path, unlimited), {}, {}, unlimited);
}

/// The formula has a solution, so no proof may pass.
void fuzz_clausal_proof(const std::string& path)
{
    clausal::Lists formula;
    for (const auto& clause :
         {std::array{1, 2, 3}, {-1, 2, 3}, {1, -2, 3}, {-1, -2, 3}, {1, 2, -3}, {-1, 2, -3}, {1, -2, -3}})
        formula.add(clause);
    run::Watch unlimited;
    clausal::trim(formula, clausal::read_proof(path, unlimited), {}, unlimited);
    require(false, "a formula with a solution is refuted");
}

void fuzz_coordinates(const std::string& path)
{
    static const Graph corner = stored_graph("corner.csv");
    require(draw::read_coordinates(path, corner).size() == corner.vertex_count(), "a vertex has no place");
}

} // namespace

void fuzz(std::string_view target, std::string_view bytes)
{
    static const std::map<std::string_view, void (*)(const std::string&)> others{
        {"cnf", fuzz_formula},
        {"coordinates", fuzz_coordinates},
        {"drat", fuzz_clausal_proof},
        {"manifest", fuzz_manifest},
        {"proof", fuzz_proof}};
    const auto other = others.find(target);
    if (other == others.end())
        return fuzz_reader(target, bytes);
    try {
        other->second(MemoryFile(bytes).path());
    }
    catch (const CertificateError& error) {
        require(io::is_printable(error.what()), "a bad message: " + std::string(error.what()));
    }
    catch (const InputError& error) {
        require((target == "cnf" || target == "coordinates") && io::is_printable(error.what()),
                "a bad message: " + std::string(error.what()));
    }
}

} // namespace gss::test
