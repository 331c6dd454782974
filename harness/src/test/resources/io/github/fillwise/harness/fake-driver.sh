#!/bin/sh
# Speaks the protocol of driver.c for the matrix (1), and reports fixed times.
# It dawdles by adding bytes to a file, which a test can take for the wall clock's seconds.
dawdle() { printf '%100s' '' >>"$0.elapsed"; }
receive() { dd bs=1 count="$1" 2>/dev/null; }

dawdle
echo "Fake SuiteSparse 0"
receive 48 >/dev/null
while command=$(receive 1) && [ -n "$command" ]; do
  dawdle
  case $command in
    a) [ "$2" != given ] || receive 8 >/dev/null; echo "ok 1000 1 1 -1" ;;
    f) echo "ok 3000 1 1 -1" ;;
    s) echo "ok 5000 1 1 -1"; receive 8 ;;
    p) echo "ok 7000 1 1 -1"; head -c 8 /dev/zero ;;
  esac
done
