package io.github.fillwise.matrices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Builds archives in memory from names and texts, given in turn. */
public final class Archives {
    private Archives() {}

    public static byte[] tarGz(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
            for (int k = 0; k < namesAndTexts.length; k += 2) {
                byte[] content = namesAndTexts[k + 1].getBytes(UTF_8);
                TarArchiveEntry entry = new TarArchiveEntry(namesAndTexts[k], true);
                entry.setSize(content.length);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int k = 0; k < namesAndTexts.length; k += 2) {
                ZipEntry entry = new ZipEntry(namesAndTexts[k]);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(namesAndTexts[k + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** A Matrix Market file of order 1. */
    public static String scalar(int value) {
        return "%%MatrixMarket matrix coordinate real general\n1 1 1\n1 1 " + value + "\n";
    }
}
