/**
 * The search for centres under any mix of primitives, which moves them with the constraints in
 * view.
 */
@NullMarked
package cohort.core.improve.general;

import org.jspecify.annotations.NullMarked;
