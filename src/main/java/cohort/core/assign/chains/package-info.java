/** Assignment by chains of moves, under a penalty on the limits that are broken. */
@NullMarked
package cohort.core.assign.chains;

import org.jspecify.annotations.NullMarked;
