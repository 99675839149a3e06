/**
 * Threads, stopping, work budgets and the array routines that every layer uses.
 *
 * <p>Each stage has a class of budgets, which says how much work it may do and from which sizes it
 * changes its method. Work is counted in row-centre pairs, of which one core visits about a billion
 * in a second, so that a result never depends on the machine. The budgets of searches are those of
 * a normal one.
 */
@NullMarked
package cohort.core.work;

import org.jspecify.annotations.NullMarked;
