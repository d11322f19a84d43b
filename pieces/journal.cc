#include "pieces/journal.hh"

#include "gss/error.hh"
#include "gss/io/output_file.hh"

#include <zlib.h>

#include <cerrno>
#include <fstream>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace gss::pieces {

namespace {

constexpr const char* journal_format = "gss run";
constexpr int journal_version = 1;

std::string with_checksum(const std::string& text)
{
    return std::to_string(crc32_z(0, reinterpret_cast<const Bytef*>(text.data()), text.size())) + " " + text +
           "\n";
}

/// Nothing at the end of the file, or at a line that is cut or damaged.
std::optional<io::Json> next_event(std::ifstream& file)
{
    std::string line;
    if (!std::getline(file, line) || file.eof())
        return {};
    const std::string text = line.substr(line.find(' ') + 1);
    return with_checksum(text) == line + "\n" ? std::optional(io::Json::parse(text)) : std::nullopt;
}

} // namespace

Journal::Journal(const std::filesystem::path& folder) : path_(folder / "state")
{
    std::error_code error;
    std::filesystem::create_directory(folder, error);
    if (!error)
        lock_.reset(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (!lock_.is_open())
        io::fail_to_write(folder, error ? error.value() : errno);
    if (::flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        throw InputError(folder.string() + ": another run is using this folder");
    if (std::filesystem::exists(path_))
        return;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        if (!entry.path().filename().string().starts_with("state.partial"))
            throw InputError(
                folder.string() +
                ": this folder holds files, but not the state of a run. Remove it, or choose another name");
}

std::optional<io::Json> Journal::header() const
{
    if (!std::filesystem::exists(path_))
        return {};
    std::ifstream file(path_, std::ios::binary);
    auto header = next_event(file);
    if (!header || header->value("format", "") != journal_format)
        throw InputError(path_.string() + ":1: the run's state is damaged. Remove its folder to start again");
    if (header->value("version", 0) != journal_version)
        throw InputError(path_.string() +
                         ":1: the run's state has a format version that this gss does not know");
    return header;
}

void Journal::start(io::Json header)
{
    header.update({{"format", journal_format}, {"version", journal_version}});
    io::OutputFile file(path_);
    file.write(with_checksum(io::to_text(header)));
    file.commit();
}

void Journal::replay(const std::function<void(const io::Json&)>& apply)
{
    std::ifstream file(path_, std::ios::binary);
    next_event(file);
    std::streamoff whole = file.tellg();
    for (std::optional<io::Json> event; (event = next_event(file)); whole = file.tellg())
        apply(*event);
    file_.reset(::open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    if (!file_.is_open() || ::ftruncate(file_.get(), whole) != 0)
        io::fail_to_write(path_, errno);
}

void Journal::add(const io::Json& event)
{
    if (!file_.write(with_checksum(io::to_text(event))))
        io::fail_to_write(path_, errno);
}

} // namespace gss::pieces
