package dev.thinking.settings.internal;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.springframework.util.StringUtils;

/** Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte order mark. */
public final class TextFile {

    private TextFile() {}

    /**
     * Returns the text, without a byte order mark.
     *
     * @throws IOException also if the file is too large or in another encoding; the message is for the user
     */
    public static String read(Path file, int mostMegabytes) throws IOException {
        int limit = mostMegabytes << 20;
        byte[] bytes;
        try (InputStream in = new FileInputStream(file.toFile())) {
            bytes = in.readNBytes(limit + 1);
        }
        if (bytes.length > limit) {
            throw new IOException("it is larger than the limit of " + mostMegabytes + " MB");
        }
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean failed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (failed) {
            int line = StringUtils.countOccurrencesOf(decoded, "\n") + 1;
            throw new IOException("line " + line + " is not valid " + charset + "; save the file as UTF-8");
        }
        return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    /** Opens a file of any size, past its byte order mark. */
    public static Reader open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()));
        try {
            in.mark(4);
            Charset charset = charsetOf(in.readNBytes(4));
            in.reset();
            PushbackReader reader = new PushbackReader(new InputStreamReader(in, charset));
            int first = reader.read();
            if (first >= 0 && first != 0xFEFF) {
                reader.unread(first);
            }
            return reader;
        } catch (IOException ex) {
            in.close();
            throw ex;
        }
    }

    /** Without a mark, zero bytes give UTF-16 away, since source code and JSON start with an ASCII character. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
