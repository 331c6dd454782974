package io.github.fillwise.harness.results;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of a results file, in order. A name, once released, keeps its meaning. */
public enum Column {
    MATRIX(Kind.TEXT),
    N(Kind.COUNT),
    NONZEROS(Kind.COUNT),
    ORDERING(Kind.TEXT),
    METHOD(Kind.TEXT),
    THREADS(Kind.COUNT),
    STATUS(Kind.TEXT),
    NNZ_L(Kind.COUNT),
    FLOPS(Kind.COUNT),
    ANALYZE_S(Kind.REAL),
    FACTOR_S(Kind.REAL),
    SOLVE_S(Kind.REAL),
    BACKWARD_ERROR(Kind.REAL),
    NNZ_LU(Kind.COUNT),
    CHOSEN_ORDERING(Kind.TEXT),
    CHOSEN_METHOD(Kind.TEXT),
    BLOCKS(Kind.COUNT),
    RANK(Kind.COUNT),
    CORE_SIZE(Kind.COUNT),
    ITERATIONS(Kind.COUNT),
    PADDED_ZEROS(Kind.COUNT),
    WORKING_STORAGE(Kind.COUNT),
    PREDICTED_BYTES(Kind.COUNT),
    BANDWIDTH(Kind.COUNT),
    PROFILE(Kind.COUNT),
    WAVEFRONT(Kind.COUNT),
    TREE_HEIGHT(Kind.COUNT),
    ANALYZE_MEDIAN_S(Kind.REAL),
    ANALYZE_SPREAD_S(Kind.REAL),
    FACTOR_MEDIAN_S(Kind.REAL),
    FACTOR_SPREAD_S(Kind.REAL),
    SOLVE_MEDIAN_S(Kind.REAL),
    SOLVE_SPREAD_S(Kind.REAL),
    REPEATS(Kind.COUNT),
    ROWS(Kind.COUNT),
    COLS(Kind.COUNT),
    ENTRIES(Kind.COUNT),
    CHECKSUM(Kind.TEXT),
    VALUES(Kind.TEXT),
    ZEROS(Kind.TEXT),
    SEED(Kind.TEXT),
    RELABELLINGS(Kind.COUNT),
    SHARD(Kind.TEXT),
    KERNEL(Kind.TEXT),
    VERSION(Kind.TEXT),
    PEER_VERSION(Kind.TEXT),
    JVM(Kind.TEXT),
    PROCESSOR(Kind.TEXT),
    RESIDUAL_NORM(Kind.REAL),
    NEGATIVE_EIGENVALUES(Kind.COUNT),
    ZERO_EIGENVALUES(Kind.COUNT),
    DELAYED_PIVOTS(Kind.COUNT),
    PEAK_BYTES(Kind.COUNT),
    ORDER_S(Kind.REAL),
    ORDER_MEDIAN_S(Kind.REAL),
    ORDER_SPREAD_S(Kind.REAL),
    ORDERING_CHECKSUM(Kind.TEXT),
    METHOD_CHECKSUM(Kind.TEXT),
    MESSAGE(Kind.TEXT);

    /** What a column holds, which settles how to read a spreadsheet's 1.234 or 1,234. */
    enum Kind {
        TEXT,
        COUNT,
        REAL
    }

    private static final Map<String, Kind> KINDS =
            Stream.of(values()).collect(Collectors.toMap(Column::key, column -> column.kind));

    private final Kind kind;

    Column(Kind kind) {
        this.kind = kind;
    }

    /** The name in files and in JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static List<String> keys(Column... columns) {
        return Stream.of(columns).map(Column::key).toList();
    }

    public static boolean isNumeric(String key) {
        return kindOf(key) != Kind.TEXT;
    }

    static Kind kindOf(String key) {
        return KINDS.getOrDefault(key, Kind.TEXT);
    }
}
