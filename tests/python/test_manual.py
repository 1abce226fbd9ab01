import doctest
import re


def test_the_sessions_in_the_manual(root):
    page = root / "docs" / "python.md"
    text = "\n".join(re.findall(r"```pycon\n(.*?)```", page.read_text(), flags=re.S))
    session = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session)
    assert failed == 0 and attempted > 10
