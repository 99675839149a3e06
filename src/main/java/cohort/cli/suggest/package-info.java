/** The commands that {@code cohort inspect} suggests, from what a table's columns seem to be. */
@NullMarked
package cohort.cli.suggest;

import org.jspecify.annotations.NullMarked;
