package io.github.fillwise.matrices.binary;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.fillwise.matrices.binary.Variable.Kind;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * MAT files of version 4. Each variable is five integers, a name and a dense array. A sparse matrix is a table of
 * triplets whose last row holds its size, and whose fourth column, if any, the imaginary parts.
 */
final class Mat4Variables {
    private static final int HEADER_BYTES = 20;
    private static final List<NumberType> TYPES = List.of(
            NumberType.DOUBLE,
            NumberType.SINGLE,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);
    private static final List<Kind> KINDS = List.of(Kind.DENSE, Kind.PLAIN, Kind.SPARSE);

    private record Header(
            ByteOrder order, NumberType type, Kind kind, int rows, int columns, boolean complex, int nameBytes) {
        static Optional<Header> parse(byte[] bytes) {
            return parse(ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN), 0)
                    .or(() -> parse(ByteBuffer.wrap(bytes).order(BIG_ENDIAN), 1000));
        }

        /** The decimal digits of the first integer are the byte order, a zero, the type and the kind. */
        private static Optional<Header> parse(ByteBuffer bytes, int machine) {
            int code = bytes.getInt() - machine;
            int rows = bytes.getInt();
            int columns = bytes.getInt();
            int complex = bytes.getInt();
            int nameBytes = bytes.getInt();
            boolean valid = code >= 0
                    && code / 10 < TYPES.size()
                    && code % 10 < KINDS.size()
                    && Math.min(rows, columns) >= 0
                    && (complex == 0 || complex == 1)
                    && nameBytes > 1
                    && nameBytes <= Variable.MAX_NAME;
            return valid
                    ? Optional.of(new Header(
                            bytes.order(),
                            TYPES.get(code / 10),
                            KINDS.get(code % 10),
                            rows,
                            columns,
                            complex == 1,
                            nameBytes))
                    : Optional.empty();
        }

        long count() {
            return (long) rows * columns;
        }
    }

    private Mat4Variables() {}

    /** The format has no signature, so the first variable must be valid up to the end of its name. */
    static boolean recognizes(byte[] head) {
        return head.length > HEADER_BYTES
                && Header.parse(head)
                        .filter(header -> head.length >= HEADER_BYTES + header.nameBytes())
                        .filter(header ->
                                new String(head, HEADER_BYTES, header.nameBytes(), ISO_8859_1).matches("[ -~]+\0+"))
                        .isPresent();
    }

    static List<Variable> list(BinaryInput input) throws IOException {
        List<Variable> variables = new ArrayList<>();
        long size = input.size();
        long position = 0;
        while (position < size) {
            try (InputStream in = input.openAt(position)) {
                Header header = Header.parse(Bytes.read(in, HEADER_BYTES))
                        .orElseThrow(() -> Bytes.damaged("a variable's header is not valid"));
                String name = Bytes.text(Bytes.read(in, header.nameBytes()));
                long start = position + HEADER_BYTES + header.nameBytes();
                long bytes = Bytes.product(header.count(), header.type().bytes, header.complex() ? 2 : 1);
                if (bytes > size - start) {
                    throw new EOFException();
                }
                variables.add(describe(input, name, header, start));
                Variable.requireFew(variables.size());
                position = start + bytes;
            }
        }
        return variables;
    }

    private static Variable describe(BinaryInput input, String name, Header header, long start) throws IOException {
        if (header.kind() == Kind.PLAIN) {
            return Variable.text(name);
        }
        String type = header.complex() || (header.kind() == Kind.SPARSE && header.columns() == 4) ? "complex" : "real";
        if (header.kind() == Kind.DENSE) {
            return Variable.numeric(
                    name,
                    Kind.DENSE,
                    header.rows(),
                    header.columns(),
                    type,
                    () -> Assembly.ofDense(header.rows(), header.columns(), denseValues(input, header, start)));
        }
        if (header.rows() == 0 || (header.columns() != 3 && header.columns() != 4)) {
            throw Bytes.damaged("a sparse matrix is not a table of triplets");
        }
        long entries = header.rows() - 1L;
        long rows = size(input, header, start + entries * header.type().bytes);
        long columns = size(input, header, start + (header.rows() + entries) * header.type().bytes);
        return Variable.numeric(name, Kind.SPARSE, rows, columns, type, () -> {
            if (header.complex()) {
                throw Bytes.damaged("a table of triplets is marked as complex, in place of having a fourth column");
            }
            Numbers table = input.numbersAt(start, header.type(), header.order(), header.count());
            Numbers real = table.slice(2L * header.rows(), 1, entries);
            return Assembly.ofTriplets(
                    rows,
                    columns,
                    1,
                    table.slice(0, 1, entries),
                    table.slice(header.rows(), 1, entries),
                    header.columns() == 4
                            ? Values.ofComplex(real, table.slice(3L * header.rows(), 1, entries))
                            : Values.ofReal(real));
        });
    }

    private static long size(BinaryInput input, Header header, long position) throws IOException {
        return input.numbersAt(position, header.type(), header.order(), 1).whole(0, 0, Long.MAX_VALUE, "a dimension");
    }

    private static Values denseValues(BinaryInput input, Header header, long start) throws IOException {
        long count = header.count();
        Numbers real = input.numbersAt(start, header.type(), header.order(), count);
        return header.complex()
                ? Values.ofComplex(
                        real,
                        input.numbersAt(start + (count * header.type().bytes), header.type(), header.order(), count))
                : Values.ofReal(real);
    }
}
