#include "gss/formats/attributes.hh"
#include "gss/formats/dot_tokens.hh"
#include "gss/formats/readers.hh"
#include "gss/formats/vertex_table.hh"

#include <map>

namespace gss::formats {

namespace {

class DotReader {
public:
    DotReader(Input& input, Reading& reading)
        : input_(input), tokens_(input), reading_(reading), parts_(reading.parts), vertices_(reading),
          attributes_(reading)
    {
    }

    void read()
    {
        std::uint64_t records = 0;
        for (; tokens_.kind() != DotTokens::Kind::end; tokens_.take_if(";")) {
            const bool directed = read_heading();
            if (++records != reading_.record()) {
                skip_body();
                continue;
            }
            parts_.directed = directed;
            Scope top;
            read_body(top, 1);
            attributes_.finish();
            number_names(parts_, VertexOrder::by_number);
        }
        reading_.check_records(records);
    }

private:
    using Settings = std::map<std::string, std::string>;
    using Members = std::vector<Vertex>;

    /// A graph or subgraph. One that has a name may be opened again.
    struct Scope {
        /// The defaults that it sets, of those that are kept.
        Settings of_vertices;
        Settings of_edges;

        const Scope* outer = nullptr;
        Members members;
        std::map<std::string, std::unique_ptr<Scope>> named;
    };

    /// Up to the brace. True for a digraph.
    bool read_heading()
    {
        tokens_.take_if("strict");
        const bool directed = tokens_.take_if("digraph");
        if (!directed && !tokens_.take_if("graph"))
            tokens_.refuse("'graph' or 'digraph'");
        if (tokens_.is_name())
            tokens_.advance();
        tokens_.expect("{");
        return directed;
    }

    void skip_body()
    {
        for (unsigned depth = 1; depth > 0; tokens_.advance()) {
            if (tokens_.kind() == DotTokens::Kind::end)
                tokens_.refuse("'}'");
            depth += tokens_.is("{") ? 1 : 0;
            depth -= tokens_.is("}") ? 1 : 0;
            Reading::check_nesting(depth, tokens_.line());
        }
    }

    /// After the opening brace.
    void read_body(Scope& scope, unsigned depth)
    {
        Reading::check_nesting(depth, tokens_.line());
        while (!tokens_.take_if("}")) {
            if (tokens_.take_if("node"))
                read_settings(scope.of_vertices, &Attributes::keeps_of_vertex);
            else if (tokens_.take_if("edge"))
                read_settings(scope.of_edges, &Attributes::keeps_of_edge);
            else if (Settings unused; tokens_.take_if("graph"))
                read_settings(unused, nullptr);
            else if (!tokens_.take_if(";"))
                read_statement(scope, depth);
        }
    }

    void read_settings(Settings& settings, bool (Attributes::*keeps)(std::string_view))
    {
        while (tokens_.take_if("["))
            while (!tokens_.take_if("]")) {
                const std::string key = tokens_.take_name("an attribute or ']'");
                std::string value = tokens_.take_if("=") ? tokens_.take_name("a value") : "true";
                if (keeps != nullptr && (attributes_.*keeps)(key))
                    settings[key] = std::move(value);
                if (!tokens_.take_if(","))
                    tokens_.take_if(";");
            }
    }

    /// Vertices, a subgraph, a chain of edges between such, or a graph's attribute.
    void read_statement(Scope& scope, unsigned depth)
    {
        const std::uint64_t line = tokens_.line();
        const bool is_subgraph = comes_subgraph();
        std::vector<Members> chain{read_members(scope, depth)};
        while (tokens_.is("--") || tokens_.is("->")) {
            tokens_.expect(parts_.directed ? "->" : "--");
            chain.push_back(read_members(scope, depth));
        }
        Settings settings;
        if (chain.size() > 1) {
            read_settings(settings, &Attributes::keeps_of_edge);
            return join(chain, with_defaults(std::move(settings), scope, &Scope::of_edges), line);
        }
        read_settings(settings, is_subgraph ? nullptr : &Attributes::keeps_of_vertex);
        for (const Vertex v : chain[0])
            describe(v, settings, line);
    }

    [[nodiscard]] bool comes_subgraph() const { return tokens_.is("{") || tokens_.is("subgraph"); }

    Members read_members(Scope& scope, unsigned depth)
    {
        Members members = comes_subgraph() ? read_subgraph(scope, depth) : read_vertices(scope);
        if (scope.outer != nullptr)
            scope.members.insert(scope.members.end(), members.begin(), members.end());
        input_.spend(10 + members.size());
        return members;
    }

    Members read_subgraph(Scope& outer, unsigned depth)
    {
        auto own = std::make_unique<Scope>();
        Scope* scope = own.get();
        if (tokens_.take_if("subgraph") && tokens_.is_name())
            scope = outer.named.try_emplace(tokens_.take_name("a name"), std::move(own)).first->second.get();
        scope->outer = &outer;
        if (tokens_.take_if("{"))
            read_body(*scope, depth + 1);
        std::ranges::sort(scope->members);
        scope->members.erase(std::ranges::unique(scope->members).begin(), scope->members.end());
        return scope->members;
    }

    Members read_vertices(const Scope& scope)
    {
        Members members;
        do {
            const std::uint64_t line = tokens_.line();
            const std::string name = tokens_.take_name("a vertex or '}'");
            if (members.empty() && tokens_.take_if("=")) {
                tokens_.take_name("a value");
                break;
            }
            const Vertex count = parts_.vertices;
            members.push_back(vertices_[name]);
            if (parts_.vertices > count)
                describe(count, with_defaults({}, scope, &Scope::of_vertices), line);
            while (tokens_.take_if(":"))
                tokens_.take_name("a port");
        } while (tokens_.take_if(","));
        return members;
    }

    static Settings with_defaults(Settings settings, const Scope& inner, Settings Scope::*defaults)
    {
        for (const Scope* scope = &inner; scope != nullptr; scope = scope->outer)
            settings.insert((scope->*defaults).begin(), (scope->*defaults).end());
        return settings;
    }

    void describe(Vertex v, const Settings& settings, std::uint64_t line)
    {
        for (const auto& [key, value] : settings)
            attributes_.of_vertex(v, key, key == "label" && value == "\\N" ? parts_.names[v] : value, line);
    }

    void join(const std::vector<Members>& chain, const Settings& settings, std::uint64_t line)
    {
        for (std::size_t link = 1; link < chain.size(); ++link) {
            Reading::check_edges(parts_.edges.size() + chain[link - 1].size() * chain[link].size());
            for (const Vertex from : chain[link - 1]) {
                for (const Vertex to : chain[link]) {
                    reading_.add_edge(from, to);
                    for (const auto& [key, value] : settings)
                        attributes_.of_edge(parts_.edges.size() - 1, key, value, line);
                }
                input_.spend(4 * chain[link].size());
            }
        }
    }

    Input& input_;
    DotTokens tokens_;
    Reading& reading_;
    GraphParts& parts_;
    VertexTable vertices_;
    Attributes attributes_;
};

} // namespace

void read_dot(Input& input, Reading& reading)
{
    DotReader(input, reading).read();
}

} // namespace gss::formats
