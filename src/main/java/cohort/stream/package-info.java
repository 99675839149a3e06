/**
 * A file as the source of {@link cohort.passes}, and the ways to pay of Goyal, Jaiswal and Kumar
 * (2020, section 1.5), which place each row or object by itself.
 */
@NullMarked
package cohort.stream;

import org.jspecify.annotations.NullMarked;
