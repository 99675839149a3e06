/** What the solvers are asked, as primitives, and what they answer. */
@NullMarked
package cohort.core.model;

import org.jspecify.annotations.NullMarked;
