from type_names import clashes


def test_a_type_that_two_headers_define_in_one_namespace_is_named(tmp_path):
    (tmp_path / "src").mkdir()
    for name, text in {
        "a": "namespace detail {\nenum class Column { re };\nstruct Row;\n}",
        "b": "namespace detail {\nstruct Column {};\nstruct Row {};\n}",
        "c": "namespace check {\nstruct Column {};\n}",
    }.items():
        (tmp_path / f"src/{name}.hpp").write_text(text)
    assert list(clashes(tmp_path)) == ["detail::Column is defined in src/a.hpp and in src/b.hpp"]
