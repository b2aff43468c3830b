# gramc.m4 - use the gramc parser generator from Autoconf and Automake
# serial 3
#
# This file may be copied, changed and distributed without restriction.

# GRAMC_PROG([MINIMUM-VERSION], [ACTION-IF-FOUND], [ACTION-IF-NOT-FOUND])
# -----------------------------------------------------------------------
# Sets GRAMC to the program, unless the user has.  With @GRAMC_RULES@ on a
# line of Makefile.am, GNU make turns NAME.gram, or else NAME.abnf or NAME.g4,
# into NAME.c and NAME.h, with the options in AM_GRAMCFLAGS and GRAMCFLAGS.
#
# Without a recent enough gramc, configure only warns, and make fails only
# when it must generate a parser: a package that ships NAME.c and NAME.h builds.
AC_DEFUN([GRAMC_PROG],
[AC_REQUIRE([AC_PROG_MKDIR_P])dnl
m4_pattern_allow([^AM_(V_at|DEFAULT_VERBOSITY|GRAMCFLAGS)$])dnl
AC_ARG_VAR([GRAMC], [the gramc parser generator])dnl
AC_ARG_VAR([GRAMCFLAGS], [options for gramc])dnl
AS_IF([test -z "$GRAMC"], [AC_CHECK_PROG([GRAMC], [gramc], [gramc])])
gramc_wanted="gramc[]m4_ifval([$1], [ $1 or later])"
AC_MSG_CHECKING([for $gramc_wanted])
gramc_version=
AS_IF([test -n "$GRAMC"],
  [gramc_version=`$GRAMC --version 2>&AS_MESSAGE_LOG_FD | sed -n '1s/^gramc //p'`])
gramc_found=${gramc_version:+yes}
m4_ifval([$1], [AS_VERSION_COMPARE(["$gramc_version"], ["$1"], [gramc_found=])])
AS_IF([test -n "$gramc_found"],
  [AC_MSG_RESULT([$gramc_version])
   $2],
  [AC_MSG_RESULT([no${gramc_version:+, only $gramc_version}])
   GRAMC="echo >&2 'error: \$< has to be generated, which needs $gramc_wanted'; exit 1; :"
   m4_default([$3], [AC_MSG_WARN([changing a grammar will need $gramc_wanted])])])
dnl Under -y, only -d writes the header. The list for ../NAME.gram starts with a dot.
dnl Make takes the first pattern rule that fits.
GRAMC_RULES='
gramc_verbose = $(gramc_verbose_$(V))
gramc_verbose_ = $(gramc_verbose_$(AM_DEFAULT_VERBOSITY))
gramc_verbose_0 = @echo "  GRAMC   " $<;
gramc_header = $(if $(findstring y,$(filter -y% --y% -l% -t% -v% -w%,$(GRAMC) $(AM_GRAMCFLAGS) $(GRAMCFLAGS))),-d)
gramc_list = .gramc-deps/$(subst /,+,$(subst +,+.+,$[]*)).d
define gramc_recipe
$(AM_V_at)$(MKDIR_P) $(@D) .gramc-deps
$(gramc_verbose)$(GRAMC) $(AM_GRAMCFLAGS) $(GRAMCFLAGS) $(gramc_header) $< -o $[]*.c -MF $(gramc_list)
endef
$(foreach gramc_ending,gram abnf ABNF g4 G4,$(eval %.c %.h: %.$(gramc_ending) ; $$(gramc_recipe)))
-include $(wildcard .gramc-deps/*.d .gramc-deps/.*.d)
.PHONY: distclean-gramc
distclean-generic: distclean-gramc
distclean-gramc:
	-rm -rf .gramc-deps
'
AC_SUBST([GRAMC_RULES])dnl
m4_ifdef([AM_SUBST_NOTMAKE], [AM_SUBST_NOTMAKE([GRAMC_RULES])])dnl
])
