"""Random programs that leave their result in r, in the language that claims share with Octave.

Octave rounds, so whatever jumps (comparisons, ranks, branch cuts) gets small integers only.
"""

import random


class Programs:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def pick(self, *choices):
        return self.random.choice(choices)

    def size(self):
        return self.random.randint(1, 3)

    def number(self, is_complex):
        real = self.random.randint(-4, 4)
        if not is_complex or self.pick(True, False, False):
            return str(real)
        return f"{real}{self.pick('+', '-')}{self.size()}{self.pick('i', 'j')}"

    def literal(self, n, m, is_complex=None):
        if is_complex is None:
            is_complex = self.pick(True, False)
        rows = (self.pick(" ", ", ").join(self.number(is_complex) for _ in range(m))
                for _ in range(n))
        return "[" + "; ".join(rows) + "]"

    def dominant(self, n):
        """Well conditioned, with its eigenvalues in the right half plane."""
        return f"({self.literal(n, n)} + 17*eye({n}))"

    def vector(self, length, depth):
        return self.matrix(*self.pick((1, length), (length, 1)), depth)

    def matrix(self, n, m, depth):
        if depth == 0:
            return self.literal(n, m)
        families = [self.arithmetic, self.arrangement, self.of_entries, self.called]
        families += [self.square] * 2 if n == m else []
        families += [self.column] * 2 if m == 1 else []
        families += [self.row] if n == 1 else []
        families += [self.scalar] * 2 if n == m == 1 else []
        return self.pick(*self.pick(*families)(n, m, depth - 1))()

    def arithmetic(self, n, m, d):
        k, part = self.size(), self.matrix
        return [
            lambda: f"({part(n, m, d)} {self.pick('+', '-', '.*')} "
                    f"{part(self.pick(1, n), self.pick(1, m), d)})",
            lambda: f"({part(n, k, d)} * {part(k, m, d)})",
            lambda: f"({self.dominant(n)} \\ {part(n, m, d)})",
            lambda: f"({part(n, m, d)} / {self.dominant(m)})",
            lambda: f"({part(n, m, d)} ./ (1 + abs({part(n, m, d)})))",
            lambda: f"({part(n, m, d)} .^ {self.size()})",
            lambda: part(m, n, d) + self.pick("'", ".'"),
            lambda: f"(-{part(n, m, d)})",
            lambda: f"pinv({self.literal(m, n)})",
        ]

    def arrangement(self, n, m, d):
        part = self.matrix
        return [
            lambda: f"reshape({part(m, n, d)}, {self.pick(f'{n}, []', f'[], {m}', f'[{n} {m}]')})",
            lambda: f"hankel({self.vector(n, d)}, {self.vector(m, d)})",
            lambda: f"toeplitz({self.vector(n, d)}, {self.vector(m, d)})",
            lambda: f"repmat({part(1, m, d)}, {n}, 1)",
            lambda: f"repmat({part(n, 1, d)}, [1 {m}])",
            lambda: f"kron({part(n, 1, d)}, {part(1, m, d)})",
            lambda: f"blkdiag({part(1, m, d)}, {part(n, 1, d)})(2:end, {m + 1}:-1:2)",
            lambda: f"[{part(n, 1, d)}, {part(n, m, d)}](:, 1:end - 1)",
            lambda: f"[{part(n, m, d)}; {part(1, m, d)}](end:-1:2, :)",
        ]

    def of_entries(self, n, m, d):
        part = self.matrix
        return [
            lambda: f"{self.pick('real', 'imag', 'conj', 'abs')}({part(n, m, d)})",
            lambda: f"sqrt({self.literal(n, m)})",
            lambda: f"log({self.literal(n, m)})",
            lambda: f"exp({self.literal(n, m)} / 2)",
            lambda: f"({self.literal(n, m)} .^ {self.pick('(1/3)', '1.5', '-2', '1i')})",
            lambda: f"polyval({self.vector(self.size(), 0)}, {part(n, m, d)})",
        ]

    def called(self, n, m, d):
        part = self.matrix
        return [
            lambda: f"(@(a, b) a - 2*conj(b))({part(n, m, d)}, {part(n, m, d)})",
            lambda: f"(@(a) @(b) a .* b.')({part(n, m, d)})({part(m, n, d)})",
        ]

    def square(self, n, _, d):
        return [
            lambda: f"{self.pick('inv', 'sqrtm', 'logm')}({self.dominant(n)})",
            lambda: f"expm({self.literal(n, n)} / 4)",
            lambda: f"({self.matrix(n, n, d)} ^ {self.random.randint(0, 3)})",
            lambda: f"polyvalm({self.vector(self.size(), 0)}, {self.literal(n, n)})",
            lambda: f"{self.pick('hankel', 'toeplitz', 'diag')}({self.vector(n, d)})",
        ]

    def column(self, n, _, d):
        return [
            lambda: f"{self.pick('sum', 'mean')}({self.matrix(n, self.size(), d)}, 2)",
            lambda: f"svd({self.matrix(n, n + self.pick(0, 1), d)})",
            lambda: f"eig((@(a) a + a')({self.literal(n, n)}))",
        ]

    def row(self, _, m, d):
        return [
            lambda: f"{self.pick('sum', 'mean')}({self.matrix(self.size(), m, d)}, 1)",
            lambda: f"poly({self.vector(m, d)})(2:end)",
            lambda: f"poly({self.literal(m, m)})(2:end)",
            lambda: f"poly(eig({self.literal(m, m)}))(2:end)",
        ]

    def scalar(self, _, __, d):
        n, m = self.size(), self.size()
        return [
            lambda: f"norm({self.matrix(n, m, d)}{self.pick('', ', 1', ', Inf', FROBENIUS)})",
            lambda: f"{self.pick('det', 'trace')}({self.matrix(n, n, d)})",
            lambda: f"{self.pick('sum', 'mean', 'numel')}({self.vector(n, d)})",
            lambda: f"{self.pick('min', 'max')}(real({self.vector(n, d)}))",
            lambda: f"rank({self.literal(n, m)})",
            lambda: f"{self.matrix(n, m, d)}({self.random.randint(1, n * m)})",
        ]

    def chain(self):
        """Without brackets, so that precedence and blanks decide."""
        text = str(self.size())
        for _ in range(self.random.randint(2, 4)):
            sign = self.pick("+", "-", "*", "/", "\\", "^", ".*", "./", ".^")
            blanks = self.pick("{}", " {} ", " {}")
            text += blanks.format(sign) + ("" if sign in "+-" else self.pick("", "", "-"))
            text += str(self.size()) + self.pick("", "", "'", ".'")
        return self.pick("r = {}", "r = -{}", "r = [{}]").format(text)

    def condition(self):
        n, m = self.size(), self.size()
        left, right = self.literal(n, m, False), self.literal(*self.pick((n, m), (1, 1)), False)
        comparison = f"{left} {self.pick('==', '!=', '<', '<=', '>', '>=')} {right}"
        entries = self.pick(comparison, comparison, f"!({comparison})", left)
        inner = f"{self.pick('all', 'any')}({entries}{self.pick('', ', 1', ', 2')})"
        return self.pick(f"{self.pick('all', 'any', '!all')}({inner})",
                         f"isequal({left}, {self.pick(left, right, left + APOSTROPHE)})")

    def branches(self):
        second = f"{self.condition()} {self.pick('&&', '||')} {self.condition()}"
        return f"if {self.condition()}, r = 1; elseif {second}, r = 2; else, r = 3; end"

    def loose(self):
        """Of any shape, also empty, so that what follows may well be an error."""
        if self.pick(True, False, False):
            return self.pick("[]", "zeros(0, 2)", "zeros(1, 0)", "zeros(3, 0)")
        return self.literal(self.size(), self.size())

    def growth(self):
        indices = [self.pick(":", "2", "4", "end + 1", "1:2", "[3 1]", "2:4")
                   for _ in range(self.pick(1, 2, 2))]
        start = self.pick("[]", self.literal(self.size(), self.size()))
        part = self.literal(*self.pick((1, 1), (self.size(), self.size()), (1, 2), (2, 1)))
        return f"r = {start}; r({', '.join(indices)}) = {part}"

    def misfit(self):
        pattern = self.pick("{} + {}", "{} * {}", "{} .* {}", "blkdiag({}, {})", "sum({})",
                            "sum({}, 1)", "sum({}, 2)", "reshape({}, 2, [])", "repmat({}, 2)",
                            "numel({})", "kron({}, {})", "poly({})", "polyval([1 2], {})")
        return "r = " + pattern.format(self.loose(), self.loose())

    def expression(self):
        return "r = " + self.matrix(self.size(), self.size(), self.random.randint(1, 3))

    def draw(self):
        kinds = [self.expression] * 6 + [self.chain, self.branches, self.growth, self.misfit]
        return self.pick(*kinds)()


APOSTROPHE = "'"
FROBENIUS = ", 'fro'"
