from fractions import Fraction
from pathlib import Path

import pytest

import veridmd

THEOREM = """theorem "pinv undoes itself"
  forall n in 1:2, m in 1:2, X in matrix(n, m)
  assert pinv(pinv(X)) == X
end"""


def test_it_is_true_if_all_is_as_stated(command):
    text = "assert pinv([1 2]) == [1; 2]/5"
    assert veridmd.check(text)
    assert f"{veridmd.check(text)}\n" == command("check", "-e", text)


def test_a_false_claim_comes_with_its_witness():
    result = veridmd.check("assert 1 == 1", 'claim "c"; forall n in 1:5; assert n < 5; end')
    assert not result
    assert [claim.verdict for claim in result.claims] == ["holds", "refuted"]
    assert "n = 5" in result.claims[1].witness


def test_undecided_is_neither_true_nor_false():
    undecided = "assert exp(1) * exp(-1) == 1"
    with pytest.raises(veridmd.Undecided, match="1 undecided"):
        veridmd.check(undecided, max_bits=200)
    assert not veridmd.check(undecided, "assert 1 == 2", max_bits=200)


def test_a_bare_expression_is_a_value_and_never_a_passed_claim():
    result = veridmd.check("x = [1 2]", "pinv(x)", "1 == 2")
    assert result.values[0].fractions.tolist() == [[Fraction(1, 5)], [Fraction(2, 5)]]
    assert result.values[1] == "false"
    with pytest.raises(ValueError, match="no claim"):
        bool(result)


def test_proofs_are_saved_and_checked_from_a_file_or_folder():
    assert veridmd.check(THEOREM, certificate="proof.claim")
    for source in "proof.claim", Path("proof.claim"), Path():
        assert [claim.grade for claim in veridmd.check(source).claims] == ["proved"]


def test_the_paper(monkeypatch):
    Path("a.claim").write_text("assert 1 == 1\n")
    monkeypatch.setenv("VERIDMD_PROOFS", ".")
    assert [claim.file for claim in veridmd.check(paper=True).claims] == ["a.claim"]


def test_nothing_to_check_is_an_error():
    Path("empty.claim").touch()
    for sources in [], [""], ["empty.claim"], ["none.claim"], [3]:
        with pytest.raises(ValueError):
            veridmd.check(*sources)


def test_a_syntax_error_names_its_place():
    with pytest.raises(ValueError, match="1:12: expected a value"):
        veridmd.check("assert 1 ==")
