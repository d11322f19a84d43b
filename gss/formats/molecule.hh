#pragma once

#include "gss/formats/reading.hh"

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace gss::formats {

/// The label of an atom whose file gives it that symbol.
std::string atom_label(std::string_view symbol);

/// A molfile's number for the bond that has that label.
std::optional<std::uint32_t> bond_type_of(std::string_view label);

/// Turns atoms and bonds, by their numbers in a file, into the parts of a labelled graph.
/// Throws Malformed for those that do not fit together.
class Molecule {
public:
    Molecule(Reading& reading, bool keeps_hydrogens);

    void add_atom(Vertex number, std::string_view symbol);

    /// `type` is a molfile's number for it.
    void add_bond(Vertex from, Vertex to, std::uint32_t type);

    /// Says what was dropped.
    void finish();

private:
    [[nodiscard]] std::optional<Vertex> vertex_of(Vertex number) const;

    Reading& reading_;
    GraphParts& parts_;

    /// By the atom's number. None for a hydrogen that is dropped.
    std::unordered_map<Vertex, std::optional<Vertex>> vertices_;

    std::map<std::pair<Vertex, Vertex>, std::uint32_t> bond_types_;
};

} // namespace gss::formats
