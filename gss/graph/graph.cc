#include "gss/graph.hh"

#include "gss/error.hh"
#include "gss/graph/data.hh"
#include "gss/io/text.hh"

#include <algorithm>
#include <unordered_set>

namespace gss {

namespace {

/// Results and certificates give vertices by name or number.
void check_names(const GraphParts& parts)
{
    std::unordered_set<std::string_view> names;
    for (const std::string& name : parts.names)
        if (!names.insert(name).second)
            throw InputError("two vertices are named '" + io::excerpt(name) + "'");
    std::unordered_set<Vertex> numbers;
    for (const Vertex number : parts.numbers)
        if (!numbers.insert(number).second)
            throw InputError("two vertices are numbered " + std::to_string(number));
}

} // namespace

std::size_t Graph::Data::find(Vertex from, Vertex to) const
{
    const Vertex* const end = targets.data() + starts[from + 1];
    const Vertex* const found = std::lower_bound(targets.data() + starts[from], end, to);
    return found != end && *found == to ? static_cast<std::size_t>(found - targets.data()) : targets.size();
}

std::string Graph::Data::name(Vertex v) const
{
    if (!parts.names.empty())
        return parts.names[v];
    return std::to_string(parts.numbers.empty() ? std::uint64_t{parts.first_number} + v : parts.numbers[v]);
}

Graph::Graph(GraphParts parts)
{
    check_names(parts);
    run::Watch unlimited;
    *this = build_graph(std::move(parts), unlimited);
}

Graph::Graph(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

Vertex Graph::vertex_count() const
{
    return data_->parts.vertices;
}

std::size_t Graph::edge_count() const
{
    return directed() ? data_->targets.size() : (data_->targets.size() + data_->loops) / 2;
}

std::size_t Graph::loop_count() const
{
    return data_->loops;
}

bool Graph::directed() const
{
    return data_->parts.directed;
}

std::span<const Vertex> Graph::neighbours(Vertex v) const
{
    return {data_->targets.data() + data_->starts[v], data_->targets.data() + data_->starts[v + 1]};
}

bool Graph::has_edge(Vertex from, Vertex to) const
{
    return data_->find(from, to) != data_->targets.size();
}

std::string_view Graph::edge_label(Vertex from, Vertex to) const
{
    const std::size_t arc = data_->find(from, to);
    return arc < data_->labels.size() ? data_->label_texts[data_->labels[arc]] : std::string_view{};
}

std::string_view Graph::vertex_label(Vertex v) const
{
    return data_->parts.vertex_labels.empty() ? std::string_view{} : data_->parts.vertex_labels[v];
}

bool Graph::has_edge_labels() const
{
    return std::ranges::any_of(data_->labels,
                               [&](std::uint32_t i) { return !data_->label_texts[i].empty(); });
}

bool Graph::has_vertex_labels() const
{
    return !std::ranges::all_of(data_->parts.vertex_labels, &std::string::empty);
}

std::int64_t Graph::weight(Vertex v) const
{
    return data_->parts.weights.empty() ? 1 : data_->parts.weights[v];
}

bool Graph::named() const
{
    return !data_->parts.names.empty();
}

std::string Graph::name(Vertex v) const
{
    return data_->name(v);
}

const Source& Graph::source() const
{
    return data_->parts.source;
}

bool is_file_of(const Source& source, const std::filesystem::path& path)
{
    std::error_code ignored;
    return std::filesystem::equivalent(source.file == standard_input_name ? "/dev/stdin" : source.file, path,
                                       ignored);
}

bool has_weights(const Graph& graph)
{
    return std::ranges::any_of(graph.data().parts.weights, [](std::int64_t weight) { return weight != 1; });
}

std::string about(const Source& source, const std::string& message)
{
    return source.file.empty() ? message : source.file + ": " + message;
}

} // namespace gss
