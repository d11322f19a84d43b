#include "gss/writers/capacity.hh"

#include "gss/formats/molecule.hh"
#include "gss/formats/words.hh"
#include "gss/graph/data.hh"
#include "gss/io/unicode.hh"

#include <algorithm>

namespace gss::writers {

namespace {

using formats::Family;

/// Whether a format can spell a name or a label, so that it is read back the same. Null if it has no place
/// for any.
using Spelling = bool (*)(std::string_view);

bool is_any_text(std::string_view /*text*/)
{
    return true;
}

/// Readers turn CR into LF, and drop byte-order marks.
bool is_quotable(std::string_view text)
{
    return text.find('\r') == std::string_view::npos && text.find("\xef\xbb\xbf") == std::string_view::npos;
}

bool is_quotable_line(std::string_view text)
{
    return is_quotable(text) && text.find('\n') == std::string_view::npos;
}

bool is_xml_text(std::string_view text)
{
    return std::ranges::none_of(
               text, [](unsigned char c) { return c < ' ' && c != '\t' && c != '\n' && c != '\r'; }) &&
           text.find("\xef\xbf\xbe") == std::string_view::npos &&
           text.find("\xef\xbf\xbf") == std::string_view::npos;
}

/// The reader takes space around a value that starts on a new line for indentation.
bool is_xml_value(std::string_view text)
{
    return is_xml_text(text) && !formats::trimmed(text).starts_with('\n');
}

/// DOT cannot escape a backslash, so none may stand alone before a quote, a line end or the end.
bool is_dot_text(std::string_view text)
{
    for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\', at + 2))
        if (at + 1 == text.size() || text[at + 1] == '"' || text[at + 1] == '\n')
            return false;
    return is_quotable(text);
}

bool is_integer(std::string_view text)
{
    return std::to_string(formats::number_in<std::int64_t>(text).value_or(0)) == text;
}

bool is_vf_label(std::string_view text)
{
    return is_quotable(text) && io::is_printable(text) &&
           formats::trimmed(formats::Words::of_numbers(text).rest()) == text;
}

bool is_atom_symbol(std::string_view text)
{
    return text == "*" || (text.size() <= 3 && std::ranges::all_of(text, formats::is_letter) &&
                           formats::atom_label(text) == text && text != "NOT");
}

bool is_bond_label(std::string_view text)
{
    return formats::bond_type_of(text).has_value();
}

struct Capacity {
    bool edges = true;
    bool arcs = false;
    bool loops = true;
    bool lone_vertices = true;
    bool weights = false;
    Spelling names = nullptr;
    Spelling vertex_labels = nullptr;
    Spelling edge_labels = nullptr;

    /// In a format without names.
    Vertex first_number = 0;

    /// What is written for a label that a vertex or an edge lacks, in a format that needs one.
    const char* vertex_filler = nullptr;
    const char* edge_filler = nullptr;
};

Capacity capacity_of(const formats::Format& format)
{
    const auto for_all = [](Spelling names, Spelling labels, bool weights) {
        return Capacity{
            .arcs = true, .weights = weights, .names = names, .vertex_labels = labels, .edge_labels = labels};
    };
    switch (format.family) {
    case Family::dimacs:
        return {.weights = true, .first_number = 1};
    case Family::lad:
        return {.edges = !format.directed,
                .arcs = format.directed,
                .vertex_labels = format.vertex_labels ? is_integer : nullptr,
                .edge_labels = format.edge_labels ? is_integer : nullptr,
                .vertex_filler = format.vertex_labels ? "0" : nullptr,
                .edge_filler = format.edge_labels ? "0" : nullptr};
    case Family::csv:
        return for_all(is_quotable, is_quotable, false);
    case Family::vf:
        return {.edges = false,
                .arcs = true,
                .vertex_labels = is_vf_label,
                .edge_labels = is_vf_label,
                .vertex_filler = "0"};
    case Family::edgelist:
        return {.edges = !format.directed,
                .arcs = format.directed,
                .lone_vertices = false,
                .names = is_quotable_line,
                .edge_labels = is_quotable_line};
    case Family::mtx:
        return {.arcs = true, .first_number = 1};
    case Family::metis:
        return {.loops = false, .weights = true, .first_number = 1};
    case Family::graph6:
        return {.loops = format.name == "sparse6"};
    case Family::graphml:
        return for_all(is_xml_text, is_xml_value, true);
    case Family::gml:
        return for_all(is_any_text, is_any_text, true);
    case Family::pajek:
        return for_all(is_any_text, nullptr, false);
    case Family::dot:
        return for_all(is_dot_text, is_dot_text, true);
    case Family::sdf:
        return {.loops = false,
                .vertex_labels = is_atom_symbol,
                .edge_labels = is_bond_label,
                .first_number = 1,
                .vertex_filler = "*",
                .edge_filler = "unspecified"};
    default:
        return {.loops = false};
    }
}

/// The first of the texts that the format cannot spell.
std::optional<std::string> misspelt(const std::vector<std::string>& texts, Spelling spelling,
                                    bool may_be_empty)
{
    const auto found = std::ranges::find_if(texts, [&](const std::string& text) {
        return text.empty() ? !may_be_empty : spelling == nullptr || !spelling(text);
    });
    return found == texts.end() ? std::nullopt : std::optional(*found);
}

class Fitter {
public:
    Fitter(const formats::Format& format, const Graph& graph, const WriteOptions& options)
        : format_(format), capacity_(capacity_of(format)), graph_(graph), options_(options)
    {
    }

