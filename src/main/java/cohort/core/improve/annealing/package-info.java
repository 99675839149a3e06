/**
 * Simulated annealing with exactly priced moves, for the requests that assigning rows to centres
 * cannot express. Under contiguity every move keeps the clusters, here called regions, connected.
 * All other primitives are penalised until they hold.
 */
@NullMarked
package cohort.core.improve.annealing;

import org.jspecify.annotations.NullMarked;
