/**
 * The constraints. Each compiles to primitives for the solvers, and recounts itself from the table.
 */
@NullMarked
package cohort.constraint;

import org.jspecify.annotations.NullMarked;
