/**
 * Cohort's Java API, which needs neither Weka nor ELKI. Start at {@link cohort.api.Cohort}.
 *
 * <p>Every class here is immutable, and copies the arrays that it takes and gives. Rows and
 * clusters count from 0, also in messages and reports. NaN is a missing value. An argument that is
 * null throws {@link java.lang.NullPointerException}, and any other bad input {@link
 * java.lang.IllegalArgumentException}, whose message gives the cause and the fix.
 */
@NullMarked
package cohort.api;

import org.jspecify.annotations.NullMarked;
