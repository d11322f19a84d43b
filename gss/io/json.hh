#pragma once

#include "gss/io/text.hh"

#include <nlohmann/json.hpp>

#include <istream>
#include <string>

namespace gss::io {

using Json = nlohmann::json;

/// On one line. Bytes that are not UTF-8 are replaced.
inline std::string to_text(const Json& value)
{
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

inline std::string cause_in(const Json::exception& error)
{
    const std::string_view what = error.what();
    return excerpt(what.substr(what.find(' ') + 1), 200);
}

/// Throws that error, with the cause after `prefix`, unless the file is JSON.
template <class Error>
Json parse_json(std::istream& file, const std::string& prefix)
{
    // Copying and comparing values recurses, so depth is refused while parsing.
    const auto refuse_depth = [&](int depth, Json::parse_event_t, const Json&) {
        constexpr int most_depth = 16;
        return depth <= most_depth ? true : throw Error(prefix + "it is nested too deeply");
    };
    try {
        return Json::parse(file, refuse_depth);
    }
    catch (const Json::exception& error) {
        throw Error(prefix + cause_in(error));
    }
    catch (const std::ios_base::failure&) {
        throw Error(prefix + "it cannot be read");
    }
}

} // namespace gss::io
