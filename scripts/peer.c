/* Runs SuiteSparse for Fillwise, which builds this file on demand and talks to it through pipes.
 *
 *   peer cholmod|klu|umfpack|order default|given|amd|metis|nesdis
 *
 * Numbers are 64-bit, in this machine's byte order. The input starts with a matrix in compressed
 * columns (n, starts, rows, values; the lower triangle for cholmod and order). Then come commands:
 *
 *   'a' [permutation]  analyse    'f'  factor    's' b  solve    'p'  send the permutation
 *
 * Each is answered by a line, "ok SECONDS ENTRIES FLOPS" or "error CAUSE", and then by any vector.
 */
#include <cblas.h>
#include <cholmod.h>
#include <klu.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <umfpack.h>

typedef SuiteSparse_long Index;

static cholmod_common common;
static cholmod_sparse *a;
static cholmod_factor *cholesky;
static klu_l_common klu;
static klu_l_symbolic *klu_analysis;
static klu_l_numeric *klu_factors;
static void *umfpack_symbolic, *umfpack_numeric;
static double started, entries, flops;

/* Debian's CHOLMOD opens an OpenMP region around each small scatter loop, at up to five times the
 * cost of the loop. Running them inline leaves its threads to the BLAS. */
void GOMP_parallel(void (*region)(void *), void *data, unsigned threads, unsigned flags) { region(data); }

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

static void require(int holds, const char *cause) {
  if (holds) return;
  printf("error %s\n", cause);
  exit(1);
}

static void receive(void *target, size_t count) {
  require(target != NULL, "memory");
  if (fread(target, 8, count, stdin) != count) exit(1);
}

static void answer(const void *vector) {
  printf("ok %.9f %.0f %.0f\n", now() - started, entries, flops);
  if (vector) fwrite(vector, 8, a->nrow, stdout);
  fflush(stdout);
}

static void receive_matrix(int triangle) {
  Index n;
  receive(&n, 1);
  Index *starts = malloc(8 * (n + 1));
  receive(starts, n + 1);
  a = cholmod_l_allocate_sparse(n, n, starts[n], 1, 1, triangle, CHOLMOD_REAL, &common);
  require(a != NULL, "memory");
  memcpy(a->p, starts, 8 * (n + 1));
  receive(a->i, starts[n]);
  receive(a->x, starts[n]);
}

static void choose_ordering(const char *name) {
  if (!strcmp(name, "default")) return;
  common.nmethods = 1;
  common.method[0].ordering = !strcmp(name, "amd")      ? CHOLMOD_AMD
                              : !strcmp(name, "metis")  ? CHOLMOD_METIS
                              : !strcmp(name, "nesdis") ? CHOLMOD_NESDIS
                                                        : CHOLMOD_GIVEN;
}

/* Freeing the last run's results is not timed, as collecting them is not in Java. */
static void analyze(char solver, Index *given) {
  cholmod_l_free_factor(&cholesky, &common);
  klu_l_free_numeric(&klu_factors, &klu);
  klu_l_free_symbolic(&klu_analysis, &klu);
  umfpack_dl_free_numeric(&umfpack_numeric);
  umfpack_dl_free_symbolic(&umfpack_symbolic);
  Index n = a->nrow;
  started = now();
  if (solver == 'k') {
    klu_analysis = given ? klu_l_analyze_given(n, a->p, a->i, given, given, &klu) : klu_l_analyze(n, a->p, a->i, &klu);
  } else if (solver == 'u') {
    umfpack_dl_qsymbolic(n, n, a->p, a->i, a->x, given, &umfpack_symbolic, NULL, NULL);
  } else {
    cholesky = cholmod_l_analyze_p(a, given, NULL, 0, &common);
    entries = common.lnz;
    flops = common.fl;
  }
  require(klu_analysis || umfpack_symbolic || cholesky, "its analysis failed");
  answer(NULL);
}

static void factor(char solver) {
  started = now();
  if (solver == 'k') {
    klu_factors = klu_l_factor(a->p, a->i, a->x, klu_analysis, &klu);
    require(klu_factors != NULL, klu.status == KLU_SINGULAR ? "singular" : "memory");
    entries = klu_factors->lnz + klu_factors->unz + klu_factors->nzoff - a->nrow;
  } else if (solver == 'u') {
    double info[UMFPACK_INFO];
    Index status = umfpack_dl_numeric(a->p, a->i, a->x, umfpack_symbolic, &umfpack_numeric, NULL, info);
    require(status == UMFPACK_OK, status == UMFPACK_WARNING_singular_matrix ? "singular" : "memory");
    entries = info[UMFPACK_LNZ] + info[UMFPACK_UNZ] - a->nrow;
  } else {
    cholmod_l_factorize(a, cholesky, &common);
    require(common.status == CHOLMOD_OK, common.status == CHOLMOD_NOT_POSDEF ? "indefinite" : "memory");
  }
  answer(NULL);
}

static void solve(char solver, cholmod_dense *b, double *x) {
  started = now();
  if (solver == 'k') {
    klu_l_solve(klu_analysis, klu_factors, a->nrow, 1, b->x, &klu);
    answer(b->x);
  } else if (solver == 'u') {
    umfpack_dl_solve(UMFPACK_A, a->p, a->i, a->x, x, b->x, umfpack_numeric, NULL, NULL);
    answer(x);
  } else {
    cholmod_dense *solution = cholmod_l_solve(CHOLMOD_A, cholesky, b, &common);
    require(solution != NULL, "memory");
    answer(solution->x);
    cholmod_l_free_dense(&solution, &common);
  }
}

int main(int argc, char **argv) {
  require(argc == 3, "usage: peer cholmod|klu|umfpack|order default|given|amd|metis|nesdis");
  char solver = argv[1][0];
  /* A warm JVM keeps its freed memory and pays no page faults for a new factor. So does this. */
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  cholmod_l_start(&common);
  klu_l_defaults(&klu);
  common.print = 0;
  if (solver == 'o') common.supernodal = CHOLMOD_SIMPLICIAL;
  choose_ordering(argv[2]);
  printf("%s SuiteSparse %d.%d.%d\n", openblas_get_corename(), SUITESPARSE_MAIN_VERSION, SUITESPARSE_SUB_VERSION,
         SUITESPARSE_SUBSUB_VERSION);
  fflush(stdout);

  receive_matrix(solver == 'k' || solver == 'u' ? 0 : -1);
  Index *given = strcmp(argv[2], "given") ? NULL : malloc(8 * a->nrow + 8);
  cholmod_dense *b = cholmod_l_zeros(a->nrow, 1, CHOLMOD_REAL, &common);
  double *x = malloc(8 * a->nrow + 8);
  require(b && x, "memory");
  for (int command; (command = getchar()) != EOF;) {
    if (command == 'a' && given) receive(given, a->nrow);
    if (command == 's') receive(b->x, a->nrow);
    if (command == 'a') analyze(solver, given);
    if (command == 'f') factor(solver);
    if (command == 's') solve(solver, b, x);
    if (command == 'p') answer(cholesky->Perm);
  }
  return 0;
}
