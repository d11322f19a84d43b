"""Every text format, as people save and type it."""

import gzip
import re
import subprocess

import pytest
from graph_files import error, info, links, read, read_file, save
from programs import ASPIRIN, keys, run, start

# A triangle with a tail, and the same graph in each: format, extension, comment, text.
PAW = {
    "dimacs": (".clq", "c {}", "p edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n"),
    "lad": (".lad", "# {}", "4\n2 1 2\n2 0 2\n3 0 1 3\n1 2\n"),
    "csv": (".csv", "# {}", "a,b\na,c\nb,c\nc,d\n"),
    "vf": (".grf", "# {}", "4\n0 1\n1 1\n2 1\n3 1\n2\n0 1\n0 2\n1\n1 2\n1\n2 3\n0\n"),
    "edgelist": (".edges", "% {}", "10 20\n10 35\n20 35\n35 41\n"),
    "mtx": (".mtx", "% {}", "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n3 1\n3 2\n4 3\n"),
    "metis": (".graph", "% {}", "4 4\n2 3\n1 3\n1 2 4\n3\n"),
    "graph6": (".g6", "# {}", "Cx\n"),
    "sparse6": (".s6", "# {}", ":CcM\n"),
    "graphml": (
        ".graphml",
        "<!-- {} -->",
        '<?xml version="1.0" encoding="UTF-8"?>\n<graphml>\n<graph edgedefault="undirected">\n'
        + "".join(f'<node id="{v}"/>\n' for v in "abcd")
        + "".join(f'<edge source="{u}" target="{v}"/>\n' for u, v in ("ab", "ac", "bc", "cd"))
        + "</graph>\n</graphml>\n",
    ),
    "gml": (
        ".gml",
        "# {}",
        "graph [\n"
        + "".join(f'node [ id {10 * i} label "{v}" ]\n' for i, v in enumerate("abcd"))
        + "".join(f"edge [ source {u} target {v} ]\n" for u, v in ((0, 10), (0, 20), (10, 20), (20, 30)))
        + "]\n",
    ),
    "pajek": (".net", "% {}", '*Vertices 4\n1 "a"\n2 "b"\n3 "c"\n4 "d"\n*Edges\n1 2\n1 3\n2 3\n3 4\n'),
    "dot": (".dot", "// {}", 'graph {\n"a" -- "b"\n"a" -- "c"\n"b" -- "c"\n"c" -- "d"\n}\n'),
    "quickcliques": ("", "# {}", "4\n8\n0,1\n1,0\n0,2\n2,0\n1,2\n2,1\n2,3\n3,2\n"),
}
NAMED = ["csv", "graphml", "gml", "pajek", "dot"]
NUMBERS = ["dimacs", "lad", "vf", "edgelist", "mtx", "metis", "quickcliques"]


def zstd(contents):
    return subprocess.run(["zstd", "-c"], input=contents, capture_output=True, check=True).stdout


