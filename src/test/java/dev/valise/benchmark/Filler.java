package dev.valise.benchmark;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Made-up content that compresses as real content does, and is the same on every run. */
final class Filler {

    private static final String LETTERS = "eeettaaooiinnsshrdlcumwfgypé";
    private static final int VOCABULARY = 8_000;

    private final Random random = new Random(7);
    private final List<String> vocabulary =
            Stream.generate(this::newWord).limit(VOCABULARY).toList();

    /** As in a language, a word's frequency falls with its rank. */
    String words(int count) {
        var text = new StringJoiner(" ");
        for (int i = 0; i < count; i++) {
            text.add(vocabulary.get((int) Math.pow(VOCABULARY, random.nextDouble()) - 1));
        }
        return text.toString();
    }

    String id() {
        return new UUID(random.nextLong(), random.nextLong()).toString();
    }

    List<String> ids(int count) {
        return Stream.generate(this::id).limit(count).toList();
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    <T> T oneOf(List<T> items) {
        return items.get(below(items.size()));
    }

    byte[] noise(int size) {
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        return bytes;
    }

    /** A PNG of about this size that, like a photograph's, cannot be compressed further. */
    byte[] picture(int size) {
        int side = (int) Math.sqrt(size / 3.0);
        var image = new BufferedImage(side, side, BufferedImage.TYPE_3BYTE_BGR);
        random.nextBytes(((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        var png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    private String newWord() {
        var word = new StringBuilder();
        for (int length = 2 + below(8); length > 0; length--) {
            word.append(LETTERS.charAt(below(LETTERS.length())));
        }
        return word.toString();
    }
}
