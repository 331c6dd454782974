/* What a native peer gets from driver.c, and what it must define. A peer is one C file and one
 * constant of NativePeer.java, and is built into a program of its own. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef int64_t Index;

/* Every form but GENERAL holds the lower triangle only. A PATTERN is ordered and never factored. */
typedef enum { GENERAL, SYMMETRIC, PATTERN } Form;

/* Compressed columns that count from 0, with the rows of each column in order. */
typedef struct {
  Form form;
  Index rows, columns, entries, *starts, *row_of;
  double *values;
} Matrix;

/* What the harness is told after each step. A figure that the peer leaves at -1 is unknown. */
typedef struct {
  double seconds, entries, flops, negative_eigenvalues;
} Report;

extern Matrix a;
extern Report report;

/* ---- Defined by each peer. ---- */

/* Prints the BLAS kernel, a space, and the library with its version. */
void introduce(FILE *out);

/* Converts the matrix, once and off the clock. The ordering is "given", "default" or one of the peer's own. */
void prepare(const char *ordering);

/* Frees the last run's results and analyses. Column given[k] comes kth; NULL leaves the choice to the peer. */
void analyze(Index *given);

void factor(void);

void solve(double *b, double *x);

/* Optional: writes the order that the analysis settled on, in the form of `given`. */
void chosen_order(Index *order) __attribute__((weak));

/* ---- Defined by driver.c. ---- */

double now(void);

/* A step counts for its last TIMED statement. So freeing is off the clock, as collecting is in Java,
 * and so is an attempt that a user who knew the matrix would not have made. */
#define TIMED(statement)              \
  do {                                \
    double started = now();           \
    statement;                        \
    report.seconds = now() - started; \
  } while (0)

/* Ends the run with an error unless the condition holds. The harness has a status for each of
 * the causes "singular", "indefinite" and "memory". */
void require(int holds, const char *cause);

/* Ends the run with one of the library's own error codes. */
void fail_with_code(int code);

/* Returns zeros, or ends the run. */
void *allocate(Index count, size_t size);

/* An entry of the diagonal of a lower triangle. */
double diagonal(Index j);

/* Whether the matrix is symmetric with a positive diagonal. */
int may_be_definite(void);
