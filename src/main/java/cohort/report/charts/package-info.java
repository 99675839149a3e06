/**
 * The charts of a result, which the Explorer shows and the page holds as SVG. They need no display.
 * Each draws a bounded number of marks, however many rows and clusters there are.
 */
@NullMarked
package cohort.report.charts;

import org.jspecify.annotations.NullMarked;
