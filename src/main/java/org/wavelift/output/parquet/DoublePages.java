package org.wavelift.output.parquet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.DoubleStatistics;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.schema.Type;

/**
 * A column of required numbers, encoded a page at a time with its bytes split into streams. These are nearly all that
 * a run writes, and Parquet's own writer takes several times as long over them, value by value.
 */
final class DoublePages {
    private static final int FIRST_SIZE = 256;
    private static final int PAGE = 1 << 13;

    private final Type type;
    private final PageWriter pages;
    private double[] values = new double[FIRST_SIZE];
    private int count;

    DoublePages(Type type, PageWriter pages) {
        this.type = type;
        this.pages = pages;
    }

    void add(double value) {
        if (count == values.length) {
            makeRoom();
        }
        values[count++] = value;
    }

    private void makeRoom() {
        if (count < PAGE) {
            values = Arrays.copyOf(values, 2 * count);
        } else {
            flush();
        }
    }

    void flush() {
        if (count == 0) {
            return;
        }
        try {
            pages.writePage(
                    BytesInput.from(split()),
                    count,
                    count,
                    statistics(),
                    null,
                    null,
                    Encoding.RLE,
                    Encoding.RLE,
                    Encoding.BYTE_STREAM_SPLIT);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        count = 0;
    }

    private byte[] split() {
        byte[] bytes = new byte[Double.BYTES * count];
        for (int stream = 0; stream < Double.BYTES; stream++) {
            for (int i = 0; i < count; i++) {
                bytes[stream * count + i] = (byte) (Double.doubleToRawLongBits(values[i]) >>> (Byte.SIZE * stream));
            }
        }
        return bytes;
    }

    private DoubleStatistics statistics() {
        double least = values[0];
        double most = values[0];
        for (int i = 1; i < count; i++) {
            least = Math.min(least, values[i]);
            most = Math.max(most, values[i]);
        }
        DoubleStatistics statistics = (DoubleStatistics) Statistics.createStats(type);
        statistics.updateStats(least);
        statistics.updateStats(most);
        return statistics;
    }
}
