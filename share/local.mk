completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = share/completions/veridmd

# The manual page is made from --help, so that the two cannot disagree.
man_MANS = veridmd.1
EXTRA_DIST += share/manual.sh
CLEANFILES += veridmd.1
veridmd.1: veridmd$(EXEEXT) $(srcdir)/share/manual.sh
	$(AM_V_GEN)$(SHELL) $(srcdir)/share/manual.sh ./veridmd$(EXEEXT) '$(docdir)' >$@.new && mv $@.new $@

dist_doc_DATA = README.md
pagesdir = $(docdir)/docs
dist_pages_DATA = docs/algorithms.md docs/architecture.md docs/claims.md docs/commands.md docs/expressions.md \
	docs/formats.md docs/library.md docs/models.md docs/mpi.md docs/paper.md docs/performance.md \
	docs/python.md docs/simulation-data.md docs/theorems.md docs/two-modes.svg \
	docs/your-dmd.md
