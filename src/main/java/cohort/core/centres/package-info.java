/** The problems that the fast paths solve: choosing sites or means for one assigner. */
@NullMarked
package cohort.core.centres;

import org.jspecify.annotations.NullMarked;
