package io.github.fillwise.matrices.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFormatsTest {
    private static final String ZIP = "PK\3\4" + "twenty-six bytes of header";
    private static final String OCTAVE = "# Created by Octave 8.4.0, today\n";
    private static final String OCTAVE_VECTOR = "# name: b\n# type: matrix\n# rows: 2\n# columns: 1\n 1\n 2\n\n\n";

    record Sample(String head, String named) {}

    private static Optional<String> refusal(String head) {
        return ForeignFormats.refusal(head.getBytes(ISO_8859_1), "file");
    }

    static Stream<Sample> foreign() {
        return Stream.of(
                new Sample("\0\22{P\0\0\0\3", "a matrix in PETSc's binary"),
                new Sample("\0\0\0\0\0\22{N", "a vector or an index set in PETSc's binary"),
                new Sample("Mat Object: 1 MPI process\n  type: seqaij\nrow 0: (0, 4.)", "PETSc's ASCII"),
                new Sample("%Mat Object: 1 MPI process\n% Size = 3 3\nzzz = [", "PETSc's ASCII"),
                new Sample("Vec Object: 1 MPI process\n  type: seq\n1.\n", "a vector in PETSc's ASCII"),
                new Sample(OCTAVE + "# name: A\n# type: sparse matrix\n# nnz: 1\n", "Octave's text"),
                new Sample(OCTAVE + OCTAVE_VECTOR + OCTAVE_VECTOR, "Octave's text"),
                new Sample("Octave-1-L\0", "Octave's binary"),
                new Sample("X\n\0\0\0\3\0\4", "readRDS"),
                new Sample("A\n3\n262914\n197888\n5\n", "readRDS"),
                new Sample("RDX3\nX\n", ".RData"),
                new Sample("\200\4\225", "pickle"),
                new Sample("\200\2cscipy.sparse", "pickle"),
                new Sample(ZIP + "[Content_Types].xml", "Excel"),
                new Sample("\320\317\21\340\241\261\32\341", "Excel"),
                new Sample(ZIP + "mimetypeapplication/vnd.oasis.opendocument", "OpenDocument"),
                new Sample("PAR1\25\4", "Parquet"),
                new Sample("ARROW1\0\0", "Feather"),
                new Sample("\211HDF\r\n\32\n", "HDF5"),
                new Sample("HDF5-based Julia Data Format, version 0.1.1", "JLD"),
                new Sample("<?xml version='1.0'?>\n<!-- a\nnote -->\n<graphml xmlns=", "GraphML"),
                new Sample("Creator \"someone\"\ngraph\n[\n  node", "GML"),
                new Sample("% a note\n*Vertices 3\n", "Pajek"),
                new Sample("// a note\nstrict digraph \"G 1\" {\n a -> b", "Graphviz"),
                new Sample("c a note\ns td 2 2 3\nb 1 1 2\n", "tree decomposition"),
                new Sample("(\265/\375", "zstd -d"),
                new Sample("7z\274\257'\34", "7z x"),
                new Sample("\n\n<!DOCTYPE html>\n<html>", "HTML"),
                new Sample("version https://git-lfs.github.com/spec/v1\noid sha256:", "git lfs pull"));
    }

    @ParameterizedTest
    @MethodSource("foreign")
    void aForeignFormatIsNamed(Sample sample) {
        assertThat(refusal(sample.head())).get().asString().contains(sample.named());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "A\n2\n3\n4\n",
                "X\n2\n3\n",
                "PAR1,PAR2\n1,2\n",
                "graph 1\n1 2\n",
                "# name: roads\n1 2\n",
                "# digraph {\n1 2\n",
                "c a note\np td 2 1\n1 2\n",
                "graph { of a mesh }\n 3 1 1 1\nRUA 1 1 1 0\n",
                ZIP + "xl/xl.mtx"
            })
    void whatWeReadIsLeftAlone(String head) {
        assertThat(refusal(head)).isEmpty();
    }

    @Test
    void aWorkbookThatStartsWithAnotherMemberIsKnownByItsName() {
        assertThat(ForeignFormats.refusal((ZIP + "customXml/").getBytes(ISO_8859_1), "A.XLSX"))
                .isPresent();
    }
}
