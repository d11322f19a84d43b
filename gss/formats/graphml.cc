#include "gss/formats/attributes.hh"
#include "gss/formats/readers.hh"
#include "gss/formats/vertex_table.hh"
#include "gss/formats/xml.hh"
#include "gss/io/text.hh"

#include <map>

namespace gss::formats {

namespace {

class GraphmlReader final : public XmlListener {
public:
    explicit GraphmlReader(Reading& reading)
        : reading_(reading), parts_(reading.parts), vertices_(reading), attributes_(reading)
    {
    }

    void open(const XmlTag& tag) override
    {
        line_ = tag.line;
        if (open_.empty() && tag.name != "graphml")
            throw Malformed{"expected <graphml>, but found <" + io::excerpt(tag.name) + ">", line_};
        open_.push_back(open_.empty() ? Element{Kind::root} : child_of(open_.back(), tag));
        if (holds_value(open_.back().kind))
            value_.clear();
    }

    void text(std::string_view piece) override
    {
        if (holds_value(open_.back().kind))
            check_length((value_ += piece).size(), "a value", line_);
    }

    void close() override
    {
        const Element element = open_.back();
        open_.pop_back();
        if (!holds_value(element.kind))
            return;
        const std::size_t start = std::min(value_.find_first_not_of(" \t\n"), value_.size());
        // Space around a value is kept, unless it is the file's indentation.
        const bool is_indented = value_.find('\n') < start;
        const std::string value =
            is_indented ? value_.substr(start, value_.find_last_not_of(" \t\n") + 1 - start) : value_;
        if (element.kind == Kind::usual)
            key_->usual = value;
        else if (element.kind == Kind::caption || (element.kind == Kind::data && !element.has_children))
            set(element.owner, element.kind == Kind::data ? key_->name : "label", element.index, value);
        value_.clear();
    }

    void finish()
    {
        reading_.check_records(records_);
        if (const auto missing = std::ranges::count(is_declared_, false); missing > 0)
            reading_.note("ends of edges that have no <node> are taken for vertices: " +
                          std::to_string(missing));
        attributes_.finish();
        number_names(parts_, VertexOrder::by_number);
    }

private:
    /// A caption is the label in yEd's drawing of a node or an edge.
    enum class Kind { other, root, key, usual, graph, node, edge, data, drawing, caption };

    struct Element {
        Kind kind = Kind::other;

        /// The node or edge that it is, or that it describes.
        Kind owner = Kind::other;
        std::size_t index = 0;

        bool directed = false;
        bool has_children = false;
    };

    struct Key {
        std::string name;
        std::string owner = "all";
        std::optional<std::string> usual{};
    };

    static bool holds_value(Kind kind)
    {
        return kind == Kind::data || kind == Kind::caption || kind == Kind::usual;
    }

    Element child_of(Element& parent, const XmlTag& tag)
    {
        parent.has_children = true;
        const bool is_item = parent.kind == Kind::node || parent.kind == Kind::edge;
        if (parent.kind == Kind::root && tag.name == "key")
            return open_key(tag);
        if (parent.kind == Kind::key && tag.name == "default")
            return {Kind::usual};
        if (tag.name == "graph" &&
            (is_item || (parent.kind == Kind::root && ++records_ == reading_.record())))
            return open_graph(tag, is_item);
        if (parent.kind == Kind::graph)
            return open_item(tag, parent.directed);
        if (is_item && tag.name == "data") {
            key_ = &key_with(tag.need("key"));
            return {Kind::data, parent.kind, parent.index};
        }
        if (parent.kind == Kind::data || parent.kind == Kind::drawing)
            return {tag.name == "NodeLabel" || tag.name == "EdgeLabel" ? Kind::caption : Kind::drawing,
                    parent.owner, parent.index};
        return {};
    }

    Key& key_with(std::string_view id)
    {
        return keys_.try_emplace(std::string(id), Key{std::string(id)}).first->second;
    }

