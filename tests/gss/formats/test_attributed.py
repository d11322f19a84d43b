"""GraphML, GML, Pajek and DOT, and the options that choose among their attributes."""

import pytest
from graph_files import error, info, links, read, save
from programs import keys, run

# One arc, of the kind x, between vertices that have a colour and a mass.
ARC = {
    "graphml": """<graphml><key id="k" for="node" attr.name="colour"><default>blue</default></key>
        <key id="m" for="node" attr.name="mass"/><key id="e" for="edge" attr.name="kind"/>
        <graph edgedefault="directed"><edge source="a" target="b"><data key="e">x</data></edge>
        <node id="a"><data key="k">
            red
        </data><data key="m">7.0</data></node><node id="b"/></graph></graphml>""",
    "gml": """Creator "us" graph [ edge [ source 8 target 3 kind "x" ] directed 1
        node [ id 8 label "a" colour "red" mass 7 graphics [ colour "no" ] ] node [ id 3 label "b" colour blue ] ]""",
    "pajek": '*Vertices 2\n1 "a" 0.1 0.2 box colour red mass 7\n2 b colour "blue"\n*Arcs\n1 2 1.5 kind x\n',
    "dot": "digraph { node [colour=blue]; a [colour=red, mass=7]; { edge [kind=x]; a -> b } }",
}
OPTIONS = ("--vertex-label", "colour", "--edge-label", "kind", "--weight", "mass")


@pytest.mark.parametrize("name", ARC)
def test_attributes_become_labels_and_weights_on_request(name):
    plain = read(ARC[name])
    assert plain.graph == ({"a": (), "b": ()}, links("a-b"), True)
    assert plain.says("use --vertex-label")
    assert plain.says("use --edge-label")
    graph = read(ARC[name], *OPTIONS)
    assert (graph.graph, graph.notices) == (({"a": ("red", "7"), "b": ("blue", "1")}, links("a-b:x"), True), [])
    assert "no vertex has the attribute 'size': there are" in error(ARC[name], "--vertex-label", "size")
    assert "expected a whole weight" in error(ARC[name], "--weight", "colour")


def test_a_certificate_remembers_the_options():
    save(ARC["dot"].replace("red", "Ж").encode("cp1251"))
    save(ARC["dot"], "h")
    assert keys(run("mcs", "g", "h", *OPTIONS, "--encoding", "CP1251", "--prove", "p"))["size"] == "1"
    assert keys(run("verify", "p", "g", "h"))["size"] == "1"
    assert "other labels" in run("verify", "p", "g", "h", "--vertex-label", "none", status=1).stderr


def test_none_drops_what_a_format_always_has():
    assert info("p edge 1 0\nn 1 5\n")["weights"]
    assert not info("p edge 1 0\nn 1 5\n", "--weight", "none")["weights"]
    bare = read("2\n7 1 1 5\n8 1 0 6\n", "--vertex-label", "none", "--edge-label", "none")
    assert bare.graph == ({"0": (), "1": ()}, links("0-1 1-0"), True)
    assert "a file in the format dimacs has none" in error("p edge 1 0\n", "--vertex-label", "colour")


def test_weights_that_are_not_whole_are_dropped_unless_asked_for():
    graph = read("graph { a [weight=2]; b [weight=0.5]; c [weight=3] }")
    assert set(graph.vertices.values()) == {()}
    assert graph.says("'0.5' on line 1 is no whole number")


@pytest.mark.parametrize(
    "text",
    [
        '<graphml><graph><node id="1"/></graph><graph><node id="1"/><node id="2"/></graph></graphml>',
        "graph [ node [ id 1 ] ] graph [ node [ id 1 ] node [ id 2 ] ]",
        "*Network a\n*Vertices 1\n*Edges\n*Partition p\n*Vertices 1\n1\n*Network b\n*Vertices 2\n*Edges\n",
        "graph { 1 } digraph { 1 { 2 } }",
        "@\n:A\n",
    ],
)
def test_record_picks_a_graph_from_a_file_of_many(text):
    assert read(text).says("only the first of 2 graphs is read")
    assert [info(text, "--record", record)["vertices"] for record in (1, 2)] == [1, 2]
    assert "there is no record 3: the file ends after record 2" in error(text, "--record", 3)


