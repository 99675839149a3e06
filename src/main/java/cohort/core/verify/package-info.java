/** Recounts what every solution must keep, with none of the solvers' code. */
@NullMarked
package cohort.core.verify;

import org.jspecify.annotations.NullMarked;
