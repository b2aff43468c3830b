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
EXTRA_DIST += $(TO_FILL_IN) share/completion.bash share/gramc.h2m
CLEANFILES += $(FILLED_IN) $(completion_DATA) gramc.1

$(FILLED_IN): $(TO_FILL_IN) Makefile
	$(AM_V_GEN)$(MKDIR_P) share && way=`$(SHELL) $(srcdir)/tools/relative-path '$(datadir)' '$(bindir)'` && \
	  sed -e "s|[@]BIN_FROM_DATA@|$$way|" -e 's|[@]VERSION@|$(VERSION)|' $(srcdir)/$@.in > $@.tmp && mv $@.tmp $@

share/gramc: share/completion.bash
	$(AM_V_GEN)$(MKDIR_P) share && cat $(srcdir)/share/completion.bash > $@

# A tarball holds a copy of the page, for builds that lack help2man or cannot run the program.
if INSTALL_MAN_PAGE
man1_MANS = gramc.1
endif
if RUN_HELP2MAN
gramc.1: gramc$(EXEEXT) share/gramc.h2m
	$(AM_V_GEN)$(HELP2MAN) --no-info --include=$(srcdir)/share/gramc.h2m --output=$@ ./gramc$(EXEEXT)
else
gramc.1:
	$(AM_V_GEN)cat $(srcdir)/share/gramc.man > $@.tmp && mv $@.tmp $@
endif

dist-hook: gramc.1
	cp gramc.1 $(distdir)/share/gramc.man
	find $(distdir) -name __pycache__ -prune -exec rm -rf {} +
