/**
 * The assigner for any mix of primitives: prices bring the rows close to fitting, and a repair
 * settles the rest.
 */
@NullMarked
package cohort.core.assign.general;

import org.jspecify.annotations.NullMarked;
