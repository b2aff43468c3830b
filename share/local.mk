# What is installed beside the program. Each file finds the program by a relative path, so the tree can move.
pkgconfigdir = $(datadir)/pkgconfig
cmakedir = $(datadir)/cmake/Gramc
aclocaldir = $(datadir)/aclocal
completiondir = $(datadir)/bash-completion/completions
vimsyntaxdir = $(datadir)/vim/vimfiles/syntax
vimdetectdir = $(datadir)/vim/vimfiles/ftdetect

pkgconfig_DATA = share/gramc.pc
pkgdata_DATA = share/gramc.mk
cmake_DATA = share/GramcConfig.cmake share/GramcConfigVersion.cmake
completion_DATA = share/gramc
dist_aclocal_DATA = m4/gramc.m4
dist_vimsyntax_DATA = share/vim/syntax/gram.vim
dist_vimdetect_DATA = share/vim/ftdetect/gram.vim

FILLED_IN = $(pkgconfig_DATA) $(pkgdata_DATA) $(cmake_DATA)
TO_FILL_IN = share/gramc.pc.in share/gramc.mk.in share/GramcConfig.cmake.in share/GramcConfigVersion.cmake.in
EXTRA_DIST += $(TO_FILL_IN) share/completion.bash share/gramc.h2m share/gramc-bison.h2m
CLEANFILES += $(FILLED_IN) $(completion_DATA) $(PAGES)

$(FILLED_IN): $(TO_FILL_IN) Makefile
	$(AM_V_GEN)$(MKDIR_P) share && way=`$(SHELL) $(srcdir)/tools/relative-path '$(datadir)' '$(bindir)'` && \
	  sed -e "s|[@]BIN_FROM_DATA@|$$way|" -e 's|[@]VERSION@|$(VERSION)|' $(srcdir)/$@.in > $@.tmp && mv $@.tmp $@

share/gramc: share/completion.bash
	$(AM_V_GEN)$(MKDIR_P) share && cat $(srcdir)/share/completion.bash > $@

# A tarball holds a copy of each page, for builds that lack help2man or cannot run the programs.
PAGES = gramc.1 gramc-bison.1
if INSTALL_MAN_PAGE
man1_MANS = $(PAGES)
endif
if RUN_HELP2MAN
$(PAGES): $(bin_PROGRAMS) share/gramc.h2m share/gramc-bison.h2m
	$(AM_V_GEN)$(HELP2MAN) --no-info --version-string=$(VERSION) --source='gramc $(VERSION)' \
	  --include=$(srcdir)/share/$(@:.1=.h2m) --output=$@ ./$(@:.1=)$(EXEEXT)
else
$(PAGES):
	$(AM_V_GEN)cat $(srcdir)/share/$(@:.1=.man) > $@.tmp && mv $@.tmp $@
endif

dist-hook: $(PAGES)
	cp gramc.1 $(distdir)/share/gramc.man
	cp gramc-bison.1 $(distdir)/share/gramc-bison.man
	find $(distdir) -name __pycache__ -prune -exec rm -rf {} +
