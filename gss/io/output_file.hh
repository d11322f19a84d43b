#pragma once

#include "gss/io/descriptor.hh"
#include "gss/io/sink.hh"

#include <filesystem>

namespace gss::io {

/// A file that is written under a temporary name, and takes its own only when it is whole. Without `commit`
/// it vanishes, and an earlier file of that name stays. What a kill leaves under a temporary name is removed
/// by the next writer. A device or a pipe is written in place.
///
/// Throws InputError if the path cannot name a file, and MachineError for any other failure.
class OutputFile final : public Sink {
public:
    explicit OutputFile(std::filesystem::path path);
    ~OutputFile() override;

    void write(std::string_view text) override;

    /// Drops what has been written.
    void restart();

    /// Ends the writing. Some file systems report a full disk only now.
    void close();

    /// Removes the earlier file of that name, ahead of `commit`.
    void withdraw_earlier();

    void commit();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

    /// False for a device or a pipe.
    [[nodiscard]] bool is_regular() const { return !target_.empty(); }

private:
    void open_temporary();
    [[noreturn]] void fail(int error) const;

    std::filesystem::path path_;
    std::filesystem::path target_;
    std::filesystem::path temporary_;
    Descriptor descriptor_;
    Descriptor lock_;
    Descriptor earlier_;
};

/// Throws as an OutputFile does for that errno value.
[[noreturn]] void fail_to_write(const std::filesystem::path& path, int error);

/// A new folder in the system's place for temporary files. It is removed with all that it holds.
class TemporaryFolder {
public:
    TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

} // namespace gss::io
