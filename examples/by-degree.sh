#!/bin/sh
# An ordering in another language: vertices by rising degree. Run it as --ordering exec:examples/by-degree.sh
# Fillwise passes a Matrix Market pattern, and reads one index a line, counted from 1.
awk '/^%/ { next }
     !sized { n = $1; sized = 1; next }
     $1 != $2 { degree[$1]++; degree[$2]++ }
     END { for (v = 1; v <= n; v++) print degree[v] + 0, v }' "$1" | sort -k1,1n -k2,2n | cut -d' ' -f2
