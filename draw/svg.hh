#pragma once

#include "draw/panel.hh"

#include <span>
#include <string>

namespace gss::draw {

/// The panels side by side, above the caption.
std::string to_svg(std::span<const Panel> panels, const std::string& caption);

} // namespace gss::draw
