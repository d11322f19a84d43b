#pragma once

#include "gss/formats/input.hh"
#include "gss/formats/table.hh"

#include <filesystem>
#include <optional>

namespace gss::formats {

/// None unless the file's name is telling.
std::optional<Family> family_by_name(const std::filesystem::path& path);

/// Whether a file that has not been decoded is one of the ARG database's, whole or damaged.
bool is_arg(const std::filesystem::path& path, Input& input);

/// By the first lines of a decoded file.
Family family_of_text(Input& input);

} // namespace gss::formats
