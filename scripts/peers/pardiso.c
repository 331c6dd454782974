/* oneMKL's PARDISO: Cholesky if the matrix proves definite, LDL' if it is only symmetric, and otherwise LU.
 * The functions are declared here, since oneMKL is often installed without its headers. */
#include "driver.h"

#include <stdlib.h>

void MKL_Get_Version_String(char *text, int capacity);
void pardisoinit(void *pt, const int *mtype, int *iparm);
void pardiso(void *pt, const int *maxfct, const int *mnum, const int *mtype, const int *phase, const int *n,
             const void *a, const int *ia, const int *ja, int *perm, const int *nrhs, int *iparm,
             const int *msglvl, void *b, void *x, int *error);

/* The places in iparm, counted from 0. */
enum {
  ORDERING = 1,
  PERMUTATION = 4,
  REFINEMENT_STEPS = 7,
  SCALING = 10,
  MATCHING = 12,
  PERTURBED_PIVOTS = 13,
  FACTOR_ENTRIES = 17,
  NEGATIVE_PIVOTS = 22,
  COUNTS_FROM_ZERO = 34
};
enum { PHASE_RELEASE = -1, PHASE_ANALYZE = 11, PHASE_FACTOR = 22, PHASE_SOLVE = 33 };
enum { INDEFINITE = -2, DEFINITE = 2, UNSYMMETRIC = 11 };
enum { THREADED_DISSECTION = 3, READ_PERMUTATION = 1, WRITE_PERMUTATION = 2 };
enum { NO_MEMORY = -2, ZERO_PIVOT = -4, SINGULAR_DIAGONAL = -7 };

static void *handle[64];
static int iparm[64], kind, size, status, is_started, is_order_given, has_zero_diagonal;
static int *starts, *columns, *permutation;
static double *values;

/* oneMKL gives processors that are not Intel's its generic kernels, at half the speed. With this
 * definition, version 2024.0 chooses by the instruction set alone. Version 2025.2 ignores it. */
int mkl_serv_intel_cpu_true(void) { return 1; }

void introduce(FILE *out) {
  char text[256] = "", version[32] = "unknown";
  MKL_Get_Version_String(text, sizeof text - 1);
  const char *found = strstr(text, "Version ");
  if (found) sscanf(found, "Version %31[0-9.]", version);
  fprintf(out, "mkl oneMKL %s", version);
}

static void run(int phase, double *b, double *x) {
  const int one = 1, silent = 0;
  pardiso(handle, &one, &one, &kind, &phase, &size, values, starts, columns, permutation, &one, iparm, &silent, b,
          x, &status);
}

static void require_success(void) {
  require(status != ZERO_PIVOT && status != SINGULAR_DIAGONAL, "singular");
  require(status != NO_MEMORY, "memory");
  if (status) fail_with_code(status);
}

/* The lower triangle's columns are the upper one's rows. PARDISO needs a place for every diagonal entry. */
static void store_upper_rows(void) {
  int count = 0;
  for (int i = 0; i < size; i++) {
    has_zero_diagonal |= diagonal(i) == 0;
    columns[count] = i;
    values[count++] = diagonal(i);
    for (Index p = a.starts[i]; p < a.starts[i + 1]; p++) {
      if (a.row_of[p] == i) continue;
      columns[count] = a.row_of[p];
      values[count++] = a.values[p];
    }
    starts[i + 1] = count;
  }
}

static void store_rows(void) {
  int *next = allocate(size, sizeof *next);
  for (Index p = 0; p < a.entries; p++) starts[a.row_of[p] + 1]++;
  for (int i = 0; i < size; i++) {
    next[i] = starts[i];
    starts[i + 1] += starts[i];
  }
  for (int j = 0; j < size; j++) {
    for (Index p = a.starts[j]; p < a.starts[j + 1]; p++) {
      int place = next[a.row_of[p]]++;
      columns[place] = j;
      values[place] = a.values[p];
    }
  }
  free(next);
}

void prepare(const char *ordering) {
  is_order_given = !strcmp(ordering, "given");
  kind = a.form == GENERAL ? UNSYMMETRIC : may_be_definite() ? DEFINITE : INDEFINITE;
  size = a.rows;
  permutation = allocate(size, sizeof *permutation);
  starts = allocate(size + 1, sizeof *starts);
  columns = allocate(a.entries + size, sizeof *columns);
  values = allocate(a.entries + size, sizeof *values);
  if (kind == UNSYMMETRIC) {
    store_rows();
  } else {
    store_upper_rows();
  }
}

static void release(void) {
  if (is_started) run(PHASE_RELEASE, NULL, NULL);
  is_started = 0;
}

static void start_and_analyze(void) {
  pardisoinit(handle, &kind, iparm);
  is_started = 1;
  iparm[COUNTS_FROM_ZERO] = 1;
  iparm[ORDERING] = THREADED_DISSECTION;
  iparm[PERMUTATION] = is_order_given ? READ_PERMUTATION : WRITE_PERMUTATION;
  iparm[REFINEMENT_STEPS] = kind == DEFINITE ? 0 : 2;
  /* Its manual asks for both on a saddle point. For LU they are the default. */
  if (has_zero_diagonal) iparm[SCALING] = iparm[MATCHING] = 1;
  TIMED(run(PHASE_ANALYZE, NULL, NULL));
  require_success();
}

void analyze(Index *given) {
  release();
  for (int k = 0; given && k < size; k++) permutation[k] = given[k];
  start_and_analyze();
}

void chosen_order(Index *order) {
  for (int k = 0; k < size; k++) order[k] = permutation[k];
}

void factor(void) {
  TIMED(run(PHASE_FACTOR, NULL, NULL));
  if (kind == DEFINITE && status == ZERO_PIVOT) {
    release();
    kind = INDEFINITE;
    start_and_analyze();
    TIMED(run(PHASE_FACTOR, NULL, NULL));
  }
  require_success();
  report.entries = iparm[FACTOR_ENTRIES];
  if (kind == DEFINITE) report.negative_eigenvalues = 0;
  /* With perturbed pivots it has counted those of another matrix. */
  if (kind == INDEFINITE) report.negative_eigenvalues = iparm[PERTURBED_PIVOTS] ? -1 : iparm[NEGATIVE_PIVOTS];
}

void solve(double *b, double *x) {
  TIMED(run(PHASE_SOLVE, b, x));
  require_success();
}
