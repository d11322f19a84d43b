#pragma once

#include "gss/graph.hh"
#include "gss/io/output_file.hh"

#include <filesystem>
#include <initializer_list>
#include <optional>
#include <string_view>

namespace gss::proof {

/// The files of the certificate called `name`.
struct Paths {
    explicit Paths(const std::filesystem::path& name);

    std::filesystem::path model;
    std::filesystem::path log;
    std::filesystem::path manifest;

    /// The log's older name, which scripts still use.
    std::filesystem::path log_alias;
};

/// Throws InputError if the name is none, or its files would replace one of the inputs.
Paths checked_paths(const std::filesystem::path& name, std::initializer_list<Source> inputs);

/// For a proof in pieces. An earlier model and proof of that name go, so that they cannot pass for its own.
void commit_manifest_alone(const Paths& paths, std::string_view manifest);

/// A certificate that is being written. An earlier one of that name stays whole until `commit`.
class CertificateFiles {
public:
    /// Fails at once if the files cannot be made, or would replace one of the inputs. With an empty name they
    /// are temporary.
    CertificateFiles(const std::filesystem::path& name, std::initializer_list<Source> inputs);

    [[nodiscard]] const Paths& paths() const { return paths_; }
    io::OutputFile& model() { return model_; }
    io::OutputFile& log() { return log_; }

    /// Gives the files their names, the manifest last.
    void commit(std::string_view manifest);

private:
    std::optional<io::TemporaryFolder> folder_;
    Paths paths_;
    io::OutputFile model_;
    io::OutputFile log_;
    io::OutputFile manifest_;
};

} // namespace gss::proof
