/* What the peers from SuiteSparse share. */
#include "driver.h"

#include <SuiteSparse_config.h>
#include <cblas.h>

/* Debian's CHOLMOD opens an OpenMP region around each small scatter loop, at up to five times the
 * cost of the loop. Running them inline leaves its threads to the BLAS. */
void GOMP_parallel(void (*region)(void *), void *data, unsigned threads, unsigned flags) { region(data); }

void introduce(FILE *out) {
  fprintf(out, "openblas-%s SuiteSparse %d.%d.%d", openblas_get_corename(), SUITESPARSE_MAIN_VERSION,
          SUITESPARSE_SUB_VERSION, SUITESPARSE_SUBSUB_VERSION);
}
