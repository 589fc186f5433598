/** Results under their names and units in JSON. */
@NullMarked
package org.wavelift.output.json;

import org.jspecify.annotations.NullMarked;
