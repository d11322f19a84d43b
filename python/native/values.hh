#pragma once

#include "gss/io/json.hh"

#include <nanobind/nanobind.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <string_view>

namespace gss::python {

namespace nb = nanobind;

/// Sets the field, unless the key is absent or None.
template <class Field>
void take(const nb::dict& options, const char* key, Field& field)
{
    if (options.contains(key) && !options[key].is_none() && !nb::try_cast(options[key], field))
        throw nb::type_error((std::string(key) + " cannot be " + nb::repr(options[key]).c_str()).c_str());
}

template <class Value>
Value value_of(const nb::dict& options, const char* key, Value value = {})
{
    take(options, key, value);
    return value;
}

/// File names need not be UTF-8.
inline nb::str to_python(std::string_view text)
{
    return nb::steal<nb::str>(PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "surrogateescape"));
}

inline nb::object from_json(const io::Json& json)
{
    if (json.is_object()) {
        nb::dict dict;
        for (const auto& [key, value] : json.items())
            dict[key.c_str()] = from_json(value);
        return dict;
    }
    if (json.is_array()) {
        nb::list list;
        for (const io::Json& value : json)
            list.append(from_json(value));
        return list;
    }
    if (json.is_string())
        return to_python(json.get_ref<const std::string&>());
    return json.is_boolean()           ? nb::cast(json.get<bool>())
           : json.is_number_unsigned() ? nb::cast(json.get<std::uint64_t>())
           : json.is_number_integer()  ? nb::cast(json.get<std::int64_t>())
           : json.is_number()          ? nb::cast(json.get<double>())
                                       : nb::none();
}

} // namespace gss::python