    Element open_key(const XmlTag& tag)
    {
        key_ = &key_with(tag.need("id"));
        key_->name = tag.find("attr.name").value_or(tag.need("id"));
        key_->owner = tag.find("for").value_or("all");
        return {Kind::key};
    }

    Element open_graph(const XmlTag& tag, bool is_nested)
    {
        const std::optional<std::string_view> usual = tag.find("edgedefault");
        if (usual && usual != "directed" && usual != "undirected")
            throw Malformed{"edgedefault must be directed or undirected, not '" + io::excerpt(*usual) + "'",
                            line_};
        if (is_nested) {
            reading_.note("nested graphs are read as one, in which a group is a vertex too");
            return {.kind = Kind::graph, .directed = usual ? usual == "directed" : parts_.directed};
        }
        if (!usual)
            reading_.note("the graph has no edgedefault, and is read as undirected");
        for (const auto& [id, key] : keys_) {
            if (key.usual && (key.owner == "node" || key.owner == "all") &&
                attributes_.keeps_of_vertex(key.name))
                usual_of_nodes_[key.name] = *key.usual;
            if (key.usual && (key.owner == "edge" || key.owner == "all") &&
                attributes_.keeps_of_edge(key.name))
                usual_of_edges_[key.name] = *key.usual;
        }
        parts_.directed = usual == "directed";
        return {.kind = Kind::graph, .directed = parts_.directed};
    }

    Element open_item(const XmlTag& tag, bool directed)
    {
        if (tag.name == "hyperedge" || tag.name == "locator")
            throw Malformed{"<" + std::string(tag.name) + "> is beyond a plain graph in one file", line_};
        if (tag.name != "node" && tag.name != "edge")
            return {};
        const Element item = tag.name == "node" ? Element{Kind::node, Kind::node, add_node(tag)}
                                                : Element{Kind::edge, Kind::edge, add_edge(tag, directed)};
        for (const auto& [name, value] : item.kind == Kind::node ? usual_of_nodes_ : usual_of_edges_)
            set(item.kind, name, item.index, value);
        return item;
    }

    Vertex vertex_with(std::string_view id)
    {
        const Vertex v = vertices_[id];
        is_declared_.resize(parts_.vertices);
        return v;
    }

    Vertex add_node(const XmlTag& tag)
    {
        const Vertex v = vertex_with(tag.need("id"));
        if (is_declared_[v])
            throw Malformed{"a second node has the id '" + io::excerpt(parts_.names[v]) + "'", line_};
        is_declared_[v] = true;
        return v;
    }

    std::size_t add_edge(const XmlTag& tag, bool directed)
    {
        const std::string own = io::lower_case(tag.find("directed").value_or(directed ? "true" : "false"));
        if (own != "true" && own != "false" && own != "1" && own != "0")
            throw Malformed{"'directed' must be true or false, not '" + io::excerpt(own) + "'", line_};
        const Vertex from = vertex_with(tag.need("source"));
        reading_.add_edge(from, vertex_with(tag.need("target")), own == "true" || own == "1");
        return parts_.edges.size() - 1;
    }

    void set(Kind owner, std::string_view name, std::size_t index, std::string_view value)
    {
        if (owner == Kind::node)
            attributes_.of_vertex(static_cast<Vertex>(index), name, value, line_);
        else
            attributes_.of_edge(index, name, value, line_);
    }

    Reading& reading_;
    GraphParts& parts_;
    VertexTable vertices_;
    Attributes attributes_;
    std::vector<Element> open_;
    std::map<std::string, Key> keys_;
    std::map<std::string, std::string> usual_of_nodes_;
    std::map<std::string, std::string> usual_of_edges_;

    /// Of the open <key> or <data>.
    Key* key_ = nullptr;
    std::string value_;

    std::vector<bool> is_declared_;
    std::uint64_t records_ = 0;
    std::uint64_t line_ = 1;
};

} // namespace

void read_graphml(Input& input, Reading& reading)
{
    GraphmlReader reader(reading);
    read_xml(input, reader);
    reader.finish();
}

} // namespace gss::formats
