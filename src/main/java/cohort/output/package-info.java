/** Files that appear whole or not at all, for both hosts. */
@NullMarked
package cohort.output;

import org.jspecify.annotations.NullMarked;
