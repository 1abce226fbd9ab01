\\ Exact pseudoinverses and DMD matrices of a CSV file, printed as CSV.
load(file) = matconcat(apply(line -> eval(Str("[", line, "]")), readstr(file))~);
show(M) = for (i = 1, matsize(M)[1], print(strjoin(M[i,], ",")));

\\ R' (C' X R')^-1 C' on pivot rows and columns, in integers until the last step.
pinv(X) =
{
  my([rows, columns] = matindexrank(X), C = vecextract(X, columns), R = vecextract(X~, rows));
  my(Y = (C~ * X * R)^-1, d = denominator(Y, 1));
  R * (Y * d) * C~ / d;
}

dmd_by_normal_equations(S) =
{
  my(N = S * denominator(S, 1), X = N[, 1 .. #N - 1], Z = N[, 2 .. #N]);
  matsolve(X * X~, X * Z~)~;
}

\\ Only for consistent data of full rank, which it verifies.
dmd_by_pivots(S) =
{
  my(X = S[, 1 .. #S - 1], Z = S[, 2 .. #S], J = matindexrank(X)[2]);
  my(A = matsolve(vecextract(X, J)~, vecextract(Z, J)~)~);
  if (A * X != Z, error("not consistent"));
  A;
}
