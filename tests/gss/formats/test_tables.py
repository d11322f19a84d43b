"""Edge lists and CSV."""

import json
import random

import pytest
from graph_files import error, info, links, read, save
from programs import keys, run

PATH = links("1-2 2-30")


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("source target\n1 2\n2 30\n", "taken for a header"),
        ("left right\n1 2\n2 30\n", "taken for a header"),
        ("col1,col2\n1,2\n2,30\n", "taken for a header"),
        ("Network 2024\n1 2\n2 30\n", "taken for a title"),
        ("u,v\n1,2\n2,30\n", "taken for a header"),
        ("FromNodeId\tToNodeId\n1\t2\n2\t30\n", "taken for a header"),
        ("protein_1;protein_2\n1;2\n2;30\n", "taken for a header"),
        (",source,target\n0,1,2\n1,2,30\n", "column 1 is dropped"),
        ('"from" "to"\n"1" 1 2\n"2" 2 30\n', "column 1 is dropped"),
        ("Id,Target,Source\n7,2,1\n8,30,2\n", "column 1 (Id) is dropped"),
        ("Edges of a path, 2024\n\nSource,Target\n1,2\n2,30\n", "taken for a title"),
        ("A short path,,\n1,2,\n2,30,\n", "taken for a title"),
        ("Source,Target\n1,2\nSource,Target\n2,30\n", "header is repeated"),
        ("1 2 0.5\n2 30 -1e3\n", "column 3 is taken for weights"),
        ("1;2;0,5\n2;30;1,25\n", "column 3 is taken for weights"),
        ("1 2 0,5\n2 30 1,25\n", "column 3 is taken for weights"),
        ("1,2,0.5\n2,30,7\n", "column 3 is taken for weights"),
        ("1,2,5\n2,1,6\n2,30,7\n", "column 3 is taken for weights"),
        ("from,to,weight\n1,2,5\n2,30,7\n", "column 3 (weight) is taken for weights"),
        ("1,2,5,1700000000\n2,30,7,1700000001\n", "column 3 is dropped, like any after it"),
        ("1 2 {'weight': 3, 'x': 1}\n2 30 {}\n", "attributes in braces"),
        ("1,2.0\n2,30.0\n", "whole numbers"),
        ("1.0e+00 2.0e+00\n2.0e+00 3.0e+01\n", "whole numbers"),
        ("1,2 # first\n2,30\n", "taken for a comment"),
        ("# Nodes: 3 Edges: 5\n1 2\n2 30\n", "may have been cut"),
        ("# Directed graph: x\n1 2\n2 30\n", "--format directededgelist"),
        ("1 2 # first\n#2 7\n2\t30\n", None),
        ("1 -- 2\n2 -- 30\n", None),
        ("1|2\n2|30\n", None),
        ("1,2;\n2,30;\n", None),
        (",1,2\n,2,30\n", None),
        ('"1","2"\n"2" ,\xa030\n', None),
        ("```\n1 2\n2 30\n```\n", None),
    ],
)
def test_a_table_is_read_as_meant_and_says_what_it_assumed(text, notice):
    graph = read(text)
    assert (graph.edges, set(graph.vertices), graph.directed) == (PATH, {"1", "2", "30"}, False)
    assert graph.says(notice) if notice else graph.notices == []
    run("mcs", "g", "g", "--prove", "p")
    assert keys(run("verify", "p", "g", "g"))["size"] == "3"


def test_the_first_line_may_be_an_edge_or_a_header():
    for text in ("x,y\n1,2\n", "x y\na b\n"):
        assert read(text).says("use --header yes")
        assert (info(text)["edges"], info(text, "--header", "yes")["edges"]) == (2, 1)
    assert info("source target\n1 2\n", "--header", "no")["edges"] == 2
    assert info("source,target\nsource,a\na,target\n")["edges"] == 3
    assert info("node1 node2\nnode2 node3\n")["edges"] == 2
    assert read("x y\nz w\na b\n", "--title-lines", 2).edges == links("a-b")
    assert info("A short path,,\n1,2,\n", "--title-lines", 0)["vertices"] == 3


def test_a_first_row_may_count_the_vertices_and_edges():
    five = "1 2\n1 3\n1 4\n2 3\n2 4\n"
    for header in ("4 5\n", "4 4 5\n"):
        assert read(header + five, "--format", "edgelist").graph == read(five).graph
        assert read(header + five, "--header", "yes", name="g.edges").graph == read(five).graph
    assert info("4 5\n" + five, "--header", "no")["edges"] == 6
    assert read("3 2\n1 2\n1 3\n").says("if it counts the vertices and edges, use --header yes")


