#include "mcs/model_size.hh"

#include "gss/error.hh"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

namespace gss::mcs {

namespace {

/// The file has about 10 bytes for each term, and VeriPB needs more than that in memory.
constexpr double most_terms = 500e6;

/// What a constraint costs the checker apart from its terms.
constexpr double terms_per_constraint = 10;

double vertex_choices(const Instance& instance)
{
    std::unordered_map<std::string_view, double> with_label;
    for (Vertex u = 0; u < instance.second.vertex_count(); ++u)
        ++with_label[instance.second.vertex_label(u)];
    double choices = 0;
    for (Vertex a = 0; a < instance.first.vertex_count(); ++a)
        choices += with_label[instance.first.vertex_label(a)];
    return choices;
}

/// An estimate, which errs on the high side.
double terms_of(const Instance& instance)
{
    const double first = instance.first.vertex_count();
    const double second = instance.second.vertex_count();
    const auto first_arcs =
        static_cast<double>(instance.first.edge_count()) * (instance.first.directed() ? 1 : 2);
    const auto second_arcs =
        static_cast<double>(instance.second.edge_count()) * (instance.second.directed() ? 1 : 2);
    const double choices = vertex_choices(instance);
    double terms = (first + second + choices) * 3 * terms_per_constraint;
    terms += instance.edges ? (first_arcs + 1) * (second_arcs + 1) * 3 * terms_per_constraint
                            : choices * (choices + first * terms_per_constraint);
    if (!instance.connected)
        return terms;

    std::size_t degree = 0;
    for (Vertex a = 0; a < instance.first.vertex_count(); ++a)
        degree = std::max(degree, instance.first.neighbours(a).size());
    const double rows = instance.edges ? first_arcs : first;
    const double layers = std::min(rows, instance.edges ? second_arcs : second);
    const double neighbours = 2 * first_arcs * (instance.edges ? static_cast<double>(degree) : 1);
    return terms + layers * (3 * rows * terms_per_constraint + neighbours);
}

} // namespace

void check_model_size(const Instance& instance)
{
    if (const double terms = terms_of(instance); terms > most_terms)
        throw InputError("a proof for these graphs needs a model of about " +
                         std::to_string(static_cast<std::uint64_t>(std::min(terms / 1e6, 1e18))) +
                         " million terms, above the limit of " +
                         std::to_string(static_cast<int>(most_terms / 1e6)) + " million");
}

} // namespace gss::mcs
