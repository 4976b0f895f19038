package dev.routebook.testing;

import java.util.HexFormat;
import java.util.Random;

/** Noise that begins as a picture does. The service looks no further. */
public final class Photos {
    private Photos() {}

    public static byte[] jpeg(int size) {
        return beginning("ffd8ffe000104a4649460001", size);
    }

    public static byte[] png(int size) {
        return beginning("89504e470d0a1a0a0000000d49484452", size);
    }

    public static byte[] webp(int size) {
        return beginning("52494646000000005745425056503820", size);
    }

    private static byte[] beginning(String hex, int size) {
        byte[] picture = new byte[size];
        new Random(size).nextBytes(picture);
        byte[] head = HexFormat.of().parseHex(hex);
        System.arraycopy(head, 0, picture, 0, head.length);
        return picture;
    }
}
