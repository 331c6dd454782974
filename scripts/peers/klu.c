/* KLU: LU by columns, in block triangular form. */
#include "driver.h"

#include <klu.h>

static klu_l_common common;
static klu_l_symbolic *analysis;
static klu_l_numeric *factors;

void prepare(const char *ordering) { klu_l_defaults(&common); }

void analyze(Index *given) {
  klu_l_free_numeric(&factors, &common);
  klu_l_free_symbolic(&analysis, &common);
  TIMED(analysis = given ? klu_l_analyze_given(a.rows, a.starts, a.row_of, given, given, &common)
                         : klu_l_analyze(a.rows, a.starts, a.row_of, &common));
  require(analysis != NULL, "its analysis failed");
}

void factor(void) {
  TIMED(factors = klu_l_factor(a.starts, a.row_of, a.values, analysis, &common));
  require(factors != NULL, common.status == KLU_SINGULAR ? "singular" : "memory");
  report.entries = factors->lnz + factors->unz + factors->nzoff - a.rows;
}

void solve(double *b, double *x) {
  memcpy(x, b, a.rows * sizeof *x);
  TIMED(klu_l_solve(analysis, factors, a.rows, 1, x, &common));
}