def test_a_third_column_may_be_a_label_or_a_weight():
    labelled = links("a-b:1 b-c:2")
    assert read("a,b,1\nb,c,2\n").edges == labelled
    assert read("a,b,1\nb,c,2\n").says("--edge-label none")
    assert read("a b 1\nb c 2\n", "--edge-label", 3).edges == labelled
    assert read("from,to,w,kind\na,b,7,1\nb,c,8,2\n", "--edge-label", "Kind").edges == labelled
    assert read("a b x\nb c y\n").edges == read("from,to,w,label\na,b,7,x\nb,c,8,y\n").edges == links("a-b:x b-c:y")
    for option in (("--edge-label", "none"), ("--weight", 3)):
        graph = read("a,b,1\nb,c,2\n", *option)
        assert (graph.edges, graph.notices) == (links("a-b b-c"), [])
    assert "names no column" in error("a,b,1\n", "--edge-label", "kind")
    assert "names no column" in error("a,b,1\n", "--weight", 2)


def test_a_vertexs_row_holds_its_label_or_weight():
    text = "a,b\na,,5,red\n"
    assert read(text).vertices == {"a": ("5",), "b": ()}
    assert read(text, "--weight", 3, "--vertex-label", 4).vertices == {"a": ("red", "5"), "b": ("1",)}
    assert read(text, "--vertex-label", "none").vertices == {"a": (), "b": ()}
    assert error(text, "--weight", 4).startswith("g:2: expected a vertex's whole weight, but found 'red'")


def test_names_may_hold_spaces_quotes_and_line_ends():
    assert read("New York\tSan José\nSan José\tO'Fallon\n").edges.keys() == {
        ("New York", "San José"),
        ("O'Fallon", "San José"),
    }
    assert list(read('"a ""b""" \'c d\'\n').vertices) == ['a "b"', "c d"]
    assert list(read('a,b\nb,"two\r\nlines"\n').vertices) == ["a", "b", "two\nlines"]
    assert read("Doe, J;Roe, K\n").edges.keys() == {("Doe, J", "Roe, K")}
    assert read("a,b,x;y\n").edges == links("a-b:x;y")
    assert list(read('"one two\nthree four\nfive six",b\n').vertices) == ["one two\nthree four\nfive six", "b"]
    assert list(read("007 7\n7 07\n").vertices) == ["007", "7", "07"]
    assert read("#a,#b\n#b,c\nc,d\n").edges == links("#a-#b #b-c c-d")
    assert read("a b\n#a #b\n").says("quote the names")
    assert read("1 2\n2 3\n3 4\n4 NA\n").says("'NA' is read as a vertex")


@pytest.mark.parametrize(
    "text",
    ["% asym unweighted\n2 1\n", "# directed\n2 1\n", "2 -> 1\n", "2->1\n", "2>1\n", "to,from,t\n1,2,Directed\n"],
)
def test_a_table_may_say_that_it_has_arcs(text):
    assert read(text).graph[1:] == read("2 1\n", "--format", "directededgelist").graph[1:] == (links("2-1"), True)


def test_the_sides_of_a_bipartite_konect_file_are_kept_apart():
    assert read("% bip unweighted\n1 1\n1 2\n").edges == links("L1-R1 L1-R2")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b\nNew York b\n", "g:2: the row has 3 cells, but line 1 has 2"),
        ("New York b\nb York\n", "g:2: the row has 2 cells, but line 1 has 3"),
        ("1 2 3 4 9\n2 3 5\n", "g:2: the row has 3 cells, but line 1 has 5"),
        ("1 2\n2 3\n3,4\n", "g:3: expected the two ends of an edge"),
        ("1 2\n2 3\n3", "g:3: the file is cut short"),
        ("1 2 7\n2 3 8\n3 4", "g:3: the file is cut short"),
        ("# Nodes: 9 Edges: 9\n1 2\n2 3", "g:3: the file is cut short"),
        ('a b\n"c d\n', "g:2: a quote is not closed"),
        ("a b x\nc d y\nb a z\n", "g:3: the edge from 'b' to 'a' is given two different labels"),
    ],
)
def test_an_error_names_the_line_and_the_cause(text, message):
    assert error(text).startswith(message)


def test_a_last_number_that_may_have_lost_a_digit_gets_a_notice():
    assert read("1 25\n3 2").says("if the file was cut there")
    assert read("1 25\n2 3").notices == []


@pytest.mark.parametrize("highest", [300, 10**5, 10**9, 2**32 + 2**31, 2**64])
@pytest.mark.parametrize("row", ["{} {}\n", "{}\t{}\t0.5\r\n", "{},{}\n"])
def test_numbers_keep_their_values_whatever_their_gaps(highest, row):
    chance = random.Random(highest)
    numbers = [chance.randrange(highest) >> chance.randrange(20) for _ in range(300)]
    pairs = [(chance.choice(numbers), chance.choice(numbers)) for _ in range(9000)]
    graph = read("".join(row.format(*pair) for pair in pairs))
    assert graph.edges.keys() == {tuple(sorted(map(str, pair))) for pair in pairs}
    if highest < 2**32 and "," not in row:
        assert list(graph.vertices) == [str(number) for number in sorted({n for pair in pairs for n in pair})]


def test_results_give_the_files_numbers():
    assert json.loads(run("clique", save("900 7\n7 40\n40 900\n1 7\n"), "--json").stdout)["clique"] == [7, 40, 900]
