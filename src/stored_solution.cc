#include "src/stored_solution.hh"

#include "clique/claim.hh"
#include "colouring/claim.hh"
#include "gss/proof/claim_reading.hh"

#include <cerrno>
#include <fstream>

namespace gss::cli {

namespace {

class Stored {
public:
    Stored(std::string path, const std::vector<Graph>& graphs)
        : path_(std::move(path)), graphs_(graphs), names_(graphs.begin(), graphs.end())
    {
        std::ifstream file(path_);
        if (const int error = errno; !file || std::filesystem::is_directory(path_))
            fail("cannot read: " + io::cause_of(file ? EISDIR : error));
        const auto json =
            io::parse_json<InputError>(file, path_ + ": expected what --json prints, or a manifest: ");
        answer_ = json.contains("claim") ? json["claim"] : json;
    }

    void show(Drawing& drawing) const
    {
        if (graphs_.size() == 2)
            show_mapping(drawing);
        else if (answer_.contains("colouring"))
            show_colouring(drawing);
        else
            show_clique(drawing);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { throw InputError(path_ + ": " + cause); }

    [[nodiscard]] const io::Json& list(const std::string& key, bool has_pairs) const
    {
        if (!answer_.contains(key) || !answer_[key].is_array())
            fail("it has no " + key + " to draw");
        for (const io::Json& item : answer_[key])
            if (has_pairs && (!item.is_array() || item.size() != 2))
                fail("its " + key + " is not a list of pairs");
        return answer_[key];
    }

    [[nodiscard]] Vertex vertex(std::size_t side, const io::Json& name) const
    {
        const auto found = names_[side].vertices.find(io::to_text(name));
        if (found == names_[side].vertices.end())
            fail(graphs_[side].source().file + " has no vertex " + io::excerpt(io::to_text(name)));
        return found->second;
    }

    void show_mapping(Drawing& drawing) const
    {
        Mapping mapping;
        for (const io::Json& pair : list("mapping", true))
            mapping.emplace_back(vertex(0, pair[0]), vertex(1, pair[1]));
        drawing.show(graphs_[0], graphs_[1], mapping, "Mapped vertices: " + std::to_string(mapping.size()));
    }

    void show_colouring(Drawing& drawing) const
    {
        Colouring colours(graphs_[0].vertex_count(), Graph::max_vertices);
        for (const io::Json& pair : list("colouring", true))
            colours[vertex(0, pair[0])] =
                pair[1].is_number_unsigned() ? pair[1].get<Colour>() - 1 : Graph::max_vertices;
        if (const std::string fault = colouring::fault_in(graphs_[0], colours); !fault.empty())
            fail("it holds no colouring of " + graphs_[0].source().file + ": " + fault);
        drawing.show_colouring(graphs_[0], colours,
                               "Colours: " + std::to_string(colouring::colours_in(colours)));
    }

    void show_clique(Drawing& drawing) const
    {
        std::vector<Vertex> vertices;
        for (const io::Json& name : list("clique", false))
            vertices.push_back(vertex(0, name));
        const std::string fault = clique::fault_in(graphs_[0], false, vertices);
        if (!fault.empty() && !clique::fault_in(graphs_[0], true, vertices).empty())
            fail("it holds no clique of " + graphs_[0].source().file + ": " + fault);
        drawing.show(graphs_[0], vertices,
                     (fault.empty() ? "A clique of size " : "An independent set of size ") +
                         std::to_string(vertices.size()));
    }

    std::string path_;
    const std::vector<Graph>& graphs_;
    std::vector<proof::VertexNames> names_;
    io::Json answer_;
};

} // namespace

void show_stored(const std::string& path, const std::vector<Graph>& graphs, Drawing& drawing)
{
    Stored(path, graphs).show(drawing);
}

} // namespace gss::cli
