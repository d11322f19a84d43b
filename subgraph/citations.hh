#pragma once

#include "gss/proof/terms.hh"
#include "subgraph/model.hh"

#include <span>
#include <unordered_map>
#include <vector>

namespace gss::subgraph {

/// The numbers by which a proof cites the model. A compact model holds the constraints in the order in which
/// they are first cited.
class Citations {
public:
    explicit Citations(bool is_compact) : is_compact_(is_compact) {}

    proof::ConstraintId operator()(Model::Number number)
    {
        if (!is_compact_)
            return proof::ConstraintId{number};
        const auto [entry, is_new] = places_.try_emplace(number, cited_.size() + 1);
        if (is_new)
            cited_.push_back(number);
        return proof::ConstraintId{entry->second};
    }

    /// For a compact model.
    [[nodiscard]] std::span<const Model::Number> cited() const { return cited_; }

private:
    bool is_compact_;
    std::unordered_map<Model::Number, std::uint64_t> places_;
    std::vector<Model::Number> cited_;
};

} // namespace gss::subgraph
