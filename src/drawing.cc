#include "src/drawing.hh"

#include "draw/coordinates.hh"
#include "draw/picture.hh"
#include "src/console.hh"

namespace gss::cli {

Drawing::Drawing(const std::string& path, const Arguments& arguments)
    : path_(path), coordinates_(arguments.text("coordinates"))
{
    if (!coordinates_.empty() && (path.empty() || arguments.operands.size() > 1))
        throw InputError("--coordinates needs a picture of one graph");
    if (path.empty())
        return;
    draw::check_can_draw(path, arguments.operands, coordinates_.empty());
    if (path != "-")
        file_.emplace(path);
}

void Drawing::place(const Graph& graph)
{
    if (!coordinates_.empty())
        places_ = draw::read_coordinates(coordinates_, graph);
}

void Drawing::show_colouring(const Graph& graph, Colouring colouring, std::string caption)
{
    show(graph, {}, std::move(caption));
    colouring_ = std::move(colouring);
}

void Drawing::show(const Graph& graph, std::span<const Vertex> vertices, std::string caption)
{
    graphs_ = {graph};
    vertices_.assign(vertices.begin(), vertices.end());
    caption_ = std::move(caption);
}

void Drawing::show(const Graph& first, const Graph& second, Mapping mapping, std::string caption)
{
    graphs_ = {first, second};
    mapping_ = std::move(mapping);
    caption_ = std::move(caption);
}

void Drawing::write()
{
    if (path_.empty())
        return;
    run::Watch watch({.stop = &catch_interrupts().second});
    std::string svg;
    const auto make = [&] {
        const draw::Subject first{graphs_[0], {}, places_};
        svg = colouring_            ? draw::draw_colouring(first, *colouring_, caption_, watch)
              : graphs_.size() == 1 ? draw::draw_vertices(first, vertices_, caption_, watch)
                                    : draw::draw_mapping(first, {graphs_[1]}, mapping_, caption_, watch);
    };
    if (graphs_.empty() || !run::completes(make))
        return notice("notice: " + path_ + ": stopped before the picture was drawn");
    if (!file_)
        return StandardOutput().write(svg);
    file_->write(svg);
    file_->commit();
}

} // namespace gss::cli
