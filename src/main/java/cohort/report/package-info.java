/** The description of a result, and its report as text that a newcomer can read. */
@NullMarked
package cohort.report;

import org.jspecify.annotations.NullMarked;
