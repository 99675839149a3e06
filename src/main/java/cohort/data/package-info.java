/** Tables of typed columns, and the one place that imputes and scales them. It knows no host. */
@NullMarked
package cohort.data;

import org.jspecify.annotations.NullMarked;
