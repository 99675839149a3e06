/** Reads tables as people save them, pass by pass, and writes them safely. It needs no host. */
@NullMarked
package cohort.io;

import org.jspecify.annotations.NullMarked;
