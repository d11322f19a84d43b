#include "tests/fuzz/targets.hh"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace gss::test {

/// The files whose names start with `found` once made a parser fail.
TEST(Fuzzing, TheSeedsAndWhatWasFoundPassWholeAndCutAtEachByte)
{
    unsigned files = 0;
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(GSS_SOURCE_DIR "/tests/fuzz/corpus")) {
        if (!entry.is_regular_file())
            continue;
        ++files;
        std::ostringstream contents;
        contents << std::ifstream(entry.path(), std::ios::binary).rdbuf();
        const std::string bytes = contents.str();
        const std::string target = entry.path().parent_path().filename();
        for (std::size_t length = 0; length <= bytes.size(); ++length)
            EXPECT_NO_THROW(fuzz(target, bytes.substr(0, length)))
                << entry.path() << ", " << length << " bytes";
    }
    EXPECT_GT(files, 30U);
}

} // namespace gss::test
