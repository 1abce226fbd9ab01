import doctest
import re


def test_the_examples_in_the_manual(root):
    page = root / "docs" / "python.md"
    text = "\n".join(re.findall(r"```pycon\n(.*?)```", page.read_text(), flags=re.S))
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert failed == 0 and attempted > 10
