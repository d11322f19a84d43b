#include "gss/formats/molecule.hh"

#include <algorithm>
#include <array>

namespace gss::formats {

namespace {

/// By type. The format has no type 0, but programs write it for a bond that has no order.
constexpr std::array bond_labels{"unspecified",
                                 "single",
                                 "double",
                                 "triple",
                                 "aromatic",
                                 "single-or-double",
                                 "single-or-aromatic",
                                 "double-or-aromatic",
                                 "any",
                                 "coordination",
                                 "hydrogen"};

} // namespace

std::string atom_label(std::string_view symbol)
{
    if (symbol == "D" || symbol == "T")
        return "H";
    // Files that come from protein structures have CL for Cl.
    std::string label(symbol);
    if (label.size() == 2 && label[1] >= 'A' && label[1] <= 'Z')
        label[1] = static_cast<char>(label[1] - 'A' + 'a');
    return label;
}

std::optional<std::uint32_t> bond_type_of(std::string_view label)
{
    const auto* const found = std::ranges::find(bond_labels, label);
    return found == bond_labels.end()
               ? std::nullopt
               : std::optional(static_cast<std::uint32_t>(found - bond_labels.begin()));
}

Molecule::Molecule(Reading& reading, bool keeps_hydrogens) : reading_(reading), parts_(reading.parts)
{
    parts_.source.hydrogens = keeps_hydrogens;
}

void Molecule::add_atom(Vertex number, std::string_view symbol)
{
    if (number == 0)
        throw Malformed{"atom 0 does not exist: a molfile counts from 1"};
    std::string label = atom_label(symbol);
    const bool is_kept = label != "H" || parts_.source.hydrogens;
    if (!vertices_.try_emplace(number, is_kept ? std::optional(parts_.vertices) : std::nullopt).second)
        throw Malformed{"a second atom has the number " + std::to_string(number)};
    if (!is_kept)
        return;
    Reading::check_vertices(++parts_.vertices);
    parts_.numbers.push_back(number);
    parts_.vertex_labels.push_back(std::move(label));
}

void Molecule::add_bond(Vertex from, Vertex to, std::uint32_t type)
{
    const std::optional<Vertex> u = vertex_of(from);
    const std::optional<Vertex> v = vertex_of(to);
    if (from == to)
        throw Malformed{"the bond joins atom " + std::to_string(from) + " to itself"};
    if (type >= bond_labels.size())
        throw Malformed{"the bond has type " + std::to_string(type) + ", but types end at " +
                        std::to_string(bond_labels.size() - 1)};
    if (const std::uint32_t first = bond_types_.try_emplace(std::minmax(from, to), type).first->second;
        first != type)
        throw Malformed{"atoms " + std::to_string(from) + " and " + std::to_string(to) +
                        " already have a bond of type " + std::to_string(first)};
    if (u && v) {
        parts_.edges.push_back({*u, *v});
        parts_.edge_labels.emplace_back(bond_labels[type]);
    }
}

void Molecule::finish()
{
    if (const std::size_t dropped = vertices_.size() - parts_.vertices; dropped > 0)
        reading_.notices.push_back("hydrogens are dropped: " + std::to_string(dropped) + " of " +
                                   std::to_string(vertices_.size()) +
                                   " atoms; to keep them, use --hydrogens");
}

std::optional<Vertex> Molecule::vertex_of(Vertex number) const
{
    const auto atom = vertices_.find(number);
    if (atom == vertices_.end())
        throw Malformed{"the bond ends at atom " + std::to_string(number) + ", which is not among the " +
                        std::to_string(vertices_.size()) + " listed"};
    return atom->second;
}

} // namespace gss::formats
