#include "gss/formats/attributes.hh"
#include "gss/formats/characters.hh"
#include "gss/formats/readers.hh"
#include "gss/formats/vertex_table.hh"

namespace gss::formats {

namespace {

/// A file is a list of keys, each with a number, a string or another list in brackets.
class GmlReader {
public:
    GmlReader(Input& input, Reading& reading)
        : text_(input), reading_(reading), parts_(reading.parts), vertices_(reading), attributes_(reading)
    {
    }

    void read()
    {
        std::uint64_t records = 0;
        for (Entry entry; skip_gap(), text_.peek() != Characters::end;) {
            // What stands around the graphs need not be pairs: it may be a title.
            entry.key = text_.peek() == '"' ? take_string() : take_word();
            entry.line = text_.line();
            skip_gap();
            if (text_.peek() == ']')
                throw Malformed{"']' closes no list", text_.line()};
            if (!text_.take_if("["))
                continue;
            if (io::lower_case(entry.key) == "graph" && ++records == reading_.record())
                read_graph(entry.line);
            else
                skip_list(entry.line, 1);
        }
        reading_.check_records(records);
    }

private:
    struct Entry {
        std::string key;
        std::string value;
        bool opens_list = false;
        std::uint64_t line = 0;
    };

    void skip_gap()
    {
        for (text_.skip_space(); text_.peek() == '#'; text_.skip_space())
            text_.skip_line();
    }

    std::string take_word()
    {
        std::string word;
        for (char c = text_.peek();
             c != Characters::end && !Characters::is_space(c) && c != '[' && c != ']' && c != '"';
             c = text_.peek())
            text_.take_into(word);
        return word;
    }

    std::string take_string()
    {
        const std::uint64_t line = text_.line();
        std::string string;
        for (text_.take(); !text_.take_if("\""); text_.take_into(string))
            if (text_.peek() == Characters::end)
                throw Malformed{"the file is cut short, or this quote is not closed", line};
        return without_references(string);
    }

    /// False at the end of the list that was opened on that line.
    bool next(Entry& entry, std::uint64_t opened)
    {
        skip_gap();
        if (text_.take_if("]"))
            return false;
        entry.line = text_.line();
        entry.key = take_word();
        skip_gap();
        if (text_.peek() == Characters::end)
            throw Malformed{"the file is cut short: the list that opens on line " + std::to_string(opened) +
                                " is not closed",
                            entry.line};
        if (entry.key.empty() || (!is_letter(entry.key[0]) && entry.key[0] != '_'))
            throw Malformed{"expected a key, but found '" +
                                io::excerpt(entry.key.empty() ? std::string{text_.peek()} : entry.key) + "'",
                            entry.line};
        if (text_.peek() == ']')
            throw Malformed{"the key '" + io::excerpt(entry.key) + "' has no value", entry.line};
        entry.opens_list = text_.take_if("[");
        entry.value = entry.opens_list ? "" : text_.peek() == '"' ? take_string() : take_word();
        return true;
    }

    void skip_list(std::uint64_t opened, unsigned depth)
    {
        Reading::check_nesting(depth, opened);
        for (Entry entry; next(entry, opened);)
            if (entry.opens_list)
                skip_list(entry.line, depth + 1);
    }

    /// Those of a node or an edge, without the lists.
    const std::vector<Entry>& read_fields(std::uint64_t opened)
    {
        fields_.clear();
        for (Entry entry; next(entry, opened);)
            if (entry.opens_list)
                skip_list(entry.line, 3);
            else
                fields_.push_back(entry);
        return fields_;
    }

    /// Takes the field out of those just read.
    Vertex vertex_under(std::string_view key, std::uint64_t line)
    {
        const auto field = std::ranges::find(fields_, key, &Entry::key);
        if (field == fields_.end() || std::ranges::count(fields_, key, &Entry::key) > 1)
            throw Malformed{"expected one '" + std::string(key) + "' in this list", line};
        const std::optional<std::int64_t> number = number_in<std::int64_t>(field->value);
        const Vertex v = vertices_[number ? std::to_string(*number) : field->value];
        undeclared_since_.resize(parts_.vertices, line);
        fields_.erase(field);
        return v;
    }

    void read_node(std::uint64_t line)
    {
        read_fields(line);
        const Vertex v = vertex_under("id", line);
        if (std::exchange(undeclared_since_[v], 0) == 0)
            throw Malformed{"a second node has the id " + io::excerpt(parts_.names[v]), line};
        for (const Entry& field : fields_) {
            if (field.key == "label" ||
                (field.key == "name" && (v >= captions_.size() || captions_[v].empty()))) {
                captions_.resize(parts_.vertices);
                captions_[v] = field.value;
            }
            if (field.key != "label" || reading_.options.vertex_label == "label")
                attributes_.of_vertex(v, field.key, field.value, field.line);
        }
    }

    void read_edge(std::uint64_t line)
    {
        read_fields(line);
        const Vertex from = vertex_under("source", line);
        reading_.add_edge(from, vertex_under("target", line));
        for (const Entry& field : fields_)
            attributes_.of_edge(parts_.edges.size() - 1, field.key, field.value, field.line);
    }

    void read_graph(std::uint64_t opened)
    {
        for (Entry entry; next(entry, opened);) {
            const std::string key = io::lower_case(entry.key);
            if (entry.opens_list && key == "node")
                read_node(entry.line);
            else if (entry.opens_list && key == "edge")
                read_edge(entry.line);
            else if (entry.opens_list)
                skip_list(entry.line, 2);
            else if (key == "directed")
                parts_.directed = is_true(entry);
        }
        for (Vertex v = 0; v < parts_.vertices; ++v)
            if (undeclared_since_[v] != 0)
                throw Malformed{"the edge ends at " + io::excerpt(parts_.names[v]) +
                                    ", which is no node's id",
                                undeclared_since_[v]};
        attributes_.finish();
        name_vertices();
    }

    static bool is_true(const Entry& entry)
    {
        const std::string value = io::lower_case(entry.value);
        if (value != "0" && value != "1" && value != "true" && value != "false")
            throw Malformed{"'directed' must be 0 or 1, not '" + io::excerpt(entry.value) + "'", entry.line};
        return value == "1" || value == "true";
    }

    void name_vertices()
    {
        const std::string& asked = reading_.options.vertex_label;
        if (!captions_.empty() && asked != "label" && asked != "name" &&
            !adopt_names(parts_, std::move(captions_)))
            reading_.note(
                "the nodes go by their ids, because not each has a label of its own; to match on those, "
                "use --vertex-label label");
        number_names(parts_, VertexOrder::by_number);
    }

    Characters text_;
    Reading& reading_;
    GraphParts& parts_;
    VertexTable vertices_;
    Attributes attributes_;
    std::vector<Entry> fields_;
    std::vector<std::string> captions_;

    /// For each vertex, 0 once it has its node, and until then the line of its first edge.
    std::vector<std::uint64_t> undeclared_since_;
};

} // namespace

void read_gml(Input& input, Reading& reading)
{
    GmlReader(input, reading).read();
}

} // namespace gss::formats
