/** The form in which the Explorer's tab asks for the options of the general class. */
@NullMarked
package cohort.explorer.form;

import org.jspecify.annotations.NullMarked;
