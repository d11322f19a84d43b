#include "gss/proof/model_check.hh"

#include "gss/certificate.hh"
#include "gss/io/text.hh"
#include "gss/proof/model_writer.hh"

#include <algorithm>
#include <cerrno>
#include <charconv>

namespace gss::proof {

void check_model_version(const Manifest& manifest, std::string_view kind, std::uint64_t version,
                         const std::string& path)
{
    if (manifest.model_kind != kind || manifest.model_version != version)
        throw CertificateError(path + ": the model is version " + std::to_string(manifest.model_version) +
                               " of '" + io::excerpt(manifest.model_kind) +
                               "', which this gss does not know");
}

std::vector<std::uint64_t> read_citations(const std::filesystem::path& path, std::uint64_t most,
                                          run::Watch& watch)
{
    std::ifstream file(path, std::ios::binary);
    std::vector<std::uint64_t> numbers;
    std::string line;
    for (std::uint64_t line_number = 1; std::getline(file, line); ++line_number) {
        watch.spend(static_cast<run::Work>(20 + line.size()));
        if (!line.starts_with(citation_mark))
            continue;
        std::uint64_t& number = numbers.emplace_back(0);
        std::from_chars(line.data() + citation_mark.size(), line.data() + line.size(), number);
        if (number < 1 || number > most)
            throw CertificateError(path.string() + ":" + std::to_string(line_number) +
                                   ": the standard model has no constraint of this number");
    }
    return numbers;
}

ModelCheck::ModelCheck(const std::filesystem::path& path) : path_(path), file_(path, std::ios::binary)
{
    if (!file_) {
        const int error = errno;
        throw CertificateError(
            path_ + ": the certificate is incomplete: cannot read its model: " + io::cause_of(error));
    }
}

void ModelCheck::write(std::string_view expected)
{
    stored_.resize(expected.size());
    file_.read(stored_.data(), static_cast<std::streamsize>(stored_.size()));
    stored_.resize(static_cast<std::size_t>(file_.gcount()));
    const bool same = stored_ == expected;
    line_ += static_cast<std::uint64_t>(std::count(
        expected.begin(), same ? expected.end() : std::ranges::mismatch(expected, stored_).in1, '\n'));
    if (!same)
        differ();
}

void ModelCheck::finish()
{
    if (file_.peek() != std::ifstream::traits_type::eof())
        differ();
}

void ModelCheck::differ() const
{
    throw CertificateError(
        path_ + ":" + std::to_string(line_) +
        ": the model is not the one for this graph and the manifest's question: it was edited or cut");
}

} // namespace gss::proof
