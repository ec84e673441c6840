AC_PREREQ([2.69])
AC_INIT([ddprove], [1.0.0])
AC_CONFIG_SRCDIR([include/ddprove.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
LT_INIT
PKG_PROG_PKG_CONFIG

PKG_CHECK_MODULES([CHECK], [check])
PKG_CHECK_MODULES([CAIRO], [cairo], [have_cairo=yes], [have_cairo=no])
AM_CONDITIONAL([HAVE_CAIRO], [test "$have_cairo" = yes])
AC_SUBST([GMP_LIBS], [-lgmp])
AC_SUBST([MPFR_LIBS], ["-lmpfr -lgmp"])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
