#pragma once

#include "draw/captions.hh"
#include "draw/panel.hh"
#include "gss/io/output_file.hh"
#include "src/options.hh"

#include <optional>
#include <span>
#include <string>

namespace gss::cli {

inline constexpr Option draw_option{"draw", "FILE", "draw the answer in this SVG file; needs Graphviz"};

inline constexpr Option coordinates_option{"coordinates", "FILE",
                                           "draw the vertices at the places in this file, one a line"};

/// A picture that a command is to make. Without a path it does nothing.
class Drawing {
public:
    /// Fails now, before the search, if the picture could not be made or would replace an operand. `-` is
    /// standard output.
    Drawing(const std::string& path, const Arguments& arguments);

    /// Reads the coordinates, if there are any.
    void place(const Graph& graph);

    /// Each notes what `write` is to draw.
    void show(const Graph& graph, std::span<const Vertex> vertices, std::string caption);
    void show(const Graph& first, const Graph& second, Mapping mapping, std::string caption);
    void show_colouring(const Graph& graph, Colouring colouring, std::string caption);

    /// There is nothing to draw.
    void cancel() { path_.clear(); }

    /// Only a second Ctrl-C stops it.
    void write();

private:
    std::string path_;
    std::optional<io::OutputFile> file_;
    std::vector<Graph> graphs_;
    std::vector<Vertex> vertices_;
    Mapping mapping_;
    std::optional<Colouring> colouring_;
    std::string coordinates_;
    std::vector<draw::Point> places_;
    std::string caption_;
};

} // namespace gss::cli
