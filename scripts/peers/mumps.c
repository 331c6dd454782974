/* Sequential MUMPS: LDL' without pivoting if the matrix proves definite, with pivoting if it is only
 * symmetric, and otherwise LU. Its threads are those of the BLAS. */
#include "driver.h"

#include <cblas.h>
#include <dmumps_c.h>
#include <math.h>
#include <stdlib.h>

/* The manual numbers its settings and results from 1. */
#define PRINT_LEVEL icntl[4 - 1]
#define ERROR_STREAM icntl[1 - 1]
#define ORDERING icntl[7 - 1]
#define REFINEMENT_STEPS icntl[10 - 1]
#define SPARE_PERCENT icntl[14 - 1]
#define REFINEMENT_GOAL cntl[2 - 1]
#define STATUS infog[1 - 1]
#define NEGATIVE_PIVOTS infog[12 - 1]
#define FACTOR_ENTRIES infog[29 - 1]

enum { JOB_END = -2, JOB_START = -1, JOB_ANALYZE = 1, JOB_FACTOR = 2, JOB_SOLVE = 3 };
enum { UNSYMMETRIC = 0, DEFINITE = 1, INDEFINITE = 2 };
enum { GIVEN_ORDERING = 1, DEFAULT_COMMUNICATOR = -987654, MOST_SPARE_PERCENT = 1000000 };
enum {
  NO_ENTRIES = -2,
  NO_MEMORY_FOR_REALS = -5,
  STRUCTURALLY_SINGULAR = -6,
  NO_MEMORY_FOR_INTEGERS = -7,
  NO_ROOM_FOR_INTEGERS = -8,
  NO_ROOM_FOR_REALS = -9,
  SINGULAR = -10,
  NO_MEMORY = -13
};

/* The backward error that Fillwise's own solvers reach. */
static const double ACCURATE = 1e-14;

static DMUMPS_STRUC_C mumps;
static MUMPS_INT *rows, *columns, *given_positions;
static int kind, is_started, spare_percent;

void introduce(FILE *out) { fprintf(out, "openblas-%s MUMPS %s", openblas_get_corename(), MUMPS_VERSION); }

static void run(int job) {
  mumps.job = job;
  dmumps_c(&mumps);
}

static void require_success(void) {
  int status = mumps.STATUS;
  require(status != SINGULAR && status != STRUCTURALLY_SINGULAR && status != NO_ENTRIES, "singular");
  require(status != NO_MEMORY && status != NO_MEMORY_FOR_REALS && status != NO_MEMORY_FOR_INTEGERS, "memory");
  if (status < 0) fail_with_code(status);
}

void prepare(const char *ordering) {
  kind = a.form == GENERAL ? UNSYMMETRIC : may_be_definite() ? DEFINITE : INDEFINITE;
  rows = allocate(a.entries, sizeof *rows);
  columns = allocate(a.entries, sizeof *columns);
  for (Index j = 0; j < a.columns; j++) {
    for (Index p = a.starts[j]; p < a.starts[j + 1]; p++) {
      rows[p] = a.row_of[p] + 1;
      columns[p] = j + 1;
    }
  }
  if (!strcmp(ordering, "given")) given_positions = allocate(a.columns, sizeof *given_positions);
}

static void analyze_afresh(void) {
  if (is_started) run(JOB_END);
  mumps = (DMUMPS_STRUC_C){.sym = kind, .par = 1, .comm_fortran = DEFAULT_COMMUNICATOR};
  run(JOB_START);
  is_started = 1;
  mumps.PRINT_LEVEL = mumps.ERROR_STREAM = 0;
  mumps.REFINEMENT_GOAL = ACCURATE;
  if (spare_percent) mumps.SPARE_PERCENT = spare_percent;
  if (given_positions) mumps.ORDERING = GIVEN_ORDERING;
  mumps.perm_in = given_positions;
  mumps.n = a.rows;
  mumps.nnz = a.entries;
  mumps.irn = rows;
  mumps.jcn = columns;
  mumps.a = a.values;
  TIMED(run(JOB_ANALYZE));
  require_success();
}

void analyze(Index *given) {
  for (Index k = 0; given && k < a.columns; k++) given_positions[given[k]] = k + 1;
  analyze_afresh();
}

void chosen_order(Index *order) {
  for (Index j = 0; j < a.columns; j++) order[mumps.sym_perm[j] - 1] = j;
}

/* Delayed pivots can outgrow the room that the analysis set aside. Later runs start with what sufficed. */
static void factor_with_enough_room(void) {
  for (;;) {
    TIMED(run(JOB_FACTOR));
    if (mumps.STATUS != NO_ROOM_FOR_REALS && mumps.STATUS != NO_ROOM_FOR_INTEGERS) return;
    require(mumps.SPARE_PERCENT < MOST_SPARE_PERCENT, "memory");
    mumps.SPARE_PERCENT = spare_percent = 2 * mumps.SPARE_PERCENT + 20;
  }
}

void factor(void) {
  factor_with_enough_room();
  if (kind == DEFINITE && (mumps.STATUS == SINGULAR || mumps.NEGATIVE_PIVOTS > 0)) {
    kind = INDEFINITE;
    analyze_afresh();
    factor_with_enough_room();
  }
  require_success();
  /* A negative count is in millions. */
  report.entries = mumps.FACTOR_ENTRIES < 0 ? -1e6 * mumps.FACTOR_ENTRIES : mumps.FACTOR_ENTRIES;
  if (kind != UNSYMMETRIC) report.negative_eigenvalues = mumps.NEGATIVE_PIVOTS;
}

static double max_norm(const double *v) {
  double norm = 0;
  for (Index i = 0; i < a.rows; i++) norm = fmax(norm, fabs(v[i]));
  return norm;
}

static int is_accurate(const double *b, const double *x) {
  double *residual = allocate(a.rows, sizeof *residual), *row_sums = allocate(a.rows, sizeof *row_sums);
  memcpy(residual, b, a.rows * sizeof *b);
  for (Index p = 0; p < a.entries; p++) {
    Index i = rows[p] - 1, j = columns[p] - 1;
    residual[i] -= a.values[p] * x[j];
    row_sums[i] += fabs(a.values[p]);
    if (a.form == GENERAL || i == j) continue;
    residual[j] -= a.values[p] * x[i];
    row_sums[j] += fabs(a.values[p]);
  }
  int accurate = max_norm(residual) <= ACCURATE * (max_norm(row_sums) * max_norm(x) + max_norm(b));
  free(residual);
  free(row_sums);
  return accurate;
}

static void solve_with_refinement(int steps, const double *b, double *x) {
  mumps.REFINEMENT_STEPS = steps;
  mumps.rhs = memcpy(x, b, a.rows * sizeof *x);
  TIMED(run(JOB_SOLVE));
  require_success();
}

/* Refinement is asked for only where it is needed, so that no other solve pays for its residuals. */
void solve(double *b, double *x) {
  solve_with_refinement(0, b, x);
  if (!is_accurate(b, x)) solve_with_refinement(2, b, x);
}
