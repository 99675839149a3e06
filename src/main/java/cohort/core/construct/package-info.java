/** First solutions: what the constructions share, and each paper's algorithm in a package below. */
@NullMarked
package cohort.core.construct;

import org.jspecify.annotations.NullMarked;
