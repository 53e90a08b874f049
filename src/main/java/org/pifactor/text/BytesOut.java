package org.pifactor.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes what the build has parsed, in a form that {@link BytesIn} reads at once. It is never a user's file. */
public final class BytesOut {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Seven bits to a byte, lowest first. */
    public BytesOut number(int number) {
        int rest = number;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            bytes.write(rest | 0x80);
        }
        bytes.write(rest);
        return this;
    }

    public BytesOut block(byte[] block) {
        number(block.length);
        bytes.writeBytes(block);
        return this;
    }

    public BytesOut text(String text) {
        return block(text.getBytes(StandardCharsets.UTF_8));
    }

    public BytesOut texts(List<String> texts) {
        number(texts.size());
        texts.forEach(this::text);
        return this;
    }

    public byte[] toBytes() {
        return bytes.toByteArray();
    }
}
