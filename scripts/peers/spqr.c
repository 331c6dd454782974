/* SuiteSparseQR: multifrontal QR, for least squares with a tall or square matrix.
 *
 * Its separate symbolic step cannot remove column singletons, which would slow it down on many matrices. So the
 * factorization here is the call that does both, and its time includes SPQR's own analysis. */
#include "driver.h"

#include <SuiteSparseQR_C.h>

static cholmod_common common;
static cholmod_sparse matrix, *permuted;
static SuiteSparseQR_C_factorization *factors;
static Index *order;

void prepare(const char *ordering) {
  cholmod_l_start(&common);
  common.print = 0;
  matrix = (cholmod_sparse){.nrow = a.rows, .ncol = a.columns, .nzmax = a.entries, .p = a.starts, .i = a.row_of,
                            .x = a.values, .itype = CHOLMOD_LONG, .xtype = CHOLMOD_REAL, .dtype = CHOLMOD_DOUBLE,
                            .sorted = 1, .packed = 1};
}

/* This interface takes no permutation, so it gets the columns in the given order and is told to keep them so. */
void analyze(Index *given) {
  order = given;
  cholmod_l_free_sparse(&permuted, &common);
  TIMED(permuted = order ? cholmod_l_submatrix(&matrix, NULL, -1, order, a.columns, 1, 1, &common) : NULL);
  require(!order || permuted, "memory");
}

void factor(void) {
  if (factors) SuiteSparseQR_C_free(&factors, &common);
  TIMED(factors = SuiteSparseQR_C_factorize(order ? SPQR_ORDERING_FIXED : SPQR_ORDERING_DEFAULT, SPQR_DEFAULT_TOL,
                                            order ? permuted : &matrix, &common));
  require(factors != NULL, "memory");
}

static cholmod_dense *least_squares(cholmod_dense *side) {
  cholmod_dense *rotated = SuiteSparseQR_C_qmult(SPQR_QTX, factors, side, &common);
  require(rotated != NULL, "memory");
  cholmod_dense *solution = SuiteSparseQR_C_solve(SPQR_RETX_EQUALS_B, factors, rotated, &common);
  cholmod_l_free_dense(&rotated, &common);
  return solution;
}

void solve(double *b, double *x) {
  cholmod_dense side = {.nrow = a.rows, .ncol = 1, .nzmax = a.rows, .d = a.rows, .x = b, .xtype = CHOLMOD_REAL,
                        .dtype = CHOLMOD_DOUBLE};
  cholmod_dense *solution;
  TIMED(solution = least_squares(&side));
  require(solution != NULL, "memory");
  for (Index k = 0; k < a.columns; k++) x[order ? order[k] : k] = ((double *)solution->x)[k];
  cholmod_l_free_dense(&solution, &common);
}