@pytest.mark.parametrize(
    "text",
    [
        '<graphml><graph edgedefault="undirected"><edge source="1" target="2" directed="true"/>'
        '<edge source="2" target="3"/></graph></graphml>',
        '<graphml><graph edgedefault="directed"><edge source="2" target="3" directed="false"/>'
        '<edge source="1" target="2"/></graph></graphml>',
        "*Vertices 3\n*Edges\n2 3\n*Arcslist\n1 2\n",
    ],
)
def test_among_arcs_an_edge_is_both_arcs(text):
    assert read(text).edges == links("1-2 2-3 3-2")
    assert (info(text)["edges"], info(text)["mixed"]) == (2, True)


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("STRICT Graph g { a:p:n -- b -- c [color=red][x] rankdir=LR }", "a-b b-c"),
        ("graph { {a b} -- subgraph s {c; d} e, f -- subgraph s {} }", "a-c a-d b-c b-d c-e c-f d-e d-f"),
        ('/* graph [ */ graph {\n# 1 "x"\n "a" + "b" -- <<i>c</i>> // --\n "x\\\ny" -- .5 }', "<i>c</i>-ab .5-xy"),
        ("*Vertices 3\n*Arcs\n*Edgeslist\n1 2 -3\n", "1-2 1-3"),
        ("*vertices 2\n*matrix\n0 1\n0.0 2\n", "1-2 2-2"),
        ("*Vertices 3 1\n*Matrix\n0 1\n", "1-3"),
        ('graph [ node [ id 1 label "&eacute;&#x3b1;&amp;&x;" ] edge [ source 1 target 1 ] ]', "éα&&x;-éα&&x;"),
        ('graph [ node [ id 1 label "C" ] node [ id 5 label "C" ] edge [ source 1 target 5 ] ]', "1-5"),
        (
            '<!DOCTYPE g [<!ENTITY e "b">]><g:graphml xmlns:g="x"><g:graph><g:node id="n"><g:graph>'
            '<g:edge source="a" target="&e;"/></g:graph></g:node></g:graph></g:graphml>',
            "a-b",
        ),
    ],
)
def test_the_less_usual_syntax_is_read(text, edges):
    assert read(text).edges == links(edges)


def test_pajeks_relations_and_yeds_captions_may_serve_as_labels():
    kin = '*Vertices 3\n*Arcs :1 "father"\n1 2\n*Arcs :2 "mother"\n3 2\n'
    assert read(kin, "--edge-label", "relation").edges == links("1-2:father 3-2:mother")
    drawn = '<graphml><graph><node id="n"><data key="d"><y:S><y:NodeLabel>C<y:M/></y:NodeLabel></y:S></data></node>'
    assert read(drawn + "</graph></graphml>", "--vertex-label", "label").vertices == {"n": ("C",)}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<graphml>\n<graph>\n<node id="a"/>\n<node id="a"/>', "g:4: a second node has the id 'a'"),
        ('<graphml>\n<graph>\n<edge source="a"/>', "g:3: <edge> lacks its 'target'"),
        ("<graphml>\n<graph>\n<hyperedge/>", "g:3: <hyperedge> is beyond a plain graph in one file"),
        ("\n<graphml>\n<graph>\n</graphml>", "g:4: the XML is malformed: mismatched tag"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "g:3: the edge ends at 2, which is no node's id"),
        ("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "g:3: a second node has the id 1"),
        ("graph [\nnode [ id ] ]", "g:2: the key 'id' has no value"),
        ("graph {\na -> b }", "g:2: expected '--', but found '->'"),
        ("graph {\n\na-1 -- b }", "g:3: a name with a hyphen, such as the one that starts 'a-', needs quotes"),
        ("*Vertices 2\n*Edges\n1 3\n", "g:3: vertex 3 is not among the 2 that line 1 declares, counted from 1"),
        ("*Vertices 3\n1 a\n", "g:2: the file is cut short: it ends after 1 vertices, of the 3 that line 1 declares"),
        ("*Vertices 2\n*Matrix\n0 1\n", "g:3: the matrix is cut short: it has 2 of its 4 numbers"),
    ],
)
def test_an_error_names_the_line_and_the_cause(text, message):
    assert error(text) == message
