#pragma once

#include "gss/formats/format.hh"
#include "gss/graph.hh"
#include "gss/io/sink.hh"
#include "gss/io/text.hh"
#include "gss/run/watch.hh"

#include <string_view>

namespace gss::writers {

/// A graph that has been cut down to what its format holds, and where it goes.
struct Writing {
    const Graph& graph;
    const formats::Format& format;
    std::span<const std::string> comments;
    io::Sink& sink;
    run::Watch& watch;
    io::Text text{};

    void flush()
    {
        sink.write(text.view());
        text.clear();
        watch.check();
    }

    template <class Write>
    void for_each_vertex(const Write& write)
    {
        for (Vertex v = 0; v < graph.vertex_count(); ++v) {
            write(v);
            if (text.size() >= io::Sink::block_size)
                flush();
        }
    }

    /// Each arc, or each edge from its earlier end.
    template <class Write>
    void for_each_edge(const Write& write)
    {
        for_each_vertex([&](Vertex v) {
            for (const Vertex u : graph.neighbours(v))
                if (u >= v || graph.directed())
                    write(v, u);
        });
    }
};

// In numbered.cc: the formats that know a vertex by its place.
void write_binary_dimacs(Writing& out);
void write_dimacs(Writing& out);
void write_graph6(Writing& out);
void write_lad(Writing& out);
void write_metis(Writing& out);
void write_molfile(Writing& out);
void write_mtx(Writing& out);
void write_quickcliques(Writing& out);
void write_sparse6(Writing& out);
void write_vf(Writing& out);

// In named.cc: those that give it a name.
void write_dot(Writing& out);
void write_gml(Writing& out);
void write_graphml(Writing& out);
void write_pajek(Writing& out);
void write_table(Writing& out);

} // namespace gss::writers
