"""ROUTE FILE: the pseudoinverse, by "builtin" Matrix.pinv or by "pivots"."""
import sys

from sympy import QQ, Matrix
from sympy.polys.matrices import DomainMatrix

with open(sys.argv[2]) as file:
    matrix = Matrix([[int(cell) for cell in row.split(",")] for row in file])
if sys.argv[1] == "builtin":
    pinv = matrix.pinv()
else:
    x = DomainMatrix.from_Matrix(matrix).convert_to(QQ)
    c = x.extract(list(range(matrix.rows)), list(x.rref()[1])).transpose()
    r = x.transpose().extract(list(range(matrix.cols)),
                              list(x.transpose().rref()[1]))
    pinv = (r * (c * x * r).inv() * c).to_Matrix()
for row in pinv.tolist():
    print(",".join(map(str, row)))
