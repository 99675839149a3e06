/** The child process of the Python package, which runs commands on tables sent through a pipe. */
@NullMarked
package cohort.cli.python;

import org.jspecify.annotations.NullMarked;
