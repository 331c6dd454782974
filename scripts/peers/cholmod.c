/* CHOLMOD's Cholesky, and through its analysis the orderings amd, metis and nesdis. */
#include "driver.h"

#include <cholmod.h>

static cholmod_common common;
static cholmod_sparse lower;
static cholmod_factor *cholesky;

void prepare(const char *ordering) {
  cholmod_l_start(&common);
  common.print = 0;
  if (a.form == PATTERN) common.supernodal = CHOLMOD_SIMPLICIAL;
  lower = (cholmod_sparse){.nrow = a.rows, .ncol = a.columns, .nzmax = a.entries, .p = a.starts, .i = a.row_of,
                           .x = a.values, .stype = -1, .itype = CHOLMOD_LONG, .xtype = CHOLMOD_REAL,
                           .dtype = CHOLMOD_DOUBLE, .sorted = 1, .packed = 1};
  if (!strcmp(ordering, "default")) return;
  common.nmethods = 1;
  common.method[0].ordering = !strcmp(ordering, "amd")      ? CHOLMOD_AMD
                              : !strcmp(ordering, "metis")  ? CHOLMOD_METIS
                              : !strcmp(ordering, "nesdis") ? CHOLMOD_NESDIS
                                                            : CHOLMOD_GIVEN;
}

void analyze(Index *given) {
  cholmod_l_free_factor(&cholesky, &common);
  TIMED(cholesky = cholmod_l_analyze_p(&lower, given, NULL, 0, &common));
  require(cholesky != NULL, "its analysis failed");
  report.entries = common.lnz;
  report.flops = common.fl;
}

void chosen_order(Index *order) { memcpy(order, cholesky->Perm, a.columns * sizeof *order); }

void factor(void) {
  TIMED(cholmod_l_factorize(&lower, cholesky, &common));
  require(common.status == CHOLMOD_OK, common.status == CHOLMOD_NOT_POSDEF ? "indefinite" : "memory");
}

void solve(double *b, double *x) {
  cholmod_dense side = {.nrow = a.rows, .ncol = 1, .nzmax = a.rows, .d = a.rows, .x = b, .xtype = CHOLMOD_REAL,
                        .dtype = CHOLMOD_DOUBLE};
  cholmod_dense *solution;
  TIMED(solution = cholmod_l_solve(CHOLMOD_A, cholesky, &side, &common));
  require(solution != NULL, "memory");
  memcpy(x, solution->x, a.columns * sizeof *x);
  cholmod_l_free_dense(&solution, &common);
}
