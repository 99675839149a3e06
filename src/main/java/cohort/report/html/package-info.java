/** Reports as single HTML files that load nothing and run no script. */
@NullMarked
package cohort.report.html;

import org.jspecify.annotations.NullMarked;
