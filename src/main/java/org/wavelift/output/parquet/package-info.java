/** Tables, streamed to Parquet files. */
@NullMarked
package org.wavelift.output.parquet;

import org.jspecify.annotations.NullMarked;
