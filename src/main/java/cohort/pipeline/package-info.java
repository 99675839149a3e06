/** The one way from a table and a problem to a recounted outcome, which every door takes. */
@NullMarked
package cohort.pipeline;

import org.jspecify.annotations.NullMarked;
