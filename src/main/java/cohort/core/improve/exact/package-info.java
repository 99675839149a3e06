/** The optimum of a few items under any primitives, by a dynamic programme over their subsets. */
@NullMarked
package cohort.core.improve.exact;

import org.jspecify.annotations.NullMarked;
