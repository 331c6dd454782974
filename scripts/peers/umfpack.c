/* UMFPACK: multifrontal LU. */
#include "driver.h"

#include <umfpack.h>

static void *analysis, *factors;

/* It takes the matrix as it comes, and NULL for its default settings. */
void prepare(const char *ordering) {}

void analyze(Index *given) {
  umfpack_dl_free_numeric(&factors);
  umfpack_dl_free_symbolic(&analysis);
  TIMED(umfpack_dl_qsymbolic(a.rows, a.columns, a.starts, a.row_of, a.values, given, &analysis, NULL, NULL));
  require(analysis != NULL, "its analysis failed");
}

void factor(void) {
  double info[UMFPACK_INFO];
  Index status;
  TIMED(status = umfpack_dl_numeric(a.starts, a.row_of, a.values, analysis, &factors, NULL, info));
  require(status == UMFPACK_OK, status == UMFPACK_WARNING_singular_matrix ? "singular" : "memory");
  report.entries = info[UMFPACK_LNZ] + info[UMFPACK_UNZ] - a.rows;
}

void solve(double *b, double *x) {
  TIMED(umfpack_dl_solve(UMFPACK_A, a.starts, a.row_of, a.values, x, b, factors, NULL, NULL));
}
