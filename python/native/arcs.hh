#pragma once

#include "python/native/values.hh"

namespace gss::python {

// The loops of a conversion, which would take Python longer than the search. Each returns the tails and the
// heads of the arcs, as arrays of 32-bit vertices.

/// `rows` has each vertex's neighbours, and `places` numbers them, unless it is None because they are numbers
/// already. With `is_halved`, only the arcs to a vertex that is no earlier are listed.
nb::tuple arcs_in_rows(const nb::list& rows, nb::handle places, bool is_halved);

/// Of a list of pairs of numbers.
nb::tuple arcs_in_pairs(const nb::list& pairs);

} // namespace gss::python
