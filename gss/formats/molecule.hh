#pragma once

#include "gss/formats/reading.hh"

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace gss::formats {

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
