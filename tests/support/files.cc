#include "tests/support/files.hh"

#include <fstream>
#include <sstream>

namespace gss::test {

std::filesystem::path Folder::write(const std::string& name, const std::string& contents) const
{
    // Some file systems wait for the disk when a file is overwritten.
    std::filesystem::remove(*this / name);
    std::ofstream(*this / name, std::ios::binary) << contents;
    return *this / name;
}

std::string Folder::read(const std::string& name) const
{
    std::ifstream file(*this / name, std::ios::binary);
    if (!file)
        throw std::runtime_error("the test cannot read " + name);
    std::ostringstream contents;
    contents << file.rdbuf();
    return contents.str();
}

std::set<std::string> Folder::names() const
{
    std::set<std::string> found;
    for (const auto& entry : std::filesystem::directory_iterator(folder_.path()))
        found.insert(entry.path().filename());
    return found;
}

} // namespace gss::test
