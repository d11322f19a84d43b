#include "clique/neighbourhood.hh"

#include "clique/induced_adjacency.hh"

#include <algorithm>

namespace gss::clique {

Neighbourhood::Neighbourhood(const Peeling& peeling, const Orientation& orientation, run::Watch& watch)
    : peeling_(peeling), orientation_(orientation), watch_(watch),
      column_at_(peeling.order.size() - orientation.first(), no_column)
{
}

void Neighbourhood::gather(std::span<const Vertex> places)
{
    const std::size_t first = orientation_.first();
    places_ = places;
    for (std::size_t i = 0; i < places.size(); ++i)
        column_at_[places[i] - first] = static_cast<std::uint16_t>(i);
    std::size_t count = 0;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const auto later = orientation_.later(places[i]);
        links_.resize(std::max(links_.size(), count + places.size()));
        for (const Vertex place : later) {
            const std::uint16_t column = column_at_[place - first];
            links_[count] = {static_cast<std::uint16_t>(i), column};
            count += column != no_column ? 1 : 0;
        }
        watch_.spend(static_cast<run::Work>(10 + 2 * later.size()));
    }
    link_count_ = count;
    for (const Vertex place : places)
        column_at_[place - first] = no_column;
    degrees_.assign(places.size(), 1);
}

bool Neighbourhood::reduce_for(std::size_t size)
{
    if (size <= 1)
        return !places_.empty();
    // Each pass costs as much as the links that are left, so passes go on only while they pay.
    for (bool shrinks = true; shrinks;) {
        if (2 * link_count_ < size * (size - 1))
            return false;
        std::ranges::fill(degrees_, 0);
        for (const auto [one, other] : std::span(links_).first(link_count_)) {
            ++degrees_[one];
            ++degrees_[other];
        }
        for (std::uint16_t& degree : degrees_)
            degree = std::size_t{degree} + 1 >= size ? degree : 0;
        std::size_t kept = 0;
        for (const Link link : std::span(links_).first(link_count_)) {
            links_[kept] = link;
            kept += std::min(degrees_[link.one], degrees_[link.other]) > 0 ? 1 : 0;
        }
        watch_.spend(static_cast<run::Work>(3 * link_count_));
        shrinks = 16 * kept < 15 * link_count_;
        link_count_ = kept;
    }
    return true;
}

void Neighbourhood::prepare_rows()
{
    std::vector<std::uint16_t>& row_of = degrees_;
    vertices_.clear();
    for (std::size_t i = 0; i < places_.size(); ++i)
        if (degrees_[i] > 0) {
            row_of[i] = static_cast<std::uint16_t>(vertices_.size());
            vertices_.push_back(peeling_.order[places_[i]]);
        }
    width_ = (vertices_.size() + 63) / 64;
    rows_.assign(vertices_.size() * width_, 0);
    for (const Link link : std::span(links_).first(link_count_)) {
        const std::size_t i = row_of[link.one];
        const std::size_t j = row_of[link.other];
        rows_[i * width_ + j / 64] |= std::uint64_t{1} << (j % 64);
        rows_[j * width_ + i / 64] |= std::uint64_t{1} << (i % 64);
    }
}

void Neighbourhood::write_row(std::size_t i, std::span<std::uint64_t> row)
{
    std::ranges::copy(std::span(rows_).subspan(i * width_, width_), row.begin());
}

} // namespace gss::clique
