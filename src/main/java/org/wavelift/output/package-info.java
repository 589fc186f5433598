/** The folders that commands write. */
@NullMarked
package org.wavelift.output;

import org.jspecify.annotations.NullMarked;
