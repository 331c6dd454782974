/**
 * Least squares for a matrix A of any shape and rank, with rows of any weight.
 *
 * <p>Throughout, T is the matrix that is factored: A if that is tall or square, and Aᵀ if it is wide. A column of T is
 * <em>dead</em> if a factorization takes it for a combination of others, and <em>live</em> otherwise. A row is
 * <em>heavy</em> if its entries are far larger than those of other rows.
 *
 * <p>The package has two halves, which meet in the interface {@code OrthogonalFactor}. One half makes a factor T = Q·R.
 * The other turns any such factor into a rank, a null space and checked solutions. To read it, start with {@code
 * GeorgeHeath} and then {@code PseudoInverse}.
 *
 * <h2>From a pattern to a factor</h2>
 *
 * <pre>
 * PlannedQr               chooses a method for one pattern, and predicts its size
 *   Bordering             sets dense rows aside
 *   QrOrder               orders the columns: Singletons first, and the rest by a ColumnPlan
 *
 * OrthogonalFactor        is what each method makes; RowTiers tells it which rows to take first
 *   GeorgeHeath           rotates row after row into a GivensR, and keeps the rotations in a GivensQ
 *   MultifrontalFactor    wraps the fronts of the package householder; MultifrontalQr makes it
 *   BorderedFactor        adds dense rows to either of them, by Reflections and by the Revival of dead columns
 * </pre>
 *
 * <h2>From a factor to an answer</h2>
 *
 * <pre>
 * CheckedSolver           judges the residual of each answer of a LeastSquaresSolver, of which there are two:
 *   NormalEquations       uses the Cholesky factor of TᵀT in place of QR, and needs a full rank
 *   PseudoInverse         handles any rank, and finds solutions of least norm
 *     RankedQr            settles the rank, in several scalings (ScaledMatrix) if the rows are uneven
 *       ColumnBasis       chooses independent columns, and factors again until they have no fault
 *       WeakDirections    finds the small singular values that no diagonal of R shows
 *     NullSpace           makes a null vector of each dead column
 *
 * RefinedSolver           refines the solutions of an AugmentedSolver, which is a factor of T or of TᵀT,
 *                         until the Defect of every equation is at the level of rounding
 * </pre>
 */
package io.github.fillwise.factorizations.qr;
