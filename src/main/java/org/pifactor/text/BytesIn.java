package org.pifactor.text;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads what {@link BytesOut} wrote, in the same order. */
public final class BytesIn {
    private final byte[] bytes;
    private int at;

    public BytesIn(byte[] bytes) {
        this(bytes, 0);
    }

    private BytesIn(byte[] bytes, int at) {
        this.bytes = bytes;
        this.at = at;
    }

    /** Another reader, from this place on. */
    public BytesIn copy() {
        return new BytesIn(bytes, at);
    }

    public int number() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            number |= (next & 0x7F) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    /** A reader of the block, which this one steps over. */
    public BytesIn block() {
        int length = number();
        at += length;
        return new BytesIn(bytes, at - length);
    }

    public String text() {
        int length = number();
        at += length;
        return new String(bytes, at - length, length, StandardCharsets.UTF_8);
    }

    public List<String> texts() {
        String[] texts = new String[number()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = text();
        }
        return List.of(texts);
    }
}
