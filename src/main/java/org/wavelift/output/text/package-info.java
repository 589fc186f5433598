/** Results for the terminal. */
@NullMarked
package org.wavelift.output.text;

import org.jspecify.annotations.NullMarked;
