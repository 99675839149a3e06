/**
 * Cohort on Apache Spark: {@link cohort.spark.ConstrainedClustering} and {@link
 * cohort.spark.Microaggregation}, as stages of Spark ML.
 */
@NullMarked
package cohort.spark;

import org.jspecify.annotations.NullMarked;
