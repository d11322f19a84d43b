#include "python/native/graph.hh"

#include "draw/picture.hh"
#include "gss/formats/recorded.hh"
#include "gss/graph/data.hh"
#include "gss/io/output_file.hh"
#include "gss/proof/files.hh"
#include "gss/proof/manifest.hh"
#include "python/native/arcs.hh"
#include "python/native/released.hh"

#include <cstring>

namespace gss::python {

namespace {

/// Each is an array of 32-bit vertices.
std::vector<Edge> edges_in(const nb::bytes& tails, const nb::bytes& heads)
{
    if (tails.size() != heads.size())
        throw InputError("the graph changed while it was being converted");
    std::vector<Edge> edges(tails.size() / sizeof(Vertex));
    for (std::size_t i = 0; i < edges.size(); ++i) {
        std::memcpy(&edges[i].from, tails.c_str() + i * sizeof(Vertex), sizeof(Vertex));
        std::memcpy(&edges[i].to, heads.c_str() + i * sizeof(Vertex), sizeof(Vertex));
    }
    return edges;
}

/// Of a Source, and with the same names, of ReadOptions.
template <class Reading>
void take_reading(const nb::dict& given, Reading& reading)
{
    take(given, "format", reading.format);
    take(given, "header", reading.header);
    take(given, "record", reading.record);
    take(given, "hydrogens", reading.hydrogens);
    take(given, "title_lines", reading.title_lines);
    take(given, "vertex_label", reading.vertex_label);
    take(given, "edge_label", reading.edge_label);
    take(given, "weight", reading.weight);
    take(given, "encoding", reading.encoding);
    take(given, "ignore_edge_count", reading.ignore_edge_count);
}

Graph build(const nb::dict& given)
{
    GraphParts parts{.edges =
                         edges_in(nb::cast<nb::bytes>(given["tails"]), nb::cast<nb::bytes>(given["heads"]))};
    take(given, "vertices", parts.vertices);
    take(given, "directed", parts.directed);
    take(given, "vertex_labels", parts.vertex_labels);
    take(given, "edge_labels", parts.edge_labels);
    take(given, "weights", parts.weights);
    take(given, "names", parts.names);
    take(given, "numbers", parts.numbers);
    take(given, "first_number", parts.first_number);
    take_reading(value_of<nb::dict>(given, "source"), parts.source);
    return released([&](const OnProgress&) { return Graph(std::move(parts)); });
}

/// What `build` takes, for other processes.
nb::dict state_of(const Graph& graph)
{
    run::Watch unlimited;
    const GraphParts parts = parts_of(graph, unlimited);
    nb::dict state;
    for (const auto& [key, end] : {std::pair{"tails", &Edge::from}, std::pair{"heads", &Edge::to}}) {
        std::vector<Vertex> ends(parts.edges.size());
        std::ranges::transform(parts.edges, ends.begin(), end);
        state[key] = nb::bytes(ends.data(), ends.size() * sizeof(Vertex));
    }
    state["vertices"] = parts.vertices;
    state["directed"] = parts.directed;
    state["vertex_labels"] = parts.vertex_labels;
    state["edge_labels"] = parts.edge_labels;
    state["weights"] = parts.weights;
    state["names"] = parts.names;
    state["numbers"] = parts.numbers;
    state["first_number"] = parts.first_number;
    return state;
}

/// Returns the graph and the notices. `recorded` is an input of a manifest.
std::pair<Graph, nb::list> read(const std::filesystem::path& path, const nb::dict& given,
                                const nb::dict& recorded)
{
    std::vector<std::string> notices;
    ReadOptions options{.notice = [&](const std::string& line) { notices.push_back(line); }};
    take_reading(given, options);
    if (options.record == 0U)
        throw InputError("record counts from 1, so it cannot be 0");
    Source source;
    take_reading(recorded, source);
    Graph graph =
        released([&](const OnProgress&) { return formats::read_as_recorded(path, options, source); });
    nb::list lines;
    for (const std::string& line : notices)
        lines.append(to_python(line));
    return {std::move(graph), lines};
}

nb::object name_in(const Graph& graph, Vertex v)
{
    if (v >= graph.vertex_count())
        throw nb::index_error();
    return from_json(proof::vertex_to_json(graph, v));
}

/// `names` are functions from a vertex to its name's bytes. A solution is a list of vertices, of colours or
/// of pairs.
nb::str to_picture(const std::vector<Graph>& graphs, const std::vector<nb::object>& names,
                   nb::handle solution, bool is_colouring, const std::string& caption)
{
    const auto subject = [&](std::size_t i) {
        return draw::Subject{graphs.at(i), [&names, i](Vertex v) {
                                 const nb::gil_scoped_acquire held;
                                 const auto name = nb::cast<nb::bytes>(names.at(i)(v));
                                 return std::string(name.c_str(), name.size());
                             }};
    };
    const auto vertices =
        graphs.size() == 1 ? nb::cast<std::vector<Vertex>>(solution) : std::vector<Vertex>();
    const auto mapping = graphs.size() == 2 ? nb::cast<Mapping>(solution) : Mapping();
    return to_python(released([&](const OnProgress&) {
        run::Watch unlimited;
        return is_colouring         ? draw::draw_colouring(subject(0), vertices, caption, unlimited)
               : graphs.size() == 1 ? draw::draw_vertices(subject(0), vertices, caption, unlimited)
                                    : draw::draw_mapping(subject(0), subject(1), mapping, caption, unlimited);
    }));
}

/// Without a text, it only fails where writing one would.
void write_picture(const std::filesystem::path& path, const std::vector<Graph>& inputs,
                   const std::optional<std::string>& svg)
{
    std::vector<std::string> files;
    files.reserve(inputs.size());
    for (const Graph& graph : inputs)
        files.push_back(graph.source().file);
    draw::check_can_draw(path, files);
    io::OutputFile file(path);
    if (svg) {
        file.write(*svg);
        file.commit();
    }
}

} // namespace

void bind_graphs(nb::module_& module)
{
    nb::class_<Graph>(module, "Graph")
        .def_prop_ro("vertex_count", &Graph::vertex_count)
        .def_prop_ro("edge_count", &Graph::edge_count)
        .def_prop_ro("loop_count", &Graph::loop_count)
        .def_prop_ro("directed", &Graph::directed)
        .def_prop_ro("has_vertex_labels", &Graph::has_vertex_labels)
        .def_prop_ro("has_edge_labels", &Graph::has_edge_labels)
        .def_prop_ro("has_weights", &has_weights)
        .def("name", &name_in)
        .def("__getstate__", &state_of)
        .def("__setstate__", [](Graph& graph, const nb::dict& state) { new (&graph) Graph(build(state)); });
    module.def("arcs_in_rows", &arcs_in_rows, nb::arg(), nb::arg().none(), nb::arg());
    module.def("arcs_in_pairs", &arcs_in_pairs);
    module.def("build", &build);
    module.def("read", &read);
    module.def("picture", &to_picture);
    module.def("write_picture", &write_picture, nb::arg(), nb::arg(), nb::arg().none());
    module.def("manifest", [](const std::filesystem::path& name) {
        proof::Manifest manifest = proof::read_manifest(proof::Paths(name).manifest);
        manifest.pieces = nullptr;
        return from_json(proof::to_json(manifest));
    });
}

} // namespace gss::python
