package io.github.fillwise.harness.cli;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.harness.input.MatrixSource;
import java.io.PrintWriter;
import java.util.Map;

/**
 * A command's view of the outside.
 *
 * @param out for results
 * @param err for progress and notices
 */
record Context(PrintWriter out, PrintWriter err, Map<String, String> environment) {
    MatrixSource source() {
        return new MatrixSource(environment, this::notice);
    }

    void print(String text) {
        out.print(text);
        if (out.checkError()) {
            throw new FileException("cannot write to standard output");
        }
    }

    void notice(String text) {
        err.println(text);
    }
}
