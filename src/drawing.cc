#include "src/drawing.hh"

#include "draw/picture.hh"
#include "src/console.hh"

namespace gss::cli {

Drawing::Drawing(const std::string& path, const Arguments& arguments) : path_(path)
{
    if (path.empty())
        return;
    draw::check_can_draw(path, arguments.operands);
    if (path != "-")
        file_.emplace(path);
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
        svg = graphs_.size() == 1 ? draw::draw_vertices({graphs_[0]}, vertices_, caption_, watch)
                                  : draw::draw_mapping({graphs_[0]}, {graphs_[1]}, mapping_, caption_, watch);
    };
    if (graphs_.empty() || !run::completes(make))
        return notice("notice: " + path_ + ": stopped before the picture was drawn");
    if (!file_)
        return StandardOutput().write(svg);
    file_->write(svg);
    file_->commit();
}

} // namespace gss::cli
