package dev.valise.storage;

import java.util.regex.Pattern;

/** The rules that every {@link BlobStore} applies to its arguments. */
final class Keys {

    private static final Pattern KEY = Pattern.compile("[\\w-]+(/[\\w-]+)*");

    private Keys() {}

    static boolean isKey(String text) {
        return KEY.matcher(text).matches();
    }

    static String checked(String key) {
        if (!isKey(key)) {
            throw new IllegalArgumentException("Not a blob key: " + key);
        }
        return key;
    }

    static void checkRange(long offset, long length) {
        if (offset < 0 || length < 0) {
            throw new IllegalArgumentException("Not a range: " + length + " bytes from " + offset);
        }
    }
}
