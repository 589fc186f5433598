/** What scripts/benchmark runs. It is outside the default build. */
@NullMarked
package org.wavelift.benchmark;

import org.jspecify.annotations.NullMarked;
