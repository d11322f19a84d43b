#pragma once

#include "gss/formats/reading.hh"
#include "gss/formats/rows.hh"

#include <optional>
#include <string>
#include <vector>

namespace gss::formats {

/// How an edge list or CSV file is laid out, judged by its first rows and the options.
struct TableLayout {
    /// From 0.
    using Column = std::optional<std::size_t>;

    Dialect dialect;

    /// The lines before the first row of data, with any title and header.
    std::uint64_t skipped_lines = 0;

    /// The header's line and its cells, if there is one.
    std::string header_line{};
    std::vector<std::string> names{};

    std::size_t from = 0;
    std::size_t to = 1;
    Column edge_label{};

    /// These two are for a vertex's row, whose `to` is empty.
    Column vertex_label{};
    Column weight{};

    /// It says Directed or Undirected for each edge, as in Gephi's tables.
    Column direction{};

    /// Whether the options leave it open what the columns after an edge's ends mean.
    bool is_assumed = false;

    /// What the comments at the top say: `# directed`, and the headers of KONECT and SNAP.
    bool directed = false;
    bool is_bipartite = false;
    std::optional<std::uint64_t> commented_edges{};

    /// As a notice calls it.
    [[nodiscard]] std::string name_of(std::size_t column) const;
};

/// Notes what it assumes, and records that in the reading's source. It only peeks.
TableLayout lay_out_table(Input& input, Reading& reading);

/// Whether a table's first rows have commas, semicolons or the `>` of arcs between their cells.
bool starts_as_csv(std::string_view start);

} // namespace gss::formats
