#include "gss/io/output_file.hh"

#include "gss/error.hh"
#include "gss/io/text.hh"

#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace gss::io {

namespace fs = std::filesystem;

namespace {

bool is_at(const Descriptor& file, const fs::path& path)
{
    struct stat open {};
    struct stat named {};
    return ::fstat(file.get(), &open) == 0 && ::lstat(path.c_str(), &named) == 0 &&
           open.st_ino == named.st_ino;
}

/// A writer holds a lock on its file for as long as it lives. So one that is free was left by a kill.
void remove_if_left_over(const fs::path& path)
{
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK));
    if (file.is_open() && ::flock(file.get(), LOCK_EX | LOCK_NB) == 0 && is_at(file, path))
        ::unlink(path.c_str());
}

} // namespace

OutputFile::OutputFile(fs::path path) : path_(std::move(path))
{
    std::error_code ignored;
    const fs::file_status status = fs::status(path_, ignored);
    if (fs::exists(status) && !fs::is_regular_file(status)) {
        descriptor_.reset(::open(path_.c_str(), O_WRONLY | O_CLOEXEC));
    }
    else {
        // A link stays a link, so that it can send a large file to another disk.
        target_ = fs::is_symlink(path_, ignored) ? fs::canonical(path_, ignored) : fs::path();
        if (target_.empty())
            target_ = path_;
        open_temporary();
    }
    if (!descriptor_.is_open())
        fail(errno);
}

void OutputFile::open_temporary()
{
    for (unsigned attempt = 0;; ++attempt) {
        temporary_ = target_.string() + ".partial-" + std::to_string(attempt);
        remove_if_left_over(temporary_);
        descriptor_.reset(::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
        if (!descriptor_.is_open() && errno != EEXIST)
            fail(errno);
        if (!descriptor_.is_open())
            continue;
        lock_.reset(::fcntl(descriptor_.get(), F_DUPFD_CLOEXEC, 0));
        ::flock(lock_.get(), LOCK_EX);
        // Another run may have taken it for a leftover, before the lock.
        if (is_at(descriptor_, temporary_))
            return;
    }
}

OutputFile::~OutputFile()
{
    if (!temporary_.empty())
        ::unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view text)
{
    if (!descriptor_.write(text))
        fail(errno);
}

void OutputFile::restart()
{
    if (::ftruncate(descriptor_.get(), 0) != 0 || ::lseek(descriptor_.get(), 0, SEEK_SET) != 0)
        fail(errno);
}

void OutputFile::close()
{
    if (!descriptor_.reset())
        fail(errno);
}

void OutputFile::withdraw_earlier()
{
    if (!temporary_.empty() && ::unlink(target_.c_str()) != 0 && errno != ENOENT)
        fail(errno);
}

void OutputFile::commit()
{
    close();
    // Freeing a large file takes seconds, which would otherwise pass between the renames of a certificate.
    earlier_.reset(::open(target_.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    if (!temporary_.empty() && std::rename(temporary_.c_str(), target_.c_str()) != 0)
        fail(errno);
    temporary_.clear();
}

void OutputFile::fail(int error) const
{
    fail_to_write(path_, error);
}

void fail_to_write(const fs::path& path, int error)
{
    const std::string message = path.string() + ": cannot write: " + cause_of(error);
    if (error == ENOENT || error == ENOTDIR || error == EISDIR || error == EEXIST || error == ENAMETOOLONG)
        throw InputError(message);
    throw MachineError(message);
}

TemporaryFolder::TemporaryFolder()
{
    const char* const parent = std::getenv("TMPDIR");
    std::string name = fs::path(parent != nullptr && *parent != '\0' ? parent : "/tmp") / "gss-XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) {
        const int error = errno;
        throw MachineError(fs::path(name).parent_path().string() +
                           ": cannot make a temporary folder: " + cause_of(error));
    }
    path_ = name;
}

TemporaryFolder::~TemporaryFolder()
{
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

} // namespace gss::io
