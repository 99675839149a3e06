package cohort.spark;

import cohort.data.Metric;
import java.io.Serializable;

/**
 * Where the passes find their cells in one of Spark's rows.
 *
 * @param firstRole the place of the first of the loads and weights, which are doubles. The labels
 *     follow them, as strings
 */
record RowLayout(Metric.Kind distance, int features, int firstRole, int numbers, int labels)
    implements Serializable {}
