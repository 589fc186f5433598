/** What one float is built of. */
@NullMarked
package org.wavelift.converter.heave.parts;

import org.jspecify.annotations.NullMarked;
