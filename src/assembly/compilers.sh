# shellcheck shell=sh
# Chooses how Java compiles, for the launchers. No result depends on it.

# Whether the words ask for one normal search on a few rows. That for a radius never ends early.
is_brief() {
  case ${1:-} in cluster | score) ;; *) return 1 ;; esac
  [ -f "${2:-}" ] && [ -r "$2" ] || return 1
  [ $(($(wc -c <"$2"))) -le 16384 ] && [ "$(grep -c '^[^%@]' "$2")" -le 200 ] || return 1
  case " $* " in
    *[\ =]thorough\ * | *[\ =]radius\ * | *-certify[\ =]on\ * | *[0-9]..[0-9]*) return 1 ;;
  esac
}

# The optimising compiler would take longer than a brief run itself, and the usual collector is slow
# to start. In any other run that compiler is kept for the methods that go on being hot.
compiler_options() {
  serial=
  if is_brief "$@"; then
    # Java refuses two collectors, and the user's options may name one.
    [ -n "${JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}" ] ||
      serial=-XX:+UseSerialGC
    echo -XX:TieredStopAtLevel=1 ${serial:+"$serial"}
  else
    echo -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=2000 \
      -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000
  fi
}
