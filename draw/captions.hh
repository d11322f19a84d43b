#pragma once

#include "gss/certificate.hh"

#include <string>

namespace gss::draw {

/// What a picture says of an answer.
std::string caption_of(const CliqueClaim& answer);
std::string caption_of(const WeightedCliqueClaim& answer);
std::string caption_of(const ColouringClaim& answer);
std::string caption_of(const McsClaim& answer);
std::string caption_of(const SubgraphClaim& answer);

} // namespace gss::draw
