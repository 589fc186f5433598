/** The water at a site, and the state of its sea in one hour. */
@NullMarked
package org.wavelift.sea;

import org.jspecify.annotations.NullMarked;
