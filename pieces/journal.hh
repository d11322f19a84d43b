#pragma once

#include "gss/io/descriptor.hh"
#include "gss/io/json.hh"

#include <filesystem>
#include <functional>
#include <optional>

namespace gss::pieces {

/// A run's state: the file `state` in its folder, to which each event adds a line with a checksum. The first
/// is a header.
class Journal {
public:
    /// Makes the folder if need be, and locks it. Throws InputError if another run has it, or it holds other
    /// files but no state.
    explicit Journal(const std::filesystem::path& folder);

    /// Nothing for a new run. Throws InputError if it is damaged, or of a later version.
    [[nodiscard]] std::optional<io::Json> header() const;

    /// Of a new run.
    void start(io::Json header);

    /// Passes on the events up to the first that is cut or damaged, and drops the rest. Then it is ready for
    /// more.
    void replay(const std::function<void(const io::Json&)>& apply);

    void add(const io::Json& event);

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
    io::Descriptor lock_;
    io::Descriptor file_;
};

} // namespace gss::pieces
