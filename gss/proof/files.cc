#include "gss/proof/files.hh"

#include "gss/error.hh"
#include "gss/graph/data.hh"

namespace gss::proof {

namespace fs = std::filesystem;

Paths checked_paths(const fs::path& name, std::initializer_list<Source> inputs)
{
    if (!name.has_filename())
        throw InputError(name.string() + ": a certificate needs a name of its own, such as " +
                         (name / "proof").string());
    Paths paths(name);
    for (const fs::path& path : {paths.model, paths.log, paths.manifest})
        for (const Source& input : inputs)
            if (is_file_of(input, path))
                throw InputError(path.string() + ": the certificate would overwrite the input graph");
    return paths;
}

Paths::Paths(const fs::path& name)
    : model(name.string() + ".opb"), log(name.string() + ".pbp"), manifest(name.string() + ".json"),
      log_alias(name.string() + ".log")
{
}

CertificateFiles::CertificateFiles(const fs::path& name, std::initializer_list<Source> inputs)
    : paths_(checked_paths(name.empty() ? folder_.emplace().path() / "proof" : name, inputs)),
      model_(paths_.model), log_(paths_.log), manifest_(paths_.manifest)
{
}

void CertificateFiles::commit(std::string_view manifest)
{
    manifest_.write(manifest);
    for (io::OutputFile* file : {&model_, &log_, &manifest_})
        file->close();
    // Without its manifest, a mix of old and new files is plainly incomplete.
    manifest_.withdraw_earlier();
    model_.commit();
    log_.commit();
    std::error_code name_is_taken;
    fs::create_symlink(paths_.log.filename(), paths_.log_alias, name_is_taken);
    manifest_.commit();
}

void commit_manifest_alone(const Paths& paths, std::string_view manifest)
{
    io::OutputFile file(paths.manifest);
    file.write(manifest);
    file.commit();
    std::error_code ignored;
    if (fs::read_symlink(paths.log_alias, ignored) == paths.log.filename())
        fs::remove(paths.log_alias, ignored);
    fs::remove(paths.model, ignored);
    fs::remove(paths.log, ignored);
}

} // namespace gss::proof
