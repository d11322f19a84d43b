#pragma once

#include "gss/proof/manifest.hh"
#include "gss/read.hh"
#include "src/options.hh"

namespace gss::cli {

inline constexpr Option first_format_option{"first-format", "F", "the format of the first graph alone"};
inline constexpr Option second_format_option{"second-format", "F", "the format of the second graph alone"};
inline constexpr Option pattern_format_option{"pattern-format", "F", "the format of the pattern alone"};
inline constexpr Option target_format_option{"target-format", "F", "the format of the target alone"};
inline constexpr Option first_record_option{"first-record", "N", "the record of the first file alone"};
inline constexpr Option second_record_option{"second-record", "N", "the record of the second file alone"};
inline constexpr Option pattern_record_option{"pattern-record", "N",
                                              "the record of the pattern's file alone"};
inline constexpr Option target_record_option{"target-record", "N", "the record of the target's file alone"};

/// A command's own options, followed by those of every command that reads a graph.
std::vector<Option> with_reading_options(std::vector<Option> options);

/// From those options. For one of two graphs, `which` is what the options call it, such as "first", and that
/// graph's own options override the shared ones. Notices go to standard error.
ReadOptions read_options_of(const Arguments& arguments, const std::string& which = "");

/// For a command whose operands are a certificate and its graphs: its options, and those graphs, read as the
/// manifest records unless the options say otherwise.
std::vector<Option> with_certificate_options(std::vector<Option> options);
std::vector<Graph> read_certified_graphs(const Arguments& arguments, const proof::Manifest& manifest);

/// The options that give that reading, as a user would type them.
std::string spelt_options(const Source& source);

/// Says so if the graph has loops, for a question that ignores them.
void notice_loops(const Graph& graph);

/// Says so if the one graph has labels of a sort that the other lacks.
void notice_lone_labels(const Graph& one, const Graph& other);

} // namespace gss::cli