    Graph fit(run::Watch& watch)
    {
        parts_ = parts_of(graph_, watch);
        fit_edges();
        fit_names();
        fit_labels(parts_.vertex_labels, parts_.vertices, capacity_.vertex_labels, capacity_.vertex_filler,
                   "vertices");
        fit_labels(parts_.edge_labels, parts_.edges.size(), capacity_.edge_labels, capacity_.edge_filler,
                   "edges");
        if (has_weights(graph_) && !capacity_.weights) {
            lose("weights: they are dropped");
            parts_.weights.clear();
        }
        if (format_.family == Family::csv)
            warn_of_formulas();
        return build_graph(std::move(parts_), watch, [&](std::size_t, const std::string&) {
            lose("different labels for the two arcs of an edge: the labels of edges are dropped");
            return LabelClash::drops_labels;
        });
    }

private:
    void say(const std::string& line) const
    {
        if (options_.notice)
            options_.notice(line);
    }

    void lose(const std::string& what) const { say(std::string(format_.name) + " cannot hold " + what); }

    void fit_edges()
    {
        const bool was_directed = graph_.directed();
        parts_.directed = was_directed ? capacity_.arcs : !capacity_.edges;
        if (parts_.directed != was_directed)
            lose(was_directed ? "direction: each arc becomes an edge"
                              : "undirected edges: each becomes two arcs");
        if (parts_.directed && format_.name == "directedlad")
            say("nothing in a LAD file marks it as directed: read it with --format directedlad");
        if (graph_.loop_count() > 0 && !capacity_.loops)
            lose("loops: " + std::to_string(graph_.loop_count()) + " are dropped");
        std::vector<bool> is_end(parts_.vertices);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < parts_.edges.size(); ++i) {
            const auto [from, to] = parts_.edges[i];
            is_end[from] = is_end[to] = true;
            if (from == to && !capacity_.loops)
                continue;
            if (!parts_.edge_labels.empty())
                std::swap(parts_.edge_labels[kept], parts_.edge_labels[i]);
            parts_.edges[kept++] = {from, to};
        }
        parts_.edges.resize(kept);
        parts_.edge_labels.resize(parts_.edge_labels.empty() ? 0 : kept);
        if (const auto lone = std::ranges::count(is_end, false); lone > 0 && !capacity_.lone_vertices)
            lose("vertices without edges: " + std::to_string(lone) + " are dropped");
    }

    void fit_names()
    {
        const Vertex first = capacity_.first_number;
        const std::optional<std::string> name = misspelt(parts_.names, capacity_.names, false);
        const bool keeps_numbers =
            capacity_.names != nullptr || (parts_.numbers.empty() && parts_.first_number == first);
        if (parts_.vertices == 0 || (graph_.named() ? !name : keeps_numbers))
            return;
        lose((!name                        ? "the vertices' numbers"
              : capacity_.names == nullptr ? "names"
                                           : "the name '" + io::excerpt(*name) + "'") +
             ": the vertices are numbered from " + std::to_string(first) + ", in their order" +
             (options_.notes_names &&
                      (format_.family == formats::Family::dimacs || format_.family == formats::Family::mtx ||
                       format_.family == formats::Family::metis)
                  ? ", and comments say which is which"
                  : ""));
        parts_.names.clear();
        parts_.numbers.clear();
        parts_.first_number = first;
    }

    void fit_labels(std::vector<std::string>& labels, std::size_t count, Spelling spelling,
                    const char* filler, const std::string& owners) const
    {
        if (const std::optional<std::string> label = misspelt(labels, spelling, true)) {
            lose((spelling == nullptr ? "labels of " + owners + ": they"
                                      : "the label '" + io::excerpt(*label) + "': the labels of " + owners) +
                 " are dropped");
            labels.clear();
        }
        if (filler != nullptr && (labels.size() < count || std::ranges::any_of(labels, &std::string::empty)))
            lose(owners + " without labels: they get '" + filler + "'");
    }

    /// Marking such a cell as text would change the name.
    void warn_of_formulas() const
    {
        for (const std::vector<std::string>* texts :
             {&parts_.names, &parts_.vertex_labels, &parts_.edge_labels})
            for (const std::string& text : *texts)
                if (text.find_first_of("=+-@") == 0 && !formats::number_in<double>(text))
                    return say("a spreadsheet would take '" + io::excerpt(text) +
                               "' for a formula: import the file as text");
    }

    const formats::Format& format_;
    Capacity capacity_;
    const Graph& graph_;
    const WriteOptions& options_;
    GraphParts parts_;
};

} // namespace

Graph fit_to(const formats::Format& format, const Graph& graph, const WriteOptions& options,
             run::Watch& watch)
{
    return Fitter(format, graph, options).fit(watch);
}

const formats::Format& roomiest(const formats::Format& format, const Graph& graph)
{
    if (format.family == Family::edgelist)
        return *formats::format_named(graph.directed() ? "directededgelist" : "edgelist");
    if (format.family != Family::lad)
        return format;
    run::Watch unlimited;
    const GraphParts parts = parts_of(graph, unlimited);
    const bool vertex_labels = graph.has_vertex_labels() && !misspelt(parts.vertex_labels, is_integer, true);
    const bool edge_labels = graph.has_edge_labels() && !misspelt(parts.edge_labels, is_integer, true);
    if (edge_labels || (vertex_labels && graph.directed()))
        return *formats::format_named("labelledlad");
    return *formats::format_named(vertex_labels      ? "vertexlabelledlad"
                                  : graph.directed() ? "directedlad"
                                                     : "lad");
}

} // namespace gss::writers
