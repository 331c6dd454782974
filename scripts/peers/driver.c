/* The part that all native peers share: it talks to Fillwise through pipes and calls the peer.
 *
 *   PROGRAM general|symmetric|pattern given|default|ORDERING
 *
 * The program first prints a line that introduces the peer. Numbers in the input are 64-bit, in this
 * machine's byte order. It starts with a Matrix (rows, columns, starts, row_of, values). Then come commands:
 *
 *   'a' [permutation]  analyse    'f'  factor    's' b  solve    'p'  send the permutation
 *
 * Each is answered by a line, "ok SECONDS ENTRIES FLOPS NEGATIVE_EIGENVALUES" or "error CAUSE", and
 * then by any vector.
 */
#include "driver.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

Matrix a;
Report report = {.entries = -1, .flops = -1, .negative_eigenvalues = -1};

static FILE *harness;

double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

void require(int holds, const char *cause) {
  if (holds) return;
  fprintf(harness, "error %s\n", cause);
  exit(1);
}

void fail_with_code(int code) {
  fprintf(harness, "error its error code is %d\n", code);
  exit(1);
}

void *allocate(Index count, size_t size) {
  void *block = calloc(count + 1, size);
  require(block != NULL, "memory");
  return block;
}

double diagonal(Index j) {
  Index first = a.starts[j];
  return first < a.starts[j + 1] && a.row_of[first] == j ? a.values[first] : 0;
}

int may_be_definite(void) {
  if (a.form != SYMMETRIC) return 0;
  for (Index j = 0; j < a.columns; j++) {
    if (diagonal(j) <= 0) return 0;
  }
  return 1;
}

static void *receive(void *target, size_t count) {
  if (fread(target, 8, count, stdin) != count) exit(1);
  return target;
}

static void *receive_new(Index count) { return receive(allocate(count, 8), count); }

static void receive_matrix(const char *form) {
  a.form = !strcmp(form, "general") ? GENERAL : !strcmp(form, "symmetric") ? SYMMETRIC : PATTERN;
  receive(&a.rows, 1);
  receive(&a.columns, 1);
  a.starts = receive_new(a.columns + 1);
  a.entries = a.starts[a.columns];
  a.row_of = receive_new(a.entries);
  a.values = receive_new(a.entries);
}

static void answer(const void *vector) {
  fprintf(harness, "ok %.9f %.0f %.0f %.0f\n", report.seconds, report.entries, report.flops,
          report.negative_eigenvalues);
  if (vector) fwrite(vector, 8, a.columns, harness);
  fflush(harness);
}

static void serve(int is_order_given) {
  Index *given = allocate(a.columns, sizeof *given), *chosen = allocate(a.columns, sizeof *chosen);
  double *b = allocate(a.rows, sizeof *b), *x = allocate(a.columns, sizeof *x);
  for (int command; (command = getchar()) != EOF;) {
    switch (command) {
      case 'a':
        analyze(is_order_given ? receive(given, a.columns) : NULL);
        answer(NULL);
        break;
      case 'f':
        factor();
        answer(NULL);
        break;
      case 's':
        solve(receive(b, a.rows), x);
        answer(x);
        break;
      case 'p':
        require(chosen_order != NULL, "it does not tell its ordering");
        chosen_order(chosen);
        answer(chosen);
        break;
    }
  }
}

int main(int argc, char **argv) {
  /* Whatever a library prints must not land among the answers. */
  harness = fdopen(dup(STDOUT_FILENO), "w");
  dup2(STDERR_FILENO, STDOUT_FILENO);
  require(argc == 3, "usage: PROGRAM general|symmetric|pattern given|default|ORDERING");
#ifdef __GLIBC__
  /* A warm JVM keeps its freed memory and pays no page faults for a new factor. So does this. */
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
  introduce(harness);
  fputc('\n', harness);
  fflush(harness);

  receive_matrix(argv[1]);
  prepare(argv[2]);
  serve(!strcmp(argv[2], "given"));
  return 0;
}
