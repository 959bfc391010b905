from disklink_py.text.measure import width_of
from disklink_py.text.styled import Styled, align_of, stretches_of
from disklink_py.text.wrapping import MOST_LINES, shaped, wrapped


def test_the_authors_breaks_hold_unless_a_line_is_very_long():
    own = ["Write the section of the report", "", "and send it"]
    assert wrapped("\n" + "\r\n".join(own) + "\n", 9.6) == own
    assert len(wrapped(own[0], 9.6)) == 2
    assert len(wrapped("short\n" + "and so on " * 8, 9.6)) == 3


def test_an_identifier_stays_whole_and_a_long_path_parts_at_its_joints():
    assert wrapped("read_the_whole_file-at-once", 6) == ["read_the_whole_file-at-once"]
    path = "storage_engine::write_ahead_log::SegmentWriter::flush_all"
    assert wrapped(path, 9.6) == ["storage_engine::write_ahead_log::", "SegmentWriter::flush_all"]


def test_only_absurd_text_is_cut_short():
    text = "word " * 999 + "end"
    lines = wrapped(text, 9.6)
    assert "".join(lines) == text
    assert len(lines) < max(map(width_of, lines))
    lines = wrapped("line\n" * 9999, 9.6)
    assert (len(lines), lines[-1]) == (MOST_LINES, "line…")


def test_lines_can_taper():
    lines = shaped("aa aa aa aa aa aa aa aa", [1, 2, 1], 9)
    assert [line.count("aa") for line in lines] == [2, 4, 2]


def test_styles_follow_their_words_through_wrapping():
    line = {"runs": [["Send  the ", ""], ["whole form", "b"], [" back", "i"]]}
    first, second = wrapped(Styled.of_lines([line]), 7)
    assert list(stretches_of(first)) == [("Send the ", ""), ("whole ", "b")]
    assert list(stretches_of(second)) == [("form ", "b"), ("back", "i")]


def test_only_lines_set_left_keep_their_indents():
    lines = [{"runs": [["  x = 1", ""]], "align": "left"}, {"runs": [["  y", ""]]}]
    assert [(line, align_of(line)) for line in wrapped(Styled.of_lines(lines), 9)] == [
        ("  x = 1", "left"),
        ("y", ""),
    ]


def test_bold_is_wider():
    # Helvetica's "Kitchen" is 3.34 ems wide, and 3.67 in bold.
    assert abs(width_of("Kitchen") - 3.34) < 0.05
    assert abs(width_of(Styled.bold("Kitchen")) - 3.67) < 0.07