def saved_forms(text):
    yield from (text.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"))
    yield from (text.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", "\n\n", " \t\n"))
    yield from (text.rstrip(), text + "\n\n", gzip.compress(text.encode("utf-16")), zstd(text.encode()))


def typed_forms(name):
    _, comment, text = PAW[name]
    yield text.replace("\n", "\n" + comment.format("made by hand, on 1 May; café") + "\n")
    yield ("\n" + text + comment.format("café") + "\n").encode("cp1252")
    yield text.replace(" ", "\t")
    yield text.replace(" ", "   ")
    yield "".join("  " + line for line in text.splitlines(keepends=True))
    if name not in ("graphml", "dot"):
        yield "The paw graph\n" + text
    if name in NUMBERS:
        yield from (text.replace(" ", separator) for separator in (",", ";", ", "))


@pytest.mark.parametrize("name", PAW)
def test_each_form_gives_the_clean_files_graph(name):
    extension, _, text = PAW[name]
    clean = read(text, "--format", name)
    a, b, c, d = clean.vertices
    assert (clean.edges, clean.notices) == (links(f"{a}-{b} {a}-{c} {b}-{c} {c}-{d}"), [])
    assert info(text)["format"] == name
    for form in (*saved_forms(text), *typed_forms(name)):
        assert read(form, name="g" + extension).graph == clean.graph, form
        # Nothing but its name tells METIS with empty lines or commas from a table.
        if name != "metis" or not re.search(r"\n\n|\r\r|\d[,;]", form if isinstance(form, str) else ""):
            with open(save(form), "rb") as file:
                assert read_file("-", stdin=file).graph == clean.graph, form


def test_each_saved_form_of_a_molfile_gives_its_graph():
    clean = read_file(ASPIRIN).graph
    for form in saved_forms(ASPIRIN.read_text()):
        assert read(form).graph == clean, form


@pytest.mark.parametrize("name", [*NAMED, "edgelist"])
@pytest.mark.parametrize(
    ("word", "encoding", "options"),
    [
        ("Zoë €", "cp1252", []),
        ("Москва", "cp1251", ["--encoding", "CP1251"]),
        ("東京 🙂", "utf-8", []),
        ("東京 🙂", "utf-16", []),
    ],
)
def test_names_may_be_in_any_script(name, word, encoding, options):
    text = re.sub(r'"c"|\bc\b|35', f'"{word}"', PAW[name][2])
    graph = read(text.encode(encoding), *options)
    assert sum(word in ends for ends in graph.edges) == 3
    assert graph.says("read as Windows-1252") == (encoding == "cp1252")


def test_xml_may_declare_its_code_page():
    text = PAW["graphml"][2].replace("UTF-8", "windows-1251").replace('"c"', '"Ж"')
    assert "Ж" in read(text.encode("cp1251")).vertices


@pytest.mark.parametrize(
    ("name", "edge"),
    [("csv", "a,b\n"), ("edgelist", "10 20\n"), ("pajek", "1 2\n"), ("dot", '"a" -- "b"\n'), ("mtx", "2 1\n")],
)
def test_repeated_edges_are_merged_with_one_notice(name, edge):
    text = PAW[name][2]
    graph = read(text.replace(edge, 3 * edge))
    assert graph.graph == read(text).graph
    assert graph.says("repeated edges are merged: 2 of 6")


@pytest.mark.parametrize(
    ("name", "header"),
    [("dimacs", "p edge 4 {}"), ("mtx", "4 4 {}\n"), ("metis", "4 {}\n"), ("quickcliques", "\n{}\n")],
)
def test_a_wrong_edge_count_is_noted_unless_it_may_be_a_cut(name, header):
    extension, _, text = PAW[name]
    count = 8 if name == "quickcliques" else 4
    clean = read(text).graph
    with_count = lambda wrong: text.replace(header.format(count), header.format(wrong), 1)  # noqa: E731
    for wrong, options in ((3, []), (2 * count, []), (99, ["--ignore-edge-count"])):
        graph = read(with_count(wrong), *options, name="g" + extension)
        assert graph.graph == clean
        assert graph.says(f"the {wrong} that line")
    assert re.search("cut short.*--ignore-edge-count", error(with_count(99), name="g" + extension))


@pytest.mark.parametrize("name", [name for name in PAW if name not in ("csv", "edgelist", "pajek")])
def test_no_cut_file_passes_for_a_smaller_graph(name):
    """The other three formats have no count and no closing mark."""
    extension, _, text = PAW[name]
    clean = run("convert", save(text), "--to", "csv").stdout
    for length in range(len(text)):
        process = start("convert", save(text[:length], "g" + extension), "--format", name, "--to", "csv")
        out, err = process.communicate()
        if process.returncode == 2:
            assert re.match(r"error: g\S*:\d+: ", err)
        else:
            assert out == clean or re.search("count each twice|if the file was cut", err), text[:length]


@pytest.mark.parametrize("compress", [gzip.compress, zstd])
def test_cut_or_damaged_compression_is_refused(compress):
    packed = compress(PAW["edgelist"][2].encode())
    for length in range(4, len(packed)):
        assert "cut short" in error(packed[:length])
    assert "damaged" in error(packed[:-1] + bytes([packed[-1] ^ 1]))
    assert info(packed + compress(b"41 50\n"))["edges"] == 5


def test_content_outranks_a_wrong_name():
    assert info(PAW["dimacs"][2], name="g.grf")["format"] == "dimacs"
    assert info(PAW["gml"][2], name="g.graph")["format"] == "gml"
    for name in ("g.net", "g.graph", "g.txt"):
        assert info(PAW["edgelist"][2], name=name)["format"] == "edgelist"


def test_a_file_that_fits_metis_and_an_edge_list_needs_its_format():
    triangle = "3 3\n2 3\n1 3\n1 2\n"
    assert error(triangle) == "g:1: the file fits both metis and edgelist: choose one with --format"
    assert info(triangle, name="g.graph")["edges"] == 3
    assert info(triangle, "--format", "edgelist")["edges"] == 4


@pytest.mark.parametrize(
    ("contents", "cause"),
    [
        (b"PK\x03\x04rest", "save it as CSV"),
        (b"\xfd7zXZ\x00rest", "bzip2 or xz"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "is not text"),
        ("1 2\n2 3\n" * 3000 + "\0\0\0", "g:6001: the line has a NUL byte"),
        ('{"nodes": [1, 2], "links": [[1, 2]]}\n', "as in JSON"),
        ("(1, 2)\n(2, 3)\n", "in brackets"),
        ("0,1,1\n1,0,0\n1,0,0\n", "adjacency matrix"),
        ("1: 2 3\n2: 1 3\n3: 1 2\n", "adjacency list"),
        ("5\n1 2\n2 3\n", "--format edgelist --title-lines 1"),
        ("e 1 2\ne 2 3\n", "before any line 'p edge"),
        ("<?xml version='1.0'?><gexf/>", "expected <graphml>"),
    ],
)
def test_what_is_no_graph_is_refused(contents, cause):
    assert cause in error(contents)


def test_info_says_how_a_file_was_read():
    text = "Friends\nSource;Target;Type\nZoë;b;Directed\nb;c;Undirected\nc;c;Directed\n"
    assert info(gzip.compress(text.encode("cp1252"))) == {
        **{"file": "g", "format": "csv", "compression": "gzip", "encoding": "Windows-1252", "record": 1},
        **{"title_lines": 1, "header": True, "vertices": 3, "edges": 3, "directed": True, "mixed": True, "loops": 1},
        **{"names": True, "vertex_labels": False, "edge_labels": False, "weights": False},
    }
    assert keys(run("info", "g"))["directed"] == "true"


@pytest.mark.parametrize("name", PAW)
def test_every_command_reads_every_format(name):
    save(zstd(PAW[name][2].encode()))
    assert keys(run("clique", "g", "--prove", "p"))["omega"] == "3"
    assert keys(run("verify", "p", "g"))["format"] == name
    assert keys(run("mcs", "g", "g", "--first-format", name))["size"] == "4"
    assert keys(run("subgraph", "g", "g", "--target-format", name))["status"] == "true"
