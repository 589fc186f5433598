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

    /** The native library unpacks itself into the temporary folder. Where it cannot, a slower one in Java serves. */
    private static final boolean NATIVE = loads();

    private static boolean loads() {
        try {
            return Zstd.compressBound(1) > 0;
        } catch (LinkageError unusable) {
            return false;
        }
    }

    @Override
    public BytesInput compress(BytesInput page) throws IOException {
        ByteBuffer bytes = page.toByteBuffer(HeapByteBufferAllocator.getInstance(), copy -> {});
        if (!NATIVE) {
            io.airlift.compress.Compressor codec = new io.airlift.compress.zstd.ZstdCompressor();
            ByteBuffer packed = ByteBuffer.allocate(codec.maxCompressedLength(bytes.remaining()));
            codec.compress(bytes, packed);
            return BytesInput.from(packed.array(), 0, packed.position());
        }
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
