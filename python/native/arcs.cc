#include "python/native/arcs.hh"

#include "gss/graph.hh"

namespace gss::python {

namespace {

struct Arcs {
    void add(Vertex tail, Vertex head)
    {
        tails.push_back(tail);
        heads.push_back(head);
    }

    [[nodiscard]] nb::tuple packed() const
    {
        return nb::make_tuple(nb::bytes(tails.data(), tails.size() * sizeof(Vertex)),
                              nb::bytes(heads.data(), heads.size() * sizeof(Vertex)));
    }

    std::vector<Vertex> tails;
    std::vector<Vertex> heads;
};

/// networkx takes 1.0 for the node 1, and may keep it so in a row.
Vertex number_of(nb::handle number)
{
    const long value = PyLong_AsLong(PyLong_CheckExact(number.ptr()) ? number.ptr() : nb::int_(number).ptr());
    if (value == -1 && PyErr_Occurred() != nullptr)
        throw nb::python_error();
    return static_cast<Vertex>(value);
}

} // namespace

nb::tuple arcs_in_rows(const nb::list& rows, nb::handle places, bool is_halved)
{
    Arcs arcs;
    for (Vertex tail = 0; tail < rows.size(); ++tail) {
        const auto add = [&](nb::handle neighbour) {
            const Vertex head =
                places.is_none() ? number_of(neighbour) : number_of(nb::object(places[neighbour]));
            if (!is_halved || head >= tail)
                arcs.add(tail, head);
        };
        const nb::object row = rows[tail];
        if (PyDict_CheckExact(row.ptr())) {
            PyObject* neighbour = nullptr;
            for (Py_ssize_t at = 0; PyDict_Next(row.ptr(), &at, &neighbour, nullptr) != 0;)
                add(neighbour);
        }
        else
            for (const nb::handle neighbour : row)
                add(neighbour);
    }
    return arcs.packed();
}

nb::tuple arcs_in_pairs(const nb::list& pairs)
{
    Arcs arcs;
    for (const nb::handle pair : pairs) {
        if (!PyTuple_Check(pair.ptr()) || PyTuple_GET_SIZE(pair.ptr()) != 2)
            throw nb::type_error("an edge is not a pair");
        arcs.add(number_of(PyTuple_GET_ITEM(pair.ptr(), 0)), number_of(PyTuple_GET_ITEM(pair.ptr(), 1)));
    }
    return arcs.packed();
}

} // namespace gss::python
