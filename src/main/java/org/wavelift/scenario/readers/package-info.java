/** For each section, its keys and what is built from them. */
@NullMarked
package org.wavelift.scenario.readers;

import org.jspecify.annotations.NullMarked;
