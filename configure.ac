AC_PREREQ([2.70])
AC_INIT([gramc], [0.1.0])
AC_CONFIG_SRCDIR([src/base/arena.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

m4_ifndef([AX_APPEND_COMPILE_FLAGS], [m4_fatal([building from git needs the Autoconf Archive])])
m4_ifndef([PKG_CHECK_MODULES], [m4_fatal([building from git needs pkg-config])])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
AM_PROG_AR
AC_PROG_RANLIB

# A tarball holds what these two write, so they are missed only once their input changes.
# Automake expects yacc's file names; `bison -y` would also warn of every feature that yacc lacks.
AM_MISSING_PROG([BISON], [bison])
AC_SUBST([YACC], ['$(BISON) -o y.tab.c'])
AM_MISSING_PROG([LEX], [flex])
AC_SUBST([LEX_OUTPUT_ROOT], [lex.yy])

AC_CHECK_PROG([HELP2MAN], [help2man], [help2man])
AS_IF([test "$cross_compiling" = yes], [HELP2MAN=])
AM_CONDITIONAL([RUN_HELP2MAN], [test -n "$HELP2MAN"])
AM_CONDITIONAL([INSTALL_MAN_PAGE], [test -n "$HELP2MAN" || test -f "$srcdir/share/gramc.man"])

AX_APPEND_COMPILE_FLAGS([-std=c11 -Wall -Wextra -pedantic -Wconversion -Wshadow -Wstrict-prototypes \
                         -Wmissing-prototypes -Wformat=2 -Wwrite-strings -Wvla], [WARNING_CFLAGS], [-Werror])
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AX_APPEND_FLAG([-Werror], [WARNING_CFLAGS])])
AC_SUBST([WARNING_CFLAGS])

# NEED_LIBRARY(library, header, function, Debian package): one run names all that are missing.
AC_DEFUN([NEED_LIBRARY],
  [AC_CHECK_HEADER([$2], [AC_SEARCH_LIBS([$3], [$1], [found=yes], [found=no])], [found=no])
   AS_IF([test $found = no], [missing_libraries="$missing_libraries
  lib$1 and <$2> (on Debian: $4)"])])
missing_libraries=
NEED_LIBRARY([unistring], [unistr.h], [u8_check], [libunistring-dev])
NEED_LIBRARY([jansson], [jansson.h], [json_object], [libjansson-dev])
NEED_LIBRARY([gmp], [gmp.h], [__gmpz_init], [libgmp-dev])
AS_IF([test -n "$missing_libraries"], [AC_MSG_ERROR([gramc needs:$missing_libraries])])

# Only `make check` needs the rest.
PKG_PROG_PKG_CONFIG([], [PKG_CONFIG=])
PKG_CHECK_MODULES([CHECK], [check >= 0.13], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test $have_check = yes])
AX_CHECK_LINK_FLAG([-fsanitize=address,undefined],
  [SANITIZER_CFLAGS='-fsanitize=address,undefined -fno-sanitize-recover=all'],
  [AC_MSG_NOTICE([the tests will run without sanitizers])])
AC_SUBST([SANITIZER_CFLAGS])

# Without dependency tracking, nothing else makes the folder that Bison and Flex write to.
AC_CONFIG_COMMANDS([readers], [AS_MKDIR_P([src/front])])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
