/**
 * Clusters a table that is too large to hold, in a few passes over its parts. Nothing that a pass
 * keeps grows with the rows, and nothing here knows a file or a host. {@link cohort.passes.Passes}
 * is the way in.
 */
@NullMarked
package cohort.passes;

import org.jspecify.annotations.NullMarked;
