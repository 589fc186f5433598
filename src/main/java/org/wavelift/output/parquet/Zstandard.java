package org.wavelift.output.parquet;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Zstandard for Parquet's pages. Parquet's own codecs would need all of Hadoop. */
final class Zstandard implements CompressionCodecFactory, CompressionCodecFactory.BytesInputCompressor {
    private static final int LEVEL = 1;

    @Override
    public BytesInput compress(BytesInput page) throws IOException {
        ByteBuffer bytes = page.toByteBuffer(HeapByteBufferAllocator.getInstance(), copy -> {});
        byte[] packed = new byte[(int) Zstd.compressBound(bytes.remaining())];
        long size = Zstd.compressByteArray(
                packed,
                0,
                packed.length,
                bytes.array(),
                bytes.arrayOffset() + bytes.position(),
                bytes.remaining(),
                LEVEL);
        if (Zstd.isError(size)) {
            throw new IOException(Zstd.getErrorName(size));
        }
        return BytesInput.from(packed, 0, (int) size);
    }

    @Override
    public CompressionCodecName getCodecName() {
        return CompressionCodecName.ZSTD;
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        return this;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("only for writing");
    }

    @Override
    public void release() {}
}
