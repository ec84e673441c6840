dist_doc_DATA += doc/paper.md
paperdir = $(docdir)/paper
dist_paper_DATA = \
	doc/paper/charts.gp \
	doc/paper/families.csv \
	doc/paper/families.png \
	doc/paper/reproduce.py \
	doc/paper/runs.csv \
	doc/paper/runs.png

# "make reproduce" reruns the paper's experiments. Run it again to resume.
FIRST_N = 15
LAST_N = 125
CHART_FORMAT = png
REPRODUCTION = reproduction
reproduce_py = $(PYTHON) $(top_srcdir)/doc/paper/reproduce.py \
	--ddprove ./ddprove$(EXEEXT) --ddcheck ./ddcheck$(EXEEXT)

.PHONY: reproduce
reproduce: ddprove$(EXEEXT) ddcheck$(EXEEXT)
	@$(PYTHON) -c '' || { echo "make reproduce needs Python 3" >&2; exit 1; }
	@$(MKDIR_P) '$(REPRODUCTION)'
	$(reproduce_py) runs '$(REPRODUCTION)/runs.csv' $(FIRST_N) $(LAST_N)
	$(reproduce_py) families '$(REPRODUCTION)/families.csv'
	@if command -v gnuplot >/dev/null; then \
		gnuplot -c $(top_srcdir)/doc/paper/charts.gp '$(REPRODUCTION)' '$(REPRODUCTION)' $(CHART_FORMAT); \
	else \
		echo "The CSV files are complete. The charts need gnuplot (Debian package: gnuplot-nox)."; \
	fi
